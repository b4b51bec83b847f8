import type { Expression } from "../../check/tree.ts";
import type { RuntimeLibrary } from "../../jdk/runtime-library.ts";
import type { NullSources } from "./notes.ts";
import { isNullLiteral, isReference } from "./queries.ts";

export const NEVER_NULL: NullSources = { isNull: false, slots: [] };
const NULL_ITSELF: NullSources = { isNull: true, slots: [] };

export const either = (a: NullSources, b: NullSources): NullSources =>
  a === b ? a : { isNull: a.isNull || b.isNull, slots: [...new Set([...a.slots, ...b.slots])] };

/** What makes the TypeScript type of an expression include null. */
export function nullSources(e: Expression, runtime: RuntimeLibrary): NullSources {
  if (!isReference(e.type)) return NEVER_NULL;
  switch (e.kind) {
    case "literal":
      return isNullLiteral(e) ? NULL_ITSELF : NEVER_NULL;
    case "local":
      return e.narrowing?.sources ?? { isNull: false, slots: [e.symbol] };
    case "field":
      if (e.symbol.owner.origin === "jdk") return runtime.findField(e.symbol)?.isNullable ? NULL_ITSELF : NEVER_NULL;
      return e.narrowing?.sources ?? { isNull: false, slots: [e.symbol] };
    case "call": {
      if (e.method.owner.origin === "source") return { isNull: false, slots: [e.method] };
      const implementation = runtime.findMethod(e.method) ?? runtime.findFunction(e.method);
      return implementation?.returnsNull ? NULL_ITSELF : NEVER_NULL;
    }
    case "assign":
      return e.target.kind === "element" ? NEVER_NULL : nullSources(e.value, runtime);
    case "conditional":
      return either(nullSources(e.whenTrue, runtime), nullSources(e.whenFalse, runtime));
    case "synthetic":
      return e.form === "sequence" ? nullSources(e.operands[e.operands.length - 1], runtime) : NEVER_NULL;
    default:
      return NEVER_NULL;
  }
}
