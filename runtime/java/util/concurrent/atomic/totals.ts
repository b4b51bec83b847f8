// How adders and accumulators show as a `Number`.
import { doubleToInt, doubleToLong, longToFloat } from "../../../../core/arithmetic.ts";
import { defineClass } from "../../../../core/define.ts";
import { doubleToString } from "../../../../core/float-text.ts";
import type { double, float, int, long } from "../../../../core/primitives.ts";
import { JavaNumber } from "../../../lang/Number.ts";

export abstract class LongTotal extends JavaNumber {
  protected abstract $total(): long;

  intValue(): int {
    return Number(BigInt.asIntN(32, this.$total()));
  }

  longValue(): long {
    return this.$total();
  }

  floatValue(): float {
    return longToFloat(this.$total());
  }

  doubleValue(): double {
    return Number(this.$total());
  }

  override toString(): string {
    return String(this.$total());
  }
}
defineClass(LongTotal, "java.util.concurrent.atomic.LongTotal");

export abstract class DoubleTotal extends JavaNumber {
  protected abstract $total(): double;

  intValue(): int {
    return doubleToInt(this.$total());
  }

  longValue(): long {
    return doubleToLong(this.$total());
  }

  floatValue(): float {
    return Math.fround(this.$total());
  }

  doubleValue(): double {
    return this.$total();
  }

  override toString(): string {
    return doubleToString(this.$total());
  }
}
defineClass(DoubleTotal, "java.util.concurrent.atomic.DoubleTotal");
