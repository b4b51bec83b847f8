// Parses what stands for a set of characters: `[...]`, `\d`, `\p{...}`.
import { complement, intersection, literal, range, union, type CharSet } from "./char-sets.ts";
import { codeOf, END, type PatternReader } from "./pattern-reader.ts";
import { keyedProperty, namedProperty, shorthand } from "./properties.ts";

/** A number is one character. */
type Member = CharSet | number;

/** The set of the escape that comes next, if it stands for one. */
export function parseSetEscape(reader: PatternReader): CharSet | undefined {
  const letter = reader.peekRaw(1);
  if (!/^[dswhvp]$/i.test(letter)) return undefined;
  reader.position += 2;
  if (letter === "p") return parseProperty(reader);
  return letter === "P" ? complement(parseProperty(reader)) : shorthand(letter, reader.flags);
}

function parseProperty(reader: PatternReader): CharSet {
  let name: string;
  if (reader.accept("{")) {
    reader.peek();
    name = reader.takeBraced("Unclosed character family");
    if (name === "") throw reader.error("Empty character family");
  } else {
    name = reader.take() || "\0";
  }
  const equals = name.indexOf("=");
  if (equals < 0) {
    const set = namedProperty(name, reader.flags);
    if (set === undefined) throw reader.error(`Unknown character property name {${name}}`);
    return set;
  }
  const [key, value] = [name.slice(0, equals).toLowerCase(), name.slice(equals + 1)];
  const set = keyedProperty(key, value, reader.flags);
  if (set === undefined) throw reader.error(`Unknown Unicode property {name=<${key}>, value=<${value}>}`);
  return set;
}

/** A class, after its opening bracket. Union binds tighter than `&&`, and `^` negates the whole. */
export function parseClass(reader: PatternReader): CharSet {
  const negated = reader.peekRaw() === "^" && reader.accept("^");
  const operands: Member[][] = [[]];
  for (let first = true; first || !reader.accept("]"); first = false) {
    if (reader.peek() === END) throw reader.error("Unclosed character class");
    const members = operands[operands.length - 1];
    if (!acceptIntersection(reader)) members.push(reader.accept("[") ? parseClass(reader) : parseMember(reader));
    else operands.push(/[\]&]/.test(reader.peek()) ? missingOperand(reader, members) : []);
  }
  const set = operands
    .filter((members) => members.length > 0)
    .map((members) => union(members.map((each) => (typeof each === "number" ? literal(each, reader.flags) : each))))
    .reduce(intersection);
  return negated ? complement(set) : set;
}

/** What the JVM takes for the right side of a `&&` that has none. */
function missingOperand(reader: PatternReader, left: readonly Member[]): Member[] {
  const isLatin1 = (member: Member): boolean => typeof member === "number" && member <= 0xff;
  if (left.length === 0) throw reader.error("Bad class syntax");
  if (left.every(isLatin1)) return [...left];
  if (isLatin1(left[left.length - 1])) throw reader.error("Bad intersection syntax");
  return left.slice(-1);
}

function acceptIntersection(reader: PatternReader): boolean {
  const start = reader.position;
  if (reader.accept("&") && reader.accept("&")) return true;
  reader.position = start;
  return false;
}

function parseMember(reader: PatternReader): Member {
  const startsRange = reader.peekRaw(1) === "v" && reader.peekRaw(2) === "-";
  const set = reader.peek() === "\\" && !startsRange ? parseSetEscape(reader) : undefined;
  if (set !== undefined) return set;
  const first = parseCharacter(reader);
  if (reader.peek() !== "-" || /[[\]]/.test(reader.peekRaw(1))) return first;
  reader.take();
  const endsInSet = reader.peek() === "\\" && /[dswhDSWHV]/.test(reader.peekRaw(1));
  if (endsInSet) reader.position += 2;
  const last = endsInSet ? -1 : parseCharacter(reader);
  if (last < first) throw reader.error("Illegal character range");
  return range(first, last, reader.flags);
}

function parseCharacter(reader: PatternReader): number {
  const character = reader.take();
  if (character !== "\\") return codeOf(character);
  // At either end of a range, `\v` is the vertical tab.
  return reader.peekRaw() === "v" && reader.accept("v") ? 0x0b : reader.takeEscaped();
}
