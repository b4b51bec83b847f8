/** Makes the nodes for conversions (JLS §5). */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { incompatibleTypes, lossyConversion, voidValue } from "../../diagnostics/java-types.ts";
import type { Span } from "../../syntax/source.ts";
import type { Scope } from "../names/scope.ts";
import { hasUnknownAncestor } from "../names/unknown.ts";
import { isUnknown } from "../presume/symbols.ts";
import { settle } from "../presume/values.ts";
import type { Expression } from "../tree.ts";
import { ERROR, VOID } from "../types.ts";
import type { JavaType, PrimitiveType } from "../types.ts";
import { convertConstant } from "../typing/constants.ts";
import { fitsByNarrowing, isLooselyCompatible, isNumeric } from "../typing/conversions.ts";
import { classParts } from "../typing/hierarchy.ts";
import { unboxed } from "../typing/library.ts";
import { showType } from "../typing/show.ts";
import { isErroneous, someType } from "../typing/substitution.ts";

export const erroneous = (span: Span): Expression => ({ kind: "erroneous", type: ERROR, span });

export function fail(scope: Scope, span: Span, diagnostic: Diagnostic): Expression {
  scope.checker.report(diagnostic);
  return erroneous(span);
}

/** An error has been reported that leaves the type, or what it extends, unknown. */
export const isInDoubt = (type: JavaType): boolean =>
  isErroneous(type) || classParts(type).some((part) => hasUnknownAncestor(part.symbol));

function toPrimitive(operand: Expression, type: PrimitiveType): Expression {
  if (operand.type === type) return operand;
  const constant = operand.constant === undefined ? undefined : convertConstant(operand.constant, type);
  return { kind: "convert", conversion: "primitive", operand, type, span: operand.span, constant };
}

/** Adds the steps that change the value. The conversion is known to be allowed. */
export function convert(scope: Scope, operand: Expression, to: JavaType): Expression {
  const { type: from, span } = operand;
  const { library } = scope.checker;
  if (from.kind === "error" || to.kind === "error" || isUnknown(to)) return operand;
  if (isUnknown(from)) {
    const settled = settle(scope, operand, to, true);
    return isUnknown(settled.type) ? settled : convert(scope, settled, to);
  }
  if (from.kind === "primitive") {
    if (to.kind === "primitive") return toPrimitive(operand, to);
    const primitive = unboxed(to) ?? from;
    return {
      kind: "convert",
      conversion: "box",
      operand: toPrimitive(operand, primitive),
      type: library.boxed(primitive),
      span,
    };
  }
  if (to.kind !== "primitive") return operand;
  const inside = unboxed(from);
  const box: Expression = inside ? operand : { kind: "cast", operand, type: library.boxed(to), span };
  return toPrimitive({ kind: "convert", conversion: "unbox", operand: box, type: inside ?? to, span }, to);
}

export function mismatch(scope: Scope, value: Expression, to: JavaType): Expression {
  const { type, span } = value;
  if (someType(type, isUnknown) && type.kind === to.kind) return { ...value, type: to } as Expression;
  if (isInDoubt(type) || isErroneous(to)) return erroneous(span);
  if (type === VOID) return fail(scope, span, voidValue(span));
  const describe = isNumeric(type) && isNumeric(to) ? lossyConversion : incompatibleTypes;
  return fail(scope, span, describe(span, showType(type), showType(to)));
}

/** An assignment context (JLS §5.2). */
export function assign(scope: Scope, value: Expression, to: JavaType): Expression {
  const fits =
    isLooselyCompatible(scope.checker.library, value.type, to) || fitsByNarrowing(value.type, value.constant, to);
  return fits ? convert(scope, value, to) : mismatch(scope, value, to);
}

export const requireValue = (scope: Scope, value: Expression): Expression =>
  value.type === VOID ? fail(scope, value.span, voidValue(value.span)) : value;
