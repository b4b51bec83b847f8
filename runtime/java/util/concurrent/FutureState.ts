import { arrayOf } from "../../../core/arrays.ts";
import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import { Enum } from "../../lang/Enum.ts";

export class FutureState extends Enum<FutureState> {
  static readonly RUNNING: FutureState = new FutureState("RUNNING", 0);
  static readonly SUCCESS: FutureState = new FutureState("SUCCESS", 1);
  static readonly FAILED: FutureState = new FutureState("FAILED", 2);
  static readonly CANCELLED: FutureState = new FutureState("CANCELLED", 3);

  static values(): FutureState[] {
    return arrayOf(FutureState, [FutureState.RUNNING, FutureState.SUCCESS, FutureState.FAILED, FutureState.CANCELLED]);
  }

  static override valueOf(name: string): FutureState {
    return enumValueOf(FutureState, name);
  }
}
defineClass(FutureState, "java.util.concurrent.Future$State");
