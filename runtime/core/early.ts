// JavaScript has no `this` before `super(...)` returns, but a Java superclass constructor can see a subclass's fields.

interface EarlyFields {
  readonly target: unknown;
  readonly fields: object;
}

/** One entry for each constructor that is on its way up to a root constructor. */
export const earlyStack: EarlyFields[] = [];

/** Has the root constructor set `fields` on the object under construction. */
export function early(target: unknown, fields: object): void {
  earlyStack.push({ target, fields });
}

/** Called by a root constructor when the stack is not empty. */
export function applyEarlyFields(instance: object, target: unknown): void {
  let top = earlyStack.length - 1;
  while (top >= 0 && earlyStack[top].target !== target) top--;
  if (top < 0) return;
  // Entries above belong to constructors that threw before they reached the root.
  while (earlyStack.length > top + 1) earlyStack.pop();
  // An entry whose fields are already set belongs to another object of this class, in whose arguments this one is made.
  do {
    Object.assign(instance, earlyStack[top].fields);
    earlyStack.pop();
    top--;
  } while (top >= 0 && earlyStack[top].target === target && !hasAnyOf(instance, earlyStack[top].fields));
}

function hasAnyOf(instance: object, fields: object): boolean {
  return Object.keys(fields).some((key) => Object.hasOwn(instance, key));
}
