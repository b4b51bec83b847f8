import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import type { Exception } from "../../lang/Exception.ts";
import { JavaObject } from "../../lang/Object.ts";
import { System } from "../../lang/System.ts";

export class ErrorManager extends JavaObject {
  static readonly GENERIC_FAILURE: int = 0;
  static readonly WRITE_FAILURE: int = 1;
  static readonly FLUSH_FAILURE: int = 2;
  static readonly CLOSE_FAILURE: int = 3;
  static readonly OPEN_FAILURE: int = 4;
  static readonly FORMAT_FAILURE: int = 5;

  private $hasReported = false;

  /** Only the first failure is printed. */
  error(message: string | null, exception: Exception | null, code: int): void {
    if (this.$hasReported) return;
    this.$hasReported = true;
    System.err.println(`java.util.logging.ErrorManager: ${code}${message === null ? "" : `: ${message}`}`);
    exception?.printStackTrace();
  }
}
defineClass(ErrorManager, "java.util.logging.ErrorManager");
