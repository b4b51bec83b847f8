import { doubleToInt } from "../../core/arithmetic.ts";
import { setFloatAt } from "../../core/array-access.ts";
import { defineClass } from "../../core/define.ts";
import type { float, int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { JavaObject } from "../lang/Object.ts";
import { numericProperty } from "../lang/system-properties.ts";
import { channelsToHsb, hsbToChannels } from "./hsb.ts";
import { Transparency } from "./Transparency.ts";

const OPAQUE = 0xff << 24;
const DIMMING = 0.7;
/** The least level that brightening changes. */
const FAINT = 3;

/** A color in sRGB, the only color space here. */
export class Color extends JavaObject implements Transparency {
  static readonly white: Color = new Color(255, 255, 255);
  static readonly WHITE: Color = Color.white;
  static readonly lightGray: Color = new Color(192, 192, 192);
  static readonly LIGHT_GRAY: Color = Color.lightGray;
  static readonly gray: Color = new Color(128, 128, 128);
  static readonly GRAY: Color = Color.gray;
  static readonly darkGray: Color = new Color(64, 64, 64);
  static readonly DARK_GRAY: Color = Color.darkGray;
  static readonly black: Color = new Color(0, 0, 0);
  static readonly BLACK: Color = Color.black;
  static readonly red: Color = new Color(255, 0, 0);
  static readonly RED: Color = Color.red;
  static readonly pink: Color = new Color(255, 175, 175);
  static readonly PINK: Color = Color.pink;
  static readonly orange: Color = new Color(255, 200, 0);
  static readonly ORANGE: Color = Color.orange;
  static readonly yellow: Color = new Color(255, 255, 0);
  static readonly YELLOW: Color = Color.yellow;
  static readonly green: Color = new Color(0, 255, 0);
  static readonly GREEN: Color = Color.green;
  static readonly magenta: Color = new Color(255, 0, 255);
  static readonly MAGENTA: Color = Color.magenta;
  static readonly cyan: Color = new Color(0, 255, 255);
  static readonly CYAN: Color = Color.cyan;
  static readonly blue: Color = new Color(0, 0, 255);
  static readonly BLUE: Color = Color.blue;

  private readonly $argb: int;
  /** Red, green, blue and alpha, where they were given as floats. */
  private $fractions: readonly float[] | undefined;

  constructor(rgb: int, hasAlpha?: boolean);
  constructor(red: int, green: int, blue: int, alpha?: int);
  constructor(first: int, second?: int | boolean, blue: int = 0, alpha: int = 255) {
    super();
    if (typeof second !== "number") this.$argb = second ? first : first | OPAQUE;
    else {
      checkRange([alpha, first, second, blue], 255);
      this.$argb = (alpha << 24) | (first << 16) | (second << 8) | blue;
    }
  }

  static new_float_float_float(red: float, green: float, blue: float): Color {
    const color = Color.new_float_float_float_float(red, green, blue, 1);
    checkRange([1, red, green, blue], 1);
    return color;
  }

  static new_float_float_float_float(red: float, green: float, blue: float, alpha: float): Color {
    const fractions = [red, green, blue, alpha];
    const [r, g, b, a] = fractions.map((fraction) => doubleToInt(Math.fround(fraction * 255) + 0.5));
    const color = new Color(r, g, b, a);
    color.$fractions = fractions;
    return color;
  }

  static decode(text: string): Color {
    return new Color(Integer.decode(text).intValue());
  }

  static getColor(property: string | null, fallback?: Color | int | null): Color | null;
  static getColor(property: string | null, fallback: Color | int | null = null): Color | null {
    return numericProperty(property, Color.decode) ?? (typeof fallback === "number" ? new Color(fallback) : fallback);
  }

  static HSBtoRGB(hue: float, saturation: float, brightness: float): int {
    const [red, green, blue] = hsbToChannels(hue, saturation, brightness);
    return OPAQUE | (red << 16) | (green << 8) | blue;
  }

  static RGBtoHSB(red: int, green: int, blue: int, target: Float32Array | null): Float32Array {
    return storedIn(target, channelsToHsb(red, green, blue));
  }

  static getHSBColor(hue: float, saturation: float, brightness: float): Color {
    return new Color(Color.HSBtoRGB(hue, saturation, brightness));
  }

  getRGB(): int {
    return this.$argb;
  }

  getRed(): int {
    return (this.getRGB() >> 16) & 0xff;
  }

  getGreen(): int {
    return (this.getRGB() >> 8) & 0xff;
  }

  getBlue(): int {
    return this.getRGB() & 0xff;
  }

  getAlpha(): int {
    return this.getRGB() >>> 24;
  }

  brighter(): Color {
    if ((this.getRGB() & ~OPAQUE) === 0) return this.$mapped(() => FAINT);
    return this.$mapped((level) => level && Math.min(255, Math.trunc(Math.max(level, FAINT) / DIMMING)));
  }

  darker(): Color {
    return this.$mapped((level) => Math.trunc(level * DIMMING));
  }

  getRGBComponents(target: Float32Array | null): Float32Array {
    return storedIn(target, this.$components());
  }

  getRGBColorComponents(target: Float32Array | null): Float32Array {
    return storedIn(target, this.$components().slice(0, 3));
  }

  getComponents(target: Float32Array | null): Float32Array {
    return this.getRGBComponents(target);
  }

  getColorComponents(target: Float32Array | null): Float32Array {
    return this.getRGBColorComponents(target);
  }

  getTransparency(): int {
    const alpha = this.getAlpha();
    return alpha === 255 ? Transparency.OPAQUE : alpha === 0 ? Transparency.BITMASK : Transparency.TRANSLUCENT;
  }

  override equals(other: unknown): boolean {
    return other instanceof Color && other.getRGB() === this.getRGB();
  }

  override hashCode(): int {
    return this.$argb;
  }

  override toString(): string {
    return `${this.getClass().getName()}[r=${this.getRed()},g=${this.getGreen()},b=${this.getBlue()}]`;
  }

  private $mapped(change: (level: int) => int): Color {
    return new Color(change(this.getRed()), change(this.getGreen()), change(this.getBlue()), this.getAlpha());
  }

  private $components(): readonly float[] {
    return (
      this.$fractions ?? [this.getRed(), this.getGreen(), this.getBlue(), this.getAlpha()].map((level) => level / 255)
    );
  }
}
defineClass(Color, "java.awt.Color", { implements: [Transparency, Serializable] });

function checkRange(levels: readonly number[], limit: number): void {
  const outside = ["Alpha", "Red", "Green", "Blue"].filter((_, i) => levels[i] < 0 || levels[i] > limit);
  if (outside.length > 0)
    throw new IllegalArgumentException(`Color parameter outside of expected range: ${outside.join(" ")}`);
}

function storedIn(target: Float32Array | null, values: readonly float[]): Float32Array {
  const array = target ?? new Float32Array(values.length);
  values.forEach((value, i) => setFloatAt(array, i, value));
  return array;
}
