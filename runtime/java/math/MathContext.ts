import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { parseInt32 } from "../lang/integer-text.ts";
import { JavaObject } from "../lang/Object.ts";
import { RoundingMode } from "./RoundingMode.ts";

export class MathContext extends JavaObject {
  static readonly UNLIMITED: MathContext = new MathContext(0);
  static readonly DECIMAL32: MathContext = new MathContext(7, RoundingMode.HALF_EVEN);
  static readonly DECIMAL64: MathContext = new MathContext(16, RoundingMode.HALF_EVEN);
  static readonly DECIMAL128: MathContext = new MathContext(34, RoundingMode.HALF_EVEN);

  readonly $precision: int;
  readonly $mode: RoundingMode;

  constructor(text: string);
  constructor(precision: int, mode?: RoundingMode);
  constructor(source: int | string, mode: RoundingMode = RoundingMode.HALF_UP) {
    super();
    [this.$precision, this.$mode] = typeof source === "number" ? [source, mode] : parse(nonNull(source));
    if (this.$precision < 0) throw new IllegalArgumentException("Digits < 0");
    nonNull(mode);
  }

  getPrecision(): int {
    return this.$precision;
  }

  getRoundingMode(): RoundingMode {
    return this.$mode;
  }

  override equals(other: unknown): boolean {
    return other instanceof MathContext && other.$precision === this.$precision && other.$mode === this.$mode;
  }

  override hashCode(): int {
    return (this.$precision + Math.imul(this.$mode.hashCode(), 59)) | 0;
  }

  override toString(): string {
    return `precision=${this.$precision} roundingMode=${this.$mode.name()}`;
  }
}
defineClass(MathContext, "java.math.MathContext", { implements: [Serializable] });

function parse(text: string): [precision: int, mode: RoundingMode] {
  const [, digits = "", name = ""] = /^precision=([^ ]*) roundingMode=(.*)$/.exec(text) ?? [];
  try {
    return [parseInt32(digits, 10), RoundingMode.valueOf(name)];
  } catch (failure) {
    throw failure instanceof IllegalArgumentException ? new IllegalArgumentException("bad string format") : failure;
  }
}
