import { arrayOf } from "../../../core/arrays.ts";
import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import { Enum } from "../Enum.ts";

export class RetentionPolicy extends Enum<RetentionPolicy> {
  static readonly SOURCE: RetentionPolicy = new RetentionPolicy("SOURCE", 0);
  static readonly CLASS: RetentionPolicy = new RetentionPolicy("CLASS", 1);
  static readonly RUNTIME: RetentionPolicy = new RetentionPolicy("RUNTIME", 2);

  static values(): RetentionPolicy[] {
    return arrayOf<RetentionPolicy>(RetentionPolicy, [
      RetentionPolicy.SOURCE,
      RetentionPolicy.CLASS,
      RetentionPolicy.RUNTIME,
    ]);
  }

  static override valueOf(name: string): RetentionPolicy {
    return enumValueOf(RetentionPolicy, name);
  }
}
defineClass(RetentionPolicy, "java.lang.annotation.RetentionPolicy");
