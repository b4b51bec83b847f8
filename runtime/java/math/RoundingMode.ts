import { arrayOf } from "../../core/arrays.ts";
import { defineClass } from "../../core/define.ts";
import { enumValueOf } from "../../core/enums.ts";
import type { int } from "../../core/primitives.ts";
import { Enum } from "../lang/Enum.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";

export class RoundingMode extends Enum<RoundingMode> {
  static readonly UP: RoundingMode = new RoundingMode("UP", 0);
  static readonly DOWN: RoundingMode = new RoundingMode("DOWN", 1);
  static readonly CEILING: RoundingMode = new RoundingMode("CEILING", 2);
  static readonly FLOOR: RoundingMode = new RoundingMode("FLOOR", 3);
  static readonly HALF_UP: RoundingMode = new RoundingMode("HALF_UP", 4);
  static readonly HALF_DOWN: RoundingMode = new RoundingMode("HALF_DOWN", 5);
  static readonly HALF_EVEN: RoundingMode = new RoundingMode("HALF_EVEN", 6);
  static readonly UNNECESSARY: RoundingMode = new RoundingMode("UNNECESSARY", 7);

  static values(): RoundingMode[] {
    const { UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY } = RoundingMode;
    return arrayOf<RoundingMode>(RoundingMode, [UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY]);
  }

  static override valueOf(key: string | int): RoundingMode {
    if (typeof key !== "number") return enumValueOf(RoundingMode, key);
    if (key < 0 || key > RoundingMode.UNNECESSARY.$ordinal) throw new IllegalArgumentException("argument out of range");
    return RoundingMode.values()[key];
  }
}
defineClass(RoundingMode, "java.math.RoundingMode");
