import { defineClass, later } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import type { CharSequence } from "../../lang/CharSequence.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.ts";
import { NullPointerException } from "../../lang/NullPointerException.ts";
import { checkRange } from "../../lang/string-bounds.ts";
import type { StringBuffer } from "../../lang/StringBuffer.ts";
import type { StringBuilder } from "../../lang/StringBuilder.ts";
import { ConcurrentModificationException } from "../ConcurrentModificationException.ts";
import { JavaFunction, type JavaFunctionLike } from "../function/Function.ts";
import type { Stream } from "../stream/Stream.ts";
import { failFastStream } from "./fail-fast-stream.ts";
import { MatchSnapshot } from "./match-results.ts";
import { MatchResult } from "./MatchResult.ts";
import type { NativePattern } from "./native.ts";
import type { Pattern } from "./Pattern.ts";
import { expand, parseTemplate, type Template } from "./replacement.ts";
import { BoundedMatch, Search, type Extent } from "./search.ts";

export class Matcher extends later(() => MatchSnapshot) {
  private parent: Pattern;
  private input: CharSequence | string;
  private text = "";
  private native: NativePattern | null | undefined;
  private from = 0;
  private to = 0;
  private transparent = false;
  private anchoring = true;
  /** Where the next `find` goes on from. */
  private resumeAt = 0;
  private hasSearched = false;
  private appended = 0;
  private changes = 0;
  private lastSearch: Search | undefined;
  /** The pattern of the last search if that ran natively, and so has yet to say what it touched. */
  private unreplayed: Pattern | undefined;
  private failedNatively = false;

  /** Not Java API: a matcher comes from `Pattern.matcher`. */
  constructor(pattern: Pattern, input: CharSequence | string) {
    super(pattern.$program.syntax, null);
    this.parent = pattern;
    this.input = input;
    this.reset();
  }

  static quoteReplacement(text: string): string {
    return text.replace(/[\\$]/g, "\\$&");
  }

  pattern(): Pattern {
    return this.parent;
  }

  toMatchResult(): MatchResult {
    return new MatchSnapshot(this.syntax, this.match);
  }

  usePattern(pattern: Pattern): Matcher {
    if (pattern === null) throw new IllegalArgumentException("Pattern cannot be null");
    this.parent = pattern;
    this.syntax = pattern.$program.syntax;
    this.native = undefined;
    this.forgetGroups();
    this.changes++;
    return this;
  }

  reset(input: CharSequence | string = this.input): Matcher {
    const text = input.toString();
    if (text !== this.text) this.native = undefined;
    this.input = input;
    this.text = text;
    this.match = null;
    this.from = this.resumeAt = this.appended = 0;
    this.to = text.length;
    this.hasSearched = this.failedNatively = false;
    this.changes++;
    return this;
  }

  override group(): string;
  override group(group: int | string): string | null;
  override group(group: int | string = 0): string | null {
    return typeof group === "number" ? this.group_int(group) : this.group_String(group);
  }

  override start_String(name: string): int {
    return this.start_int(this.groupNumber(name));
  }

  override end_String(name: string): int {
    return this.end_int(this.groupNumber(name));
  }

  override group_String(name: string): string | null {
    return this.group_int(this.groupNumber(name));
  }

  matches(): boolean {
    return this.search(this.from, "whole");
  }

  lookingAt(): boolean {
    return this.search(this.from, "prefix");
  }

  find(start?: int): boolean {
    if (start !== undefined) {
      if (start < 0 || start > this.input.toString().length) throw new IndexOutOfBoundsException("Illegal start index");
      return this.reset().search(start, "anywhere");
    }
    const end = this.previousEnd();
    const next = Math.max(end === this.match?.start ? end + 1 : end, this.from);
    if (next <= this.to) return this.search(next, "anywhere");
    this.forgetGroups();
    return false;
  }

  appendReplacement(target: StringBuilder | StringBuffer, replacement: string): Matcher {
    this.current();
    target.append(this.takeReplaced(parseTemplate(replacement, this.syntax)));
    return this;
  }

  appendTail(target: StringBuilder): StringBuilder;
  appendTail(target: StringBuffer): StringBuffer;
  appendTail(target: StringBuilder | StringBuffer): StringBuilder | StringBuffer {
    target.append(this.text.slice(this.appended));
    return target;
  }

  replaceAll(replacement: string): string {
    let template: Template | undefined;
    return this.replace(() => (template ??= parseTemplate(replacement, this.syntax)), true);
  }

  replaceAll_Function(replacer: JavaFunctionLike<MatchResult, string | null>): string {
    return this.replace(this.templatesFrom(replacer), true);
  }

