import type { Expression } from "../../check/tree.ts";
import type { JavaType } from "../../check/types.ts";
import type { RuntimeLibrary } from "../../jdk/runtime-library.ts";
import type { NullSources, Slot } from "./notes.ts";
import { pathsOf, type PathsOfSlot } from "./null-paths.ts";
import { isNullLiteral, isReference } from "./queries.ts";

export const NEVER_NULL: NullSources = { isNull: false, slots: [] };
const NULL_ITSELF: NullSources = { isNull: true, slots: [] };

export const typeOfSlot = (slot: Slot): JavaType => (slot.kind === "method" ? slot.returnType : slot.type);

const union = <T>(a: readonly T[] = [], b: readonly T[] = []): T[] => [...new Set([...a, ...b])];

export const either = (a: NullSources, b: NullSources): NullSources =>
  a === b ? a : { isNull: a.isNull || b.isNull, slots: union(a.slots, b.slots), values: union(a.values, b.values) };

/** What can make an expression null. */
export function nullSources(e: Expression, runtime: RuntimeLibrary): NullSources {
  if (!isReference(e.type)) return NEVER_NULL;
  switch (e.kind) {
    case "literal":
      return isNullLiteral(e) ? NULL_ITSELF : NEVER_NULL;
    case "local":
      return e.narrowing?.sources ?? { isNull: false, slots: [e.symbol] };
    case "field":
      if (e.symbol.owner.origin === "jdk") return runtime.findField(e.symbol)?.isNullable ? NULL_ITSELF : NEVER_NULL;
      return e.narrowing?.sources ?? { isNull: false, slots: [e.symbol], values: [e] };
    case "call": {
      if (e.method.owner.origin === "source") return { isNull: false, slots: [e.method], values: [e] };
      const implementation = runtime.findMethod(e.method) ?? runtime.findFunction(e.method);
      return { isNull: implementation?.returnsNull === true, slots: [], values: [e] };
    }
    case "element":
      return { ...NEVER_NULL, values: [e] };
    case "assign":
      return nullSources(e.value, runtime);
    case "conditional":
      return either(nullSources(e.whenTrue, runtime), nullSources(e.whenFalse, runtime));
    case "synthetic":
      return e.form === "sequence" ? nullSources(e.operands.at(-1)!, runtime) : { ...NEVER_NULL, values: [e] };
    default:
      return NEVER_NULL;
  }
}

interface Declarations {
  isNullable(slot: Slot): boolean;
  readonly nullPaths: PathsOfSlot;
}

/** Whether the TypeScript type of an expression includes null. */
export function isTypedNullable(e: Expression, runtime: RuntimeLibrary, declared: Declarations): boolean {
  const isVariable = e.kind === "local" || (e.kind === "field" && e.symbol.owner.origin === "source");
  if (isVariable && !declared.isNullable(e.symbol)) return false;
  const { isNull, slots, values = [] } = nullSources(e, runtime);
  return (
    isNull ||
    slots.some((slot) => declared.isNullable(slot)) ||
    values.some((value) => pathsOf(value, declared.nullPaths).includes(""))
  );
}
