/** Which variables hold arrays whose component type some code could observe. */
import type { FieldSymbol, LocalSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { jdkNameOf } from "../passes/ranges/jdk-ranges.ts";
import { allNodesIn } from "../tree/outline.ts";
import { assignedVariable } from "../tree/queries.ts";
import { codeOf, type Node } from "../tree/walk.ts";
import type { SourceSet } from "./source-set.ts";

/** These only read the elements of an array that they are given. */
const READS_ELEMENTS = /^java\.(lang\.String\.join|util\.(Arrays\.(toString|hashCode)|(List|Set)\.of))$/;

/** The variables that the code uses for more than reading their elements and length. */
export function symbolsWithSeenComponent(roots: readonly Node[]): Set<LocalSymbol | FieldSymbol> {
  const seen = new Set<LocalSymbol | FieldSymbol>();
  const onlyRead = new Set<Node>();
  const stored = new Set<Node>();
  const enter = (node: Node): void => {
    const assigned = assignedVariable(node);
    if (assigned) stored.add(assigned);
    if (node.kind === "arrayLength" || (node.kind === "element" && !stored.has(node))) onlyRead.add(node.array);
    else if (node.kind === "forEach") onlyRead.add(node.iterable);
    else if (node.kind === "call" && takesElements(node)) onlyRead.add(node.args.at(-1)!);
    else if (node.kind === "synthetic" && node.form === "nonNull" && onlyRead.has(node)) onlyRead.add(node.operands[0]);
    else if (
      (node.kind === "local" || node.kind === "field") &&
      node.symbol.type.kind !== "primitive" &&
      !onlyRead.has(node)
    )
      seen.add(node.symbol);
  };
  for (const root of roots) allNodesIn(root).forEach(enter);
  return seen;
}

const takesElements = (call: java.Call): boolean =>
  call.method.parameterTypes.at(-1)?.kind === "array" && READS_ELEMENTS.test(jdkNameOf(call));

/** For private fields, all of whose uses are in the source set. */
export function findSeenComponents(set: SourceSet): (field: FieldSymbol) => boolean {
  let seen: ReadonlySet<object> | undefined;
  const allCode = (): Node[] => set.classes.flatMap(({ members }) => members.flatMap((member) => codeOf(member) ?? []));
  return (field) => (seen ??= symbolsWithSeenComponent(allCode())).has(field);
}
