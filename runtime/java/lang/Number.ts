import { defineClass } from "../../core/define.ts";
import type { byte, double, float, int, long, short } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { JavaObject } from "./Object.ts";

export abstract class JavaNumber extends JavaObject {
  abstract intValue(): int;
  abstract longValue(): long;
  abstract floatValue(): float;
  abstract doubleValue(): double;

  byteValue(): byte {
    return (this.intValue() << 24) >> 24;
  }

  shortValue(): short {
    return (this.intValue() << 16) >> 16;
  }
}
defineClass(JavaNumber, "java.lang.Number", { implements: [Serializable] });
