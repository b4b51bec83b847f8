const indexes = new WeakMap<object, ReadonlyMap<string, readonly unknown[]>>();
const NONE: readonly never[] = [];

/** The members of a list that have this name, in order. The list must never change, since it is indexed once. */
export function named<Member extends { readonly name: string }>(
  members: readonly Member[],
  name: string,
): readonly Member[] {
  if (members.length === 0) return NONE;
  let index = indexes.get(members);
  if (!index) indexes.set(members, (index = groupBy(members, (member) => member.name)));
  return (index.get(name) as readonly Member[] | undefined) ?? NONE;
}

export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
