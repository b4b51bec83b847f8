import type { double, int } from "../../core/primitives.ts";

/** A number without a sign: `0.digits` times ten to the power `point`. Zero has no digits. */
export interface Decimal {
  readonly digits: string;
  readonly point: int;
}

/** Java rounds the digits that `Double.toString` gives, where JavaScript rounds the exact value: 1.005 is 1.01. */
export function decimalOf(magnitude: double): Decimal {
  if (magnitude === 0) return { digits: "", point: 1 };
  if (magnitude >= 1 && magnitude < 1e21) {
    const text = `${magnitude}`;
    const point = text.indexOf(".");
    return point < 0
      ? { digits: text, point: text.length }
      : { digits: text.slice(0, point) + text.slice(point + 1), point };
  }
  const twoDigits = magnitude.toExponential(1);
  const [mantissa, exponent] = (Number(twoDigits) === magnitude ? twoDigits : magnitude.toExponential()).split("e");
  return { digits: mantissa.replace(".", ""), point: Number(exponent) + 1 };
}

/** Reads the text of a `BigInteger` or `BigDecimal`. A zero keeps its place, as one digit. */
export function decimalOfText(text: string): Decimal {
  const [, whole, fraction = "", exponent = "0"] = /(\d+)(?:\.(\d+))?(?:E(.+))?/.exec(text) as RegExpExecArray;
  const digits = (whole + fraction).replace(/^0+(?=.)/, "");
  return { digits, point: digits.length - fraction.length + Number(exponent) };
}

/** The conversions `e`, `f` and `g`. */
export function decimalText(value: Decimal, conversion: string, precision: int, alwaysPoint: boolean): string {
  if (conversion === "f") return fixed(value, precision, alwaysPoint);
  if (conversion === "e") return scientific(value, precision, alwaysPoint);
  const significant = Math.max(precision, 1);
  const { point } = roundHalfUp(value, significant);
  return point >= -3 && point <= significant
    ? fixed(value, significant - point, false)
    : scientific(value, significant - 1, false);
}

export function fixed(value: Decimal, precision: int, alwaysPoint: boolean): string {
  const { digits, point } = roundHalfUp(value, value.point + precision);
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  const fraction = (point >= 0 ? digits.slice(point) : "0".repeat(-point) + digits).slice(0, precision);
  return precision > 0 || alwaysPoint ? `${whole}.${fraction.padEnd(precision, "0")}` : whole;
}

export function scientific(value: Decimal, precision: int, alwaysPoint: boolean): string {
  const { digits, point } = roundHalfUp(value, precision + 1);
  const exponent = `${Math.abs(point - 1)}`.padStart(2, "0");
  return `${fixed({ digits, point: 1 }, precision, alwaysPoint)}e${point < 1 ? "-" : "+"}${exponent}`;
}

/** Keeps `count` digits. */
function roundHalfUp({ digits, point }: Decimal, count: int): Decimal {
  const kept = digits.slice(0, Math.max(count, 0));
  if (!(digits[count] >= "5")) return { digits: kept, point };
  const raised = `${kept.length < 16 ? Number(kept) + 1 : BigInt(kept) + 1n}`;
  return { digits: raised, point: point + raised.length - kept.length };
}

const FRACTION_DIGITS = 13;

/** The conversion `a`, without the `0x`. A precision of -1 asks for as many digits as the value needs. */
export function hexadecimalText(magnitude: double, precision: int, room: int): string {
  const wanted = precision === 0 ? 1 : precision;
  const rounds = wanted > 0 && wanted < FRACTION_DIGITS && magnitude !== 0;
  // A subnormal value is normalized before it is rounded.
  const scale = rounds && magnitude < 2 ** -1022 ? 54 : 0;
  let bits = new BigUint64Array(Float64Array.of(magnitude * 2 ** scale).buffer)[0];
  if (rounds) {
    const dropped = BigInt(4 * (FRACTION_DIGITS - wanted));
    const halfToEven = (1n << (dropped - 1n)) - 1n + ((bits >> dropped) & 1n);
    bits = ((bits + halfToEven) >> dropped) << dropped;
  }
  const biased = Number(bits >> 52n);
  const exponent = magnitude === 0 ? 0 : Math.max(biased, 1) - 1023 - scale;
  const fraction = BigInt.asUintN(52, bits).toString(16).padStart(FRACTION_DIGITS, "0").replace(/0+$/, "");
  // The JVM fills the room with leading zeros before it adds the trailing ones, and so may overrun the width.
  const whole = (biased === 0 ? "0" : "1").padStart(room - `.${fraction || "0"}p${exponent}`.length, "0");
  return `${whole}.${fraction.padEnd(Math.max(wanted, 1), "0")}p${exponent}`;
}
