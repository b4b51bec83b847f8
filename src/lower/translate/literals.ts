import type * as java from "../../check/tree.ts";
import { CHAR, FLOAT, INT } from "../../check/types.ts";
import type * as ts from "../../emit/tree.ts";
import type { Bindings } from "./bindings.ts";
import { binary, call, identifier, keyword, member, number, text } from "./syntax.ts";

/** Keeps the author's spelling of a number wherever JavaScript reads it as the same value. */
export function translateLiteral({ constant, type, text: spelling }: java.Literal, bindings: Bindings): ts.Expression {
  if (constant === undefined) return keyword("null");
  if (typeof constant === "boolean") return keyword(constant ? "true" : "false");
  if (typeof constant === "string") return text(constant);
  const global = (name: string): ts.Expression => identifier(bindings.global(name));
  const written = spelling === undefined ? undefined : javaScriptSpelling(spelling);
  const digits = written?.replaceAll("_", "");

  if (typeof constant === "bigint") {
    const exact = digits && /^(0[xbo].*|\d+)$/i.test(digits) ? BigInt(digits) : undefined;
    const magnitude = constant < 0n ? -constant : constant;
    if (constant < 0n && exact !== magnitude && exact === BigInt.asUintN(64, constant)) {
      return call(member(global("BigInt"), "asIntN"), [number(64), { kind: "number", text: `${written}n` }]);
    }
    return signed(constant < 0n, { kind: "number", text: `${exact === magnitude ? written : magnitude}n` });
  }
  if (type === CHAR && constant !== 0)
    return call(identifier(bindings.runtime("char")), [text(String.fromCharCode(constant))]);
  if (Number.isNaN(constant)) return global("NaN");

  const isNegative = constant < 0 || Object.is(constant, -0);
  const magnitude = Math.abs(constant);
  if (magnitude === Infinity) return signed(isNegative, global("Infinity"));
  const asWritten: ts.Expression = { kind: "number", text: written ?? "" };
  if (Number(digits) === magnitude) return signed(isNegative, asWritten);
  if (type === INT && Number(digits) === constant >>> 0) return binary(asWritten, "|", number(0));
  if (type === FLOAT && Math.fround(Number(digits)) === magnitude)
    return call(member(global("Math"), "fround"), [signed(isNegative, asWritten)]);
  return signed(isNegative, number(magnitude));
}

const signed = (isNegative: boolean, operand: ts.Expression): ts.Expression =>
  isNegative ? { kind: "prefix", operator: "-", operand } : operand;

function javaScriptSpelling(spelling: string): string | undefined {
  const isHex = /^0x/i.test(spelling);
  if (isHex && /p/i.test(spelling)) return undefined;
  const bare = spelling.replace(isHex ? /l$/i : /[lfd]$/i, "").replace(/_+/g, "_");
  if (/^0[0-7_]+l?$/i.test(spelling)) return `0o${bare.replace(/^0_?/, "")}`;
  return /^0[\d_]/.test(bare) ? undefined : bare.replace(/\.(?!\d)/, ".0");
}
