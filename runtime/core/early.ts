// JavaScript has no `this` before `super(...)` returns, but a Java superclass constructor can see a subclass's fields.

interface EarlyFields {
  readonly target: unknown;
  readonly fields: object;
}

/** One entry for each constructor that is on its way up to a root constructor. */
export const earlyStack: EarlyFields[] = [];

/** How far to look past other classes' entries. Abandoned ones can pile up, and every allocation would scan them. */
const MAX_ABANDONED = 16;

/** Called by a root constructor when the stack is not empty. `early` sets it, so other bundles lack the code. */
export let applyEarlyFields: typeof takeFields;

/** Has the root constructor set `fields` on the object under construction. */
export function early(target: unknown, fields: object): void {
  applyEarlyFields = takeFields;
  earlyStack.push({ target, fields });
}

function takeFields(instance: object, target: unknown): void {
  let isFirst = true;
  for (let i = earlyStack.length - 1; i >= 0; i--) {
    const entry = earlyStack[i];
    if (entry.target !== target) {
      if (earlyStack.length - i > MAX_ABANDONED) return;
      continue;
    }
    // Fields that are already set belong to another object of this class, in whose arguments this one is made.
    if (!isFirst && hasAnyOf(instance, entry.fields)) return;
    isFirst = false;
    Object.assign(instance, entry.fields);
    // Any entries above it were left by constructors that threw before they reached the root.
    while (earlyStack.length > i) earlyStack.pop();
  }
}

function hasAnyOf(instance: object, fields: object): boolean {
  return Object.keys(fields).some((key) => Object.hasOwn(instance, key));
}
