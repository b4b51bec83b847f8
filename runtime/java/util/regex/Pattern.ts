import { arrayOf } from "../../../core/arrays.ts";
import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { Serializable } from "../../io/Serializable.ts";
import type { CharSequence } from "../../lang/CharSequence.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import type { Integer } from "../../lang/Integer.ts";
import { JavaObject } from "../../lang/Object.ts";
import { JavaString } from "../../lang/String.ts";
import { Predicate } from "../function/Predicate.ts";
import type { JavaMap } from "../Map.ts";
import { lazyStream, type Stream } from "../stream/Stream.ts";
import * as Flag from "./flags.ts";
import { namedGroupsOf } from "./match-results.ts";
import { Matcher } from "./Matcher.ts";
import { compile, type Program } from "./program.ts";
import { splitText } from "./split.ts";

export class Pattern extends JavaObject {
  static readonly UNIX_LINES: int = Flag.UNIX_LINES;
  static readonly CASE_INSENSITIVE: int = Flag.CASE_INSENSITIVE;
  static readonly COMMENTS: int = Flag.COMMENTS;
  static readonly MULTILINE: int = Flag.MULTILINE;
  static readonly LITERAL: int = Flag.LITERAL;
  static readonly DOTALL: int = Flag.DOTALL;
  static readonly UNICODE_CASE: int = Flag.UNICODE_CASE;
  static readonly UNICODE_CHARACTER_CLASS: int = Flag.UNICODE_CHARACTER_CLASS;

  readonly $program: Program;
  private readonly source: string;

  private constructor(source: string, flags: int) {
    super();
    this.source = source;
    this.$program = compile(source, flags);
  }

  static compile(regex: string, flags: int = 0): Pattern {
    if (flags & ~Flag.ALL_FLAGS) throw new IllegalArgumentException(`Unknown flag 0x${(flags >>> 0).toString(16)}`);
    return new Pattern(regex, flags);
  }

  static matches(regex: string, input: CharSequence | string): boolean {
    return compile(regex).matches(input.toString());
  }

  static quote(text: string): string {
    return `\\Q${text.replaceAll("\\E", "\\E\\\\E\\Q")}\\E`;
  }

  pattern(): string {
    return this.source;
  }

  flags(): int {
    return this.$program.syntax.flags;
  }

  matcher(input: CharSequence | string): Matcher {
    return new Matcher(this, input);
  }

  split(input: CharSequence | string, limit: int = 0): string[] {
    return arrayOf(JavaString, splitText(this.$program, input.toString(), limit, false));
  }

  splitWithDelimiters(input: CharSequence | string, limit: int): string[] {
    return arrayOf(JavaString, splitText(this.$program, input.toString(), limit, true));
  }

  splitAsStream(input: CharSequence | string): Stream<string> {
    const { $program } = this;
    // The input is read when the stream runs.
    return lazyStream({ [Symbol.iterator]: () => splitText($program, input.toString(), 0, false).values() });
  }

  namedGroups(): JavaMap<string, Integer> {
    return namedGroupsOf(this.$program.syntax);
  }

  asPredicate(): Predicate<string> {
    return Predicate.lambda((text: string) => this.matcher(text).find());
  }

  asMatchPredicate(): Predicate<string> {
    return Predicate.lambda((text: string) => this.$program.matches(text.toString()));
  }

  override toString(): string {
    return this.source;
  }
}
defineClass(Pattern, "java.util.regex.Pattern", { implements: [Serializable] });