  replaceFirst(replacement: string): string {
    if (replacement === null) throw new NullPointerException("replacement");
    return this.replace(() => parseTemplate(replacement, this.syntax), false);
  }

  replaceFirst_Function(replacer: JavaFunctionLike<MatchResult, string | null>): string {
    return this.replace(this.templatesFrom(replacer), false);
  }

  results(): Stream<MatchResult> {
    return failFastStream(
      () => (this.find() ? this.toMatchResult() : null),
      () => this.changes,
    );
  }

  region(start: int, end: int): Matcher {
    const { length } = this.input.toString();
    if (start < 0 || start > length) throw new IndexOutOfBoundsException("start");
    if (end < 0 || end > length) throw new IndexOutOfBoundsException("end");
    if (start > end) throw new IndexOutOfBoundsException("start > end");
    this.reset();
    this.from = start;
    this.to = end;
    return this;
  }

  regionStart(): int {
    return this.from;
  }

  regionEnd(): int {
    return this.to;
  }

  hasTransparentBounds(): boolean {
    return this.transparent;
  }

  useTransparentBounds(transparent: boolean): Matcher {
    this.transparent = transparent;
    return this;
  }

  hasAnchoringBounds(): boolean {
    return this.anchoring;
  }

  useAnchoringBounds(anchoring: boolean): Matcher {
    this.anchoring = anchoring;
    return this;
  }

  hitEnd(): boolean {
    return this.replayed()?.hitEnd ?? false;
  }

  requireEnd(): boolean {
    return this.replayed()?.requireEnd ?? false;
  }

  override toString(): string {
    const lastMatch = this.match?.group(0) ?? "";
    return `java.util.regex.Matcher[pattern=${this.parent.pattern()} region=${this.from},${this.to} lastmatch=${lastMatch}]`;
  }

  private search(start: int, extent: Extent): boolean {
    const program = this.parent.$program;
    const end = this.previousEnd();
    const search = new Search(this.text, start, extent);
    search.from = this.from;
    search.to = this.to;
    search.transparent = this.transparent;
    search.anchoring = this.anchoring;
    search.end = end;
    if (this.hasSearched) search.previousEnd = end;

    if (this.native === undefined) this.native = program.nativeFor(this.text);
    const native = this.from === 0 && this.to === this.text.length ? this.native : null;
    this.match = native === null ? program.backtrack(search) : native.run(this.text, start, extent);
    this.resumeAt = this.match?.end ?? search.end;
    this.lastSearch = search;
    this.unreplayed = native === null ? undefined : this.parent;
    this.failedNatively = native !== null && this.match === null;
    this.hasSearched = true;
    this.changes++;
    return this.match !== null;
  }

  /** The last search, with all that only the backtracker can tell. */
  private replayed(): Search | undefined {
    if (this.lastSearch !== undefined) this.unreplayed?.$program.backtrack(this.lastSearch);
    this.unreplayed = undefined;
    return this.lastSearch;
  }

  /** After a failure, the JVM goes on from the end of the last part that was matched on its own. */
  private previousEnd(): int {
    return this.failedNatively ? (this.replayed() as Search).end : this.resumeAt;
  }

  private forgetGroups(): void {
    this.match &&= new BoundedMatch(this.text, this.match.start, this.match.end, []);
  }

  private groupNumber(name: string): int {
    if (name === null) throw new NullPointerException("Group name");
    this.current();
    const number = this.syntax.groupNames.get(name);
    if (number === undefined) throw new IllegalArgumentException(`No group with name <${name}>`);
    return number;
  }

  /** The text since the last replacement, and the replacement of this match. */
  private takeReplaced(template: Template): string {
    const match = this.current();
    checkRange(this.appended, match.start, this.text.length, IndexOutOfBoundsException);
    const replaced = this.text.slice(this.appended, match.start) + expand(template, match);
    this.appended = match.end;
    this.changes++;
    return replaced;
  }

  private templatesFrom(replacer: JavaFunctionLike<MatchResult, string | null>): () => Template {
    const mapper = JavaFunction.lambda(nonNull(replacer));
    return () => {
      const { changes } = this;
      const replacement = mapper.apply(this);
      if (changes !== this.changes) throw new ConcurrentModificationException();
      return parseTemplate(nonNull(replacement), this.syntax);
    };
  }

  private replace(template: () => Template, all: boolean): string {
    let result = "";
    for (let found = this.reset().find(); found; found = all && this.find()) result += this.takeReplaced(template());
    return result + this.text.slice(this.appended);
  }
}
defineClass(Matcher, "java.util.regex.Matcher", { implements: [MatchResult] });
