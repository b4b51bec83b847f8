import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { BufferOverflowException } from "../BufferOverflowException.ts";
import { BufferUnderflowException } from "../BufferUnderflowException.ts";
import { MalformedInputException } from "./MalformedInputException.ts";
import { UnmappableCharacterException } from "./UnmappableCharacterException.ts";

type Outcome = "UNDERFLOW" | "OVERFLOW" | "MALFORMED" | "UNMAPPABLE";

/** Equal results are one object. */
const errors = /* @__PURE__ */ new Map<string, CoderResult>();

export class CoderResult extends JavaObject {
  static readonly UNDERFLOW: CoderResult = new CoderResult("UNDERFLOW", 0);
  static readonly OVERFLOW: CoderResult = new CoderResult("OVERFLOW", 0);

  private readonly outcome: Outcome;
  private readonly count: int;

  private constructor(outcome: Outcome, count: int) {
    super();
    this.outcome = outcome;
    this.count = count;
  }

  static malformedForLength(length: int): CoderResult {
    return CoderResult.error("MALFORMED", length);
  }

  static unmappableForLength(length: int): CoderResult {
    return CoderResult.error("UNMAPPABLE", length);
  }

  private static error(outcome: Outcome, length: int): CoderResult {
    if (length <= 0) throw new IllegalArgumentException("Non-positive length");
    const result = errors.get(outcome + length) ?? new CoderResult(outcome, length);
    errors.set(outcome + length, result);
    return result;
  }

  isUnderflow(): boolean {
    return this.outcome === "UNDERFLOW";
  }

  isOverflow(): boolean {
    return this.outcome === "OVERFLOW";
  }

  isError(): boolean {
    return this.count > 0;
  }

  isMalformed(): boolean {
    return this.outcome === "MALFORMED";
  }

  isUnmappable(): boolean {
    return this.outcome === "UNMAPPABLE";
  }

  length(): int {
    if (!this.isError()) throw new UnsupportedOperationException();
    return this.count;
  }

  throwException(): never {
    if (this.isUnderflow()) throw new BufferUnderflowException();
    if (this.isOverflow()) throw new BufferOverflowException();
    throw this.isMalformed() ? new MalformedInputException(this.count) : new UnmappableCharacterException(this.count);
  }

  override toString(): string {
    return this.isError() ? `${this.outcome}[${this.count}]` : this.outcome;
  }
}
defineClass(CoderResult, "java.nio.charset.CoderResult");
