/** Decides whether a variable's initializer tells TypeScript its type, so that an annotation would repeat it. */
import { isUnknown } from "../../../check/presume/symbols.ts";
import type { LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import type { Scope } from "../../pass.ts";
import { isNullLiteral, isReference } from "../../tree/queries.ts";
import { asOperation } from "../../tree/synthetic.ts";
import { believedType, isOnlyNull } from "./beliefs.ts";
import { consumesMore } from "./consumers.ts";

export function impliesType(initializer: java.Expression, symbol: LocalSymbol, scope: Scope): boolean {
  const { facts, view } = scope;
  if (!isReference(symbol.type)) return true;
  // The declared type is all that is known of what a presumed member gives.
  const member =
    initializer.kind === "call" ? initializer.method : initializer.kind === "field" ? initializer.symbol : undefined;
  if (member?.owner.isPresumed) return isUnknown(symbol.type);
  if (
    initializer.kind === "new" &&
    initializer.type.symbol.isPresumed &&
    initializer.type.args.length === 0 &&
    symbol.type.kind === "class" &&
    symbol.type.args.length > 0
  )
    return false;
  const isReassigned = scope.isReassigned(symbol);
  // A constant needs no room for a null that it does not start with.
  if (isReassigned && facts.isNullable(symbol)) return false;
  if (isAsserted(initializer, symbol, scope)) return !facts.isNullable(symbol);
  return view.isSame(initializer.type, symbol.type) && hasExactType(initializer, isReassigned, scope);
}

/** Whether it will be written with `as` and the variable's type. */
const isAsserted = (value: java.Expression, { type }: LocalSymbol, scope: Scope): boolean =>
  !isNullLiteral(value) &&
  !asOperation(value, "sequence") &&
  !scope.view.isAssignable(value.type, type) &&
  !consumesMore(value.type, type, scope);

/** Whether TypeScript's type for the value is no narrower than its Java type, in a way that would matter. */
function hasExactType(value: java.Expression, isReassigned: boolean, { view }: Scope): boolean {
  if (isOnlyNull(value) || (view.isUnknown(value.type) && value.kind !== "call" && value.kind !== "synthetic"))
    return false;
  if (!view.isSame(believedType(value), value.type)) return false;
  if (value.kind === "newArray") return !isReassigned && !(value.elements && view.isUnknown(value.type.element));
  const isNarrowed =
    value.kind === "this" ||
    value.kind === "conditional" ||
    value.kind === "assign" ||
    !!asOperation(value, "narrowed") ||
    (value.type.kind === "array" && !hasWrittenType(value));
  return !(isReassigned && isNarrowed);
}

/** `new Int32Array(n)` has a narrower type than the `Int32Array` that a translated member declares. */
function hasWrittenType(value: java.Expression): boolean {
  if (value.kind === "field") return value.symbol.owner.origin === "source";
  return value.kind === "call" && value.method.owner.origin === "source" && value.method.typeParameters.length === 0;
}
