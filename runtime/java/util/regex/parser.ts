// Parses a pattern, with the JVM's descriptions and indexes for its errors.
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { isLineTerminator, isWide, literal, wide, type CharSet } from "./char-sets.ts";
import { parseClass, parseSetEscape } from "./class-parser.ts";
import * as Flag from "./flags.ts";
import { codeOf, END, isDigit, PatternReader } from "./pattern-reader.ts";
import { reach, UNBOUNDED, type Anchor, type Syntax, type Tree } from "./tree.ts";

const INLINE_FLAGS: Readonly<Record<string, number | undefined>> = {
  d: Flag.UNIX_LINES,
  i: Flag.CASE_INSENSITIVE,
  x: Flag.COMMENTS,
  m: Flag.MULTILINE,
  s: Flag.DOTALL,
  u: Flag.UNICODE_CASE,
  c: Flag.CANON_EQ,
  U: Flag.UNICODE_CHARACTER_CLASS | Flag.UNICODE_CASE,
};

const ANCHORS: Readonly<Record<string, Anchor | undefined>> = {
  A: "inputStart",
  B: "notWordBoundary",
  G: "previousMatch",
  Z: "lastLineEnd",
  b: "wordBoundary",
  z: "inputEnd",
};

export function parse(pattern: string, flags: number): Syntax {
  return new Parser(pattern, flags & Flag.UNICODE_CHARACTER_CLASS ? flags | Flag.UNICODE_CASE : flags).parse(pattern);
}

/** A long pattern is mostly letters, which share their nodes. */
const letters = /* @__PURE__ */ new Map<CharSet, Tree>();

function letterOf(set: CharSet): Tree {
  let node = letters.get(set);
  if (node === undefined) letters.set(set, (node = { kind: "char", set }));
  return node;
}

function literalRun(codePoints: readonly number[], flags: number): Tree {
  return { kind: "sequence", items: codePoints.map((c) => letterOf(literal(c, flags, true))) };
}

class Parser {
  private readonly reader: PatternReader;
  private readonly groupNames = new Map<string, number>();
  private groupCount = 0;
  private hasWideSet = false;

  constructor(pattern: string, flags: number) {
    this.reader = new PatternReader(pattern, flags);
  }

  parse(pattern: string): Syntax {
    const { reader } = this;
    const isLiteral = (reader.flags & Flag.LITERAL) !== 0;
    const tree = isLiteral ? literalRun(Array.from(pattern, codeOf), reader.flags) : this.parseChoice();
    if (reader.isPastEnd()) throw reader.error("Unescaped trailing backslash");
    if (!isLiteral && reader.peek() !== END) throw reader.error("Unmatched closing ')'");
    const byCodePoints = this.hasWideSet || reader.hasWideCharacterFrom(0);
    return { tree, groupCount: this.groupCount, groupNames: this.groupNames, flags: reader.flags, byCodePoints };
  }

  private parseChoice(): Tree {
    if (this.reader.flags & Flag.CANON_EQ) this.refuseCanonicalEquivalence();
    const items = [this.parseSequence()];
    while (this.reader.accept("|")) items.push(this.parseSequence());
    return items.length === 1 ? items[0] : { kind: "choice", items };
  }

  private refuseCanonicalEquivalence(): never {
    throw new UnsupportedOperationException("javats has no CANON_EQ: normalize the pattern and the input instead");
  }

