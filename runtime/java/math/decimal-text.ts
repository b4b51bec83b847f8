import type { int } from "../../core/primitives.ts";
import { abs } from "./integers.ts";

export function plainText(unscaled: bigint, scale: int): string {
  if (scale <= 0) return unscaled === 0n ? "0" : `${unscaled}${"0".repeat(-scale)}`;
  const digits = `${abs(unscaled)}`.padStart(scale + 1, "0");
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Uses an exponent where one is needed, which is a multiple of `step`: 1 for scientific notation, 3 for engineering. */
export function exponentText(unscaled: bigint, scale: int, step: 1 | 3): string {
  const fractionDigits = `${abs(unscaled)}`.length - 1;
  const adjusted = fractionDigits - scale;
  if (scale >= 0 && adjusted >= -6) return plainText(unscaled, scale);
  // Zero keeps its scale through zeros after the point.
  const exponent = (unscaled === 0n ? Math.ceil(adjusted / step) : Math.floor(adjusted / step)) * step;
  const mantissa = plainText(unscaled, scale + exponent);
  return exponent === 0 ? mantissa : `${mantissa}E${exponent > 0 ? "+" : ""}${exponent}`;
}
