import { defineClass } from "../../../core/define.ts";
import { Exception } from "../../lang/Exception.ts";

export class BrokenBarrierException extends Exception {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(BrokenBarrierException, "java.util.concurrent.BrokenBarrierException");