  private parseSequence(): Tree {
    const { reader } = this;
    const items: Tree[] = [];
    let run: number[] = [];
    let runFlags = reader.flags;
    const endRun = (inRun: boolean = run.length > 1): void => {
      if (run.length > 0) items.push(inRun ? literalRun(run, runFlags) : this.char(literal(run[0], runFlags)));
      run = [];
    };
    for (let next = reader.peek(); next !== END && next !== "|" && next !== ")"; next = reader.peek()) {
      const atom = this.parseAtom();
      if (typeof atom !== "number") {
        endRun();
        if (atom !== undefined) items.push(this.parseQuantifier(atom));
      } else if (/[*+?{]/.test(reader.peek())) {
        endRun();
        items.push(this.parseQuantifier(this.char(literal(atom, reader.flags))));
      } else {
        this.hasWideSet ||= isWide(atom);
        runFlags = reader.flags;
        run.push(atom);
      }
    }
    endRun();
    return items.length === 1 ? items[0] : { kind: "sequence", items };
  }

  private char(set: CharSet): Tree {
    this.hasWideSet ||= !set.narrow;
    return { kind: "char", set };
  }

  private anchor(anchor: Anchor): Tree {
    return { kind: "anchor", anchor, flags: this.reader.flags };
  }

  /** A number is a literal character; undefined is a group that only sets flags. */
  private parseAtom(): Tree | number | undefined {
    const { reader } = this;
    const { flags } = reader;
    if (reader.peek() === "{") return { kind: "sequence", items: [] };
    if (reader.peek() === "\\") return this.parseEscape();
    const character = reader.take();
    switch (character) {
      case "(":
        return this.parseGroup();
      case "[":
        return this.char(parseClass(reader));
      case ".":
        return { kind: "char", set: wide(flags & Flag.DOTALL ? () => true : (c) => !isLineTerminator(c, flags)) };
      case "^":
        return this.anchor(flags & Flag.MULTILINE ? "lineStart" : "inputStart");
      case "$":
        return this.anchor(flags & Flag.MULTILINE ? "lineEnd" : "lastLineEnd");
      case "*":
      case "+":
      case "?":
        reader.peek();
        throw reader.error(`Dangling meta character '${character}'`);
      default:
        return codeOf(character);
    }
  }

  private parseEscape(): Tree | number {
    const { reader } = this;
    const set = parseSetEscape(reader);
    if (set !== undefined) return this.char(set);
    reader.position++;
    if (!/[1-9ABGRXZbkz]/.test(reader.peekRaw())) return reader.takeEscaped();
    const letter = reader.takeRaw();
    if (letter === "b" && reader.peek() === "{" && reader.peekRaw(1) === "g") {
      reader.position += 2;
      if (reader.take() !== "}") throw reader.error("Illegal/unsupported escape sequence");
      return this.anchor("graphemeBoundary");
    }
    const anchor = ANCHORS[letter];
    if (anchor !== undefined) return this.anchor(anchor);
    if (letter === "R") return { kind: "lineBreak" };
    if (letter === "X") return { kind: "grapheme" };
    const index = letter === "k" ? this.parseNamedReference() : this.parseGroupNumber(Number(letter));
    return { kind: "reference", index, flags: reader.flags };
  }

  /** Takes further digits only while they name a group that has been opened. */
  private parseGroupNumber(firstDigit: number): number {
    const { reader } = this;
    let index = firstDigit;
    while (isDigit(reader.peek()) && index * 10 + Number(reader.peek()) <= this.groupCount) {
      index = index * 10 + Number(reader.take());
    }
    return index;
  }

  private parseNamedReference(): number {
    if (this.reader.take() !== "<") throw this.reader.error("\\k is not followed by '<' for named capturing group");
    const name = this.parseGroupName();
    const index = this.groupNames.get(name);
    if (index === undefined) throw this.reader.error(`named capturing group <${name}> does not exist`);
    return index;
  }

  private parseGroupName(): string {
    const { reader } = this;
    let name = reader.take();
    if (!/[a-zA-Z]/.test(name)) throw reader.error("capturing group name does not start with a Latin letter");
    while (/[a-zA-Z\d]/.test(reader.peek())) name += reader.take();
    if (reader.take() !== ">") throw reader.error("named capturing group is missing trailing '>'");
    return name;
  }

  private parseGroup(): Tree | undefined {
    const { reader } = this;
    const outerFlags = reader.flags;
    const group = reader.accept("?") ? this.parseSpecialGroup() : this.parseCapture();
    if (group === undefined) return undefined;
    if (reader.take() !== ")") throw reader.error("Unclosed group");
    reader.flags = outerFlags;
    return group;
  }

  private parseCapture(): Tree {
    return { kind: "group", index: ++this.groupCount, body: this.parseChoice() };
  }

  private parseSpecialGroup(): Tree | undefined {
    const { reader } = this;
    const type = reader.takeRaw();
    switch (type) {
      case "=":
      case "!":
        return { kind: "lookahead", negated: type === "!", body: this.parseChoice() };
      case ">":
        return { kind: "atomic", body: this.parseChoice() };
      case "<":
        return /[=!]/.test(reader.peek()) ? this.parseLookbehind() : this.parseNamedCapture();
      case "$":
      case "@":
        throw reader.error("Unknown group type");
      default: {
        reader.position--;
        this.parseFlags();
        const end = reader.take();
        if (end === ")") return undefined;
        if (end !== ":") throw reader.error("Unknown inline modifier");
        return { kind: "group", index: 0, body: this.parseChoice() };
      }
    }
  }

  private parseNamedCapture(): Tree {
    const name = this.parseGroupName();
    if (this.groupNames.has(name)) throw this.reader.error(`Named capturing group <${name}> is already defined`);
    this.groupNames.set(name, this.groupCount + 1);
    return this.parseCapture();
  }

  private parseLookbehind(): Tree {
    const { reader } = this;
    const negated = reader.take() === "!";
    const byCodePoints = reader.hasWideCharacterFrom(reader.position);
    const body = this.parseChoice();
    if (Number.isNaN(reach(body))) throw reader.error("Look-behind group does not have an obvious maximum length");
    return { kind: "lookbehind", negated, body, byCodePoints };
  }

  private parseFlags(): void {
    const { reader } = this;
    for (let clearing = false; ; reader.position++) {
      const flag = INLINE_FLAGS[reader.peek()];
      if (flag !== undefined) reader.flags = clearing ? reader.flags & ~flag : reader.flags | flag;
      else if (!clearing && reader.peek() === "-") clearing = true;
      else break;
    }
    if (reader.flags & Flag.CANON_EQ) this.refuseCanonicalEquivalence();
  }

  private parseQuantifier(body: Tree): Tree {
    const { reader } = this;
    if (!/[*+?{]/.test(reader.peek())) return body;
    const symbol = reader.take();
    const [min, max] = symbol === "{" ? this.parseCounts() : symbol === "?" ? [0, 1] : [symbol === "+" ? 1 : 0];
    const mode = reader.accept("?") ? "lazy" : reader.accept("+") ? "possessive" : "greedy";
    return { kind: "repeat", body, min, max: max ?? UNBOUNDED, mode, open: max === undefined };
  }

  private parseCounts(): [min: number, max?: number] {
    const { reader } = this;
    if (!isDigit(reader.peekRaw())) throw reader.error("Illegal repetition", reader.position);
    const min = this.parseCount();
    const max = !reader.accept(",") ? min : reader.peek() === "}" ? undefined : this.parseCount();
    const closer = reader.take();
    if (max !== undefined && max < min && closer === "}") throw reader.error("Illegal repetition range");
    if (closer !== "}") throw reader.error("Unclosed counted closure");
    return [min, max];
  }

  private parseCount(): number {
    let count = 0;
    while (isDigit(this.reader.peek())) {
      count = count * 10 + Number(this.reader.take());
      if (count > UNBOUNDED) throw this.reader.error("Illegal repetition range");
    }
    return count;
  }
}
