import { caught } from "../../../core/caught.ts";
import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { float, int } from "../../../core/primitives.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { RuntimeException } from "../../lang/RuntimeException.ts";
import type { JavaBuffer } from "../Buffer.ts";
import type { Charset } from "./Charset.ts";
import { CoderMalfunctionError } from "./CoderMalfunctionError.ts";
import { CoderResult } from "./CoderResult.ts";
import { CodingErrorAction } from "./CodingErrorAction.ts";

type Stage = "RESET" | "CODING" | "CODING_END" | "FLUSHED";

/** What `CharsetEncoder` and `CharsetDecoder` share: the order of their calls, and the handling of errors. */
export abstract class Coder<In extends JavaBuffer, Out extends JavaBuffer> extends JavaObject {
  private readonly $charset: Charset;
  protected readonly $average: float;
  protected readonly $maximum: float;
  protected $stage: Stage = "RESET";
  private $onMalformed = CodingErrorAction.REPORT;
  private $onUnmappable = CodingErrorAction.REPORT;

  protected constructor(charset: Charset, average: float, maximum: float, ratio: string) {
    super();
    if (!(average > 0)) throw new IllegalArgumentException(`Non-positive average${ratio}`);
    if (!(maximum > 0)) throw new IllegalArgumentException(`Non-positive max${ratio}`);
    if (average > maximum) throw new IllegalArgumentException(`average${ratio} exceeds max${ratio}`);
    this.$charset = charset;
    this.$average = average;
    this.$maximum = maximum;
  }

  protected abstract $loop(input: In, output: Out): CoderResult;
  protected abstract $allocate(capacity: int): Out;
  protected abstract $append(output: Out, filled: Out): void;
  /** Says whether the replacement had room. */
  protected abstract $replace(output: Out): boolean;

  charset(): Charset {
    return this.$charset;
  }

  malformedInputAction(): CodingErrorAction {
    return this.$onMalformed;
  }

  unmappableCharacterAction(): CodingErrorAction {
    return this.$onUnmappable;
  }

  onMalformedInput(action: CodingErrorAction): this {
    this.$onMalformed = checkedAction(action);
    this.implOnMalformedInput(action);
    return this;
  }

  onUnmappableCharacter(action: CodingErrorAction): this {
    this.$onUnmappable = checkedAction(action);
    this.implOnUnmappableCharacter(action);
    return this;
  }

  flush(output: Out): CoderResult {
    if (this.$stage === "FLUSHED") return CoderResult.UNDERFLOW;
    if (this.$stage !== "CODING_END") throw this.$outOfOrder("FLUSHED");
    const result = this.implFlush(output);
    if (result.isUnderflow()) this.$stage = "FLUSHED";
    return result;
  }

  reset(): this {
    this.implReset();
    this.$stage = "RESET";
    return this;
  }

  implOnMalformedInput(_action: CodingErrorAction): void {}

  implOnUnmappableCharacter(_action: CodingErrorAction): void {}

  implFlush(_output: Out): CoderResult {
    return CoderResult.UNDERFLOW;
  }

  implReset(): void {}

  $historicalName(): string {
    return this.$charset.$historicalName();
  }

  protected $outOfOrder(next: Stage): IllegalStateException {
    return new IllegalStateException(`Current state = ${this.$stage}, new state = ${next}`);
  }

  protected $step(input: In, output: Out, isLast: boolean): CoderResult {
    nonNull(input);
    nonNull(output);
    const next = isLast ? "CODING_END" : "CODING";
    if (this.$stage === "FLUSHED" || (this.$stage === "CODING_END" && !isLast)) throw this.$outOfOrder(next);
    this.$stage = next;
    for (;;) {
      let result = this.$guardedLoop(input, output);
      if (result.isUnderflow() && isLast && input.hasRemaining())
        result = CoderResult.malformedForLength(input.remaining());
      if (!result.isError()) return result;
      const action = result.isMalformed() ? this.$onMalformed : this.$onUnmappable;
      if (action === CodingErrorAction.REPORT) return result;
      if (action === CodingErrorAction.REPLACE && !this.$replace(output)) return CoderResult.OVERFLOW;
      input.position_int(input.position() + result.length());
    }
  }

  /** Converts as much as it can into a buffer that grows, which it gives ready to be read. */
  protected $drain(input: In, isLast: boolean): [output: Out, result: CoderResult] {
    let output = this.$allocate(Math.trunc(Math.fround(input.remaining() * this.$average)));
    for (;;) {
      let result = this.$stage === "FLUSHED" ? CoderResult.UNDERFLOW : this.$step(input, output, isLast);
      if (isLast && result.isUnderflow()) result = this.flush(output);
      if (!result.isOverflow()) return [output.flip(), result];
      const filled = output.flip();
      output = this.$allocate(2 * filled.capacity() + 1);
      this.$append(output, filled);
    }
  }

  protected $whole(input: In): Out {
    if (!input.hasRemaining()) return this.$allocate(0);
    const [output, result] = this.reset().$drain(input, true);
    return result.isError() ? result.throwException() : output;
  }

  private $guardedLoop(input: In, output: Out): CoderResult {
    try {
      return this.$loop(input, output);
    } catch (thrown) {
      const failure = caught(thrown);
      throw failure instanceof RuntimeException ? new CoderMalfunctionError(failure) : thrown;
    }
  }
}
defineClass(Coder, "java.nio.charset.Coder");

function checkedAction(action: CodingErrorAction): CodingErrorAction {
  if (action === null) throw new IllegalArgumentException("Null action");
  return action;
}

export function checkReplacement(replacement: { readonly length: int } | null, maximum: float): void {
  if (replacement === null) throw new IllegalArgumentException("Null replacement");
  if (replacement.length === 0) throw new IllegalArgumentException("Empty replacement");
  if (replacement.length > maximum) throw new IllegalArgumentException("Replacement too long");
}
