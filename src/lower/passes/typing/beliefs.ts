/** What TypeScript believes of an expression, from the notes that `trackNarrowing` leaves. */
import type { MethodSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { BOOLEAN, CHAR, rawType, type JavaType } from "../../../check/types.ts";
import type { Scope } from "../../pass.ts";
import type { Narrowing } from "../../tree/notes.ts";
import { isNullLiteral, isString } from "../../tree/queries.ts";
import { pathOf } from "./flow-state.ts";

const narrowingOf = (e: java.Expression): Narrowing | undefined =>
  e.kind === "local" || e.kind === "field" || e.kind === "this" ? e.narrowing : undefined;

/** The type that TypeScript believes the expression has. */
export function believedType(e: java.Expression): JavaType {
  if (e.kind === "assign") return believedType(e.value);
  return narrowingOf(e)?.subtype ?? e.type;
}

export function isOnlyNull(e: java.Expression): boolean {
  if (e.kind === "assign") return e.target.kind !== "element" && isOnlyNull(e.value);
  if (e.kind === "conditional") return isOnlyNull(e.whenTrue) && isOnlyNull(e.whenFalse);
  return isNullLiteral(e) || narrowingOf(e)?.isOnlyNull === true;
}

/** `id("a")` has the type of its argument. */
const returnsOwnVariable = ({ returnType, typeParameters }: MethodSymbol): boolean =>
  returnType.kind === "variable" && typeParameters.includes(returnType);

/** Whether TypeScript gives it a literal type, such as `5` or `"a" | "b"`. */
export function hasLiteralType(e: java.Expression): boolean {
  if (e.kind === "literal") return e.constant !== undefined && (e.type !== CHAR || e.constant === 0);
  if (e.kind === "unary" || e.kind === "convert") return hasLiteralType(e.operand);
  if (e.kind === "assign") return hasLiteralType(e.value);
  if (e.kind === "synthetic") return e.name === "nonNull" && hasLiteralType(e.operands[0]);
  if (e.kind === "call") return isString(e.type) && returnsOwnVariable(e.method) && e.args.some(hasLiteralType);
  if (e.kind === "concat") return e.constant !== undefined || e.parts.every(isEvaluable);
  if (e.kind === "binary" && e.type === BOOLEAN && /^[&|]/.test(e.operator))
    return hasLiteralType(e.left) || hasLiteralType(e.right);
  if (e.kind === "conditional") return hasLiteralType(e.whenTrue) && hasLiteralType(e.whenFalse);
  return narrowingOf(e)?.isLiteral === true;
}

/** TypeScript works out the value of a template whose parts are arithmetic on literals and constants. */
function isEvaluable(e: java.Expression): boolean {
  if (e.kind === "binary") return isEvaluable(e.left) && isEvaluable(e.right);
  return e.kind === "unary" || e.kind === "convert" ? isEvaluable(e.operand) : hasLiteralType(e);
}

/** Whether TypeScript has narrowed the operand so that this test could not compile, or would leave a useless type. */
export function isTestRefused(operand: java.Expression, tested: JavaType, scope: Scope): boolean {
  const { view } = scope;
  const believed = believedType(operand);
  return (believed !== operand.type && !view.isAssignable(tested, believed)) || losesArguments(operand, tested, scope);
}

/** The value of an interface without code stands for `I<unknown>`, to which TypeScript would narrow an `I<T>`. */
function losesArguments(operand: java.Expression, tested: JavaType, { view, types }: Scope): boolean {
  if (tested.kind !== "class" || pathOf(operand) === undefined) return false;
  const { origin, form, typeParameters, methods } = tested.symbol;
  const isBare =
    origin === "source" && form === "interface" && methods.every(({ modifiers }) => modifiers.has("abstract"));
  const from = view.of(operand.type);
  const isSubtype = from.kind === "class" && types.isSubclass(tested.symbol, from.symbol);
  return isBare && typeParameters.length > 0 && isSubtype && !view.isAssignable(rawType(tested.symbol), from);
}
