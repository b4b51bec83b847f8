/**
 * Conversions between primitive types (JLS §5.1.2, §5.1.3).
 *   before:  (byte) ratio
 *   after:   (doubleToInt(ratio) << 24) >> 24
 */
import type * as java from "../../../check/tree.ts";
import { BYTE, CHAR, DOUBLE, FLOAT, INT, LONG } from "../../../check/types.ts";
import { literal } from "../../tree/build.ts";
import { globalCall, keeping, operator, runtimeCall, typed } from "../../tree/synthetic.ts";
import { isWithin, rangeOf, rangeOfType } from "../ranges/intervals.ts";
import { intLiteral, unwrapInt } from "./wrapping.ts";

export function lowerConversion(e: java.Expression, original: java.Expression): java.Expression | undefined {
  if (e.kind !== "convert" || original.kind !== "convert") return undefined;
  const { operand, type } = e;
  const from = original.operand.type;
  const isSameValue = e.constant !== undefined && Number(e.constant) === Number(original.operand.constant);
  if (operand.kind === "literal" && e.constant !== undefined) {
    if (isSameValue && operand.type === CHAR && type !== LONG) return operand;
    if (isSameValue && type === CHAR) return operand.type === LONG ? intLiteral(Number(e.constant), e) : operand;
    return {
      ...literal(e.constant, type, e.span),
      text: (isSameValue && from !== FLOAT) || from === INT ? operand.text : undefined,
    };
  }
  const isFloating = from === FLOAT || from === DOUBLE;
  if (type === DOUBLE) return from === LONG ? keeping("long-bigint", globalCall("Number", [operand], e)) : operand;
  if (type === LONG)
    return isFloating ? runtimeCall("doubleToLong", [operand], e) : runtimeCall("intToLong", [unwrapInt(operand)], e);
  if (type === FLOAT) {
    if (from === LONG) return runtimeCall("longToFloat", [operand], e);
    return from === DOUBLE || from === INT ? globalCall("Math.fround", [operand], e) : operand;
  }
  const whole = isFloating ? runtimeCall("doubleToInt", [operand], e) : from === LONG ? lowBits(operand) : operand;
  const isInRange = !isFloating && isWithin(rangeOf(original.operand), rangeOfType(type));
  if (type === INT || isInRange) return whole;
  if (type === CHAR) {
    const mask = { ...literal(0xffff, INT, e.span), text: "0xffff" };
    return keeping("narrowing", operator("&", [unwrapInt(whole), mask], e));
  }
  const spare = intLiteral(type === BYTE ? 24 : 16, e);
  return keeping("narrowing", operator(">>", [operator("<<", [unwrapInt(whole), spare], e), spare], e));
}

function lowBits(value: java.Expression): java.Expression {
  return keeping("narrowing", runtimeCall("longToInt", [value], typed(INT, value)));
}

/** A shift uses only the low bits of its distance (JLS §15.19). */
export function intShiftDistance(distance: java.Expression, original: java.Expression): java.Expression {
  return original.type === LONG ? lowBits(distance) : unwrapInt(distance);
}
