// The characters of a pattern: quotations, comments, and the escapes that stand for one character.
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { isLineTerminator, isWide } from "./char-sets.ts";
import { COMMENTS } from "./flags.ts";
import { PatternSyntaxException } from "./PatternSyntaxException.ts";

/** What is read past the last character. */
export const END = "";

const CONTROLS: Readonly<Record<string, number | undefined>> = { a: 7, e: 27, f: 12, n: 10, r: 13, t: 9 };

export function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

export function isDigit(character: string): boolean {
  return character >= "0" && character <= "9";
}

function isHexDigit(character: string): boolean {
  return /^[\da-f]$/i.test(character);
}

/** Rewrites `\Q...\E` as escapes. The JVM's error indexes count the characters of this form. */
function expandQuotations(pattern: string): string {
  return pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (escape, quoted?: string) =>
    quoted === undefined ? escape : quoted.replace(/[^a-zA-Z\d\x80-\uffff]/g, "\\$&").replace(/^\d/, "\\x3$&"),
  );
}

export class PatternReader {
  flags: number;
  position = 0;
  private readonly pattern: string;
  private readonly characters: readonly string[];

  constructor(pattern: string, flags: number) {
    this.pattern = pattern;
    this.flags = flags;
    this.characters = [...expandQuotations(pattern)];
  }

  /** An error, by default at the character last taken. */
  error(description: string, index: number = this.position - 1): PatternSyntaxException {
    return new PatternSyntaxException(description, this.pattern, index);
  }

  /** A character ahead, even if it is white space or in a comment. */
  peekRaw(offset: number = 0): string {
    return this.characters[this.position + offset] ?? END;
  }

  takeRaw(): string {
    return this.characters[this.position++] ?? END;
  }

  peek(): string {
    while (this.flags & COMMENTS && /[ \t-\r#]/.test(this.peekRaw())) {
      if (this.takeRaw() !== "#") continue;
      while (codeOf(this.peekRaw()) !== 0 && !isLineTerminator(codeOf(this.peekRaw()), this.flags)) this.position++;
    }
    return this.peekRaw();
  }

  take(): string {
    this.peek();
    return this.takeRaw();
  }

  accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  /** The text up to a closing brace, which is taken too. */
  takeBraced(unclosed: string): string {
    const start = this.position;
    for (let next = this.take(); next !== "}"; next = this.take()) if (next === END) throw this.error(unclosed);
    return this.characters.slice(start, this.position - 1).join("");
  }

  /** Whether an escape has taken a character that is not there. */
  isPastEnd(): boolean {
    return this.position > this.characters.length;
  }

  hasWideCharacterFrom(start: number): boolean {
    return this.characters.some((character, index) => index >= start && isWide(codeOf(character)));
  }

  /** The character that an escape stands for, after its backslash. */
  takeEscaped(): number {
    const letter = this.takeRaw();
    switch (letter) {
      case "0":
        return this.takeOctal();
      case "x":
        return this.takeHexadecimal();
      case "u":
        return this.takeUnicode();
      case "c":
        if (this.peekRaw() === END) throw this.error("Illegal control escape sequence");
        return codeOf(this.take()) ^ 64;
      case "N": {
        if (this.take() !== "{") throw this.error("Illegal character name escape sequence");
        const name = this.takeBraced("Unclosed character name escape sequence");
        throw new UnsupportedOperationException(`javats has no character names: write \\N{${name}} as \\x{...}`);
      }
      default: {
        const control = CONTROLS[letter];
        if (control === undefined && /[a-zA-Z\d]/.test(letter)) throw this.error("Illegal/unsupported escape sequence");
        return control ?? codeOf(letter);
      }
    }
  }

  private takeOctal(): number {
    let digits = this.take();
    if (!/[0-7]/.test(digits)) throw this.error("Illegal octal escape sequence");
    const most = digits <= "3" ? 3 : 2;
    while (digits.length < most && /[0-7]/.test(this.peek())) digits += this.take();
    return parseInt(digits, 8);
  }

  private takeHexadecimal(): number {
    if (!this.accept("{")) return this.takeHexDigits(2, "Illegal hexadecimal escape sequence");
    if (!isHexDigit(this.peek())) throw this.error("Illegal hexadecimal escape sequence");
    let value = 0;
    while (isHexDigit(this.peek())) {
      value = value * 16 + parseInt(this.take(), 16);
      if (value > 0x10ffff) throw this.error("Hexadecimal codepoint is too big");
    }
    if (this.take() !== "}") throw this.error("Unclosed hexadecimal escape sequence");
    return value;
  }

  private takeUnicode(): number {
    const takeUnit = (): number => this.takeHexDigits(4, "Illegal Unicode escape sequence");
    const high = takeUnit();
    const afterHigh = this.position;
    if (high >> 10 === 0x36 && this.take() === "\\" && this.take() === "u") {
      const pair = codeOf(String.fromCharCode(high, takeUnit()));
      if (pair > 0xffff) return pair;
    }
    this.position = afterHigh;
    return high;
  }

  private takeHexDigits(count: number, complaint: string): number {
    let digits = "";
    while (digits.length < count) {
      const digit = this.take();
      if (!isHexDigit(digit)) throw this.error(complaint);
      digits += digit;
    }
    return parseInt(digits, 16);
  }
}
