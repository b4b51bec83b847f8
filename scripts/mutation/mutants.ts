/** Seeded changes to Java text. A mutant depends only on the sources, the seed and its own number. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Source {
  readonly path: string;
  readonly text: string;
}

export interface Mutant {
  /** The path of the source that it comes from. */
  readonly origin: string;
  readonly mutation: string;
  readonly bytes: Uint8Array;
}

/** Gives an integer from 0 up to, but not including, `limit`. */
type Random = (limit: number) => number;

function seeded(seed: number, index: number): Random {
  let state = Math.imul(seed, 0x2c1b3c6d) ^ Math.imul(index, 0x297a2d39);
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % Math.max(limit, 1);
  };
}

const MODIFIERS = "public protected private static final abstract default sealed non-sealed native".split(" ");
const TYPES = "int long double char byte boolean void var String Object Integer".split(" ");
const KEYWORD_FAMILIES = [
  "class interface enum record",
  "extends implements super",
  "this super null",
  "break continue return yield throw",
  "if while switch synchronized",
  "+ - * / % << & | ^ && == < = +=",
].map((family) => family.split(" "));
const KEYWORDS = new Set([...MODIFIERS, ...TYPES, ...KEYWORD_FAMILIES.flat(), "new", "for", "else", "case", "try"]);

/** Rough on purpose, so that it shares no fault with the scanner. Each token keeps the space and comments behind it. */
const TOKEN =
  /("""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[\w$]+|->|::|&&|[=+]=|\S)((?:\s|\/\/.*|\/\*[^]*?\*\/)*)/g;

interface Token {
  text: string;
  readonly gap: string;
}

type TokenMutation = (tokens: Token[], random: Random) => void;

const pick = <Item>(items: readonly Item[], random: Random): Item => items[random(items.length)];
const isName = (text: string): boolean => /^[a-z]/.test(text) && !KEYWORDS.has(text);
const isType = (text: string): boolean => /^[A-Z]/.test(text) || TYPES.includes(text);
const isValue = (text: string): boolean => /^["'\d]/.test(text);

/** Replaces one token of a kind with another of the file's, or with one of `extra`. */
const replacing =
  (isOfKind: (text: string) => boolean, extra: readonly string[]): TokenMutation =>
  (tokens, random) => {
    const found = tokens.filter(({ text }) => isOfKind(text));
    if (found.length > 0) pick(found, random).text = random(3) ? pick(found, random).text : pick(extra, random);
  };

const TOKEN_MUTATIONS: Readonly<Record<string, TokenMutation>> = {
  "delete a token": (tokens, random) => void tokens.splice(random(tokens.length), 1),
  "repeat a token": (tokens, random) => {
    const index = random(tokens.length);
    tokens.splice(index, 0, { text: tokens[index].text, gap: " " });
  },
  "swap two tokens": (tokens, random) => {
    const [a, b] = [pick(tokens, random), pick(tokens, random)];
    [a.text, b.text] = [b.text, a.text];
  },
  "replace a name": replacing(isName, ["this", "null", "_", "length"]),
  "replace a type": replacing(isType, TYPES),
  "replace a value": replacing(isValue, ["null", "this", "true", "0L", "() -> {}", "new Object() {}", "int.class"]),
  "replace a modifier": replacing((text) => MODIFIERS.includes(text), [...MODIFIERS, "", "", "", "", "", ""]),
  "replace a keyword": (tokens, random) => {
    const family = pick(KEYWORD_FAMILIES, random);
    replacing((text) => family.includes(text), family)(tokens, random);
  },
};

const LINE_MUTATIONS: Readonly<Record<string, (lines: string[], index: number, random: Random) => void>> = {
  "delete a line": (lines, index) => void lines.splice(index, 1),
  "copy a line": (lines, index, random) => void lines.splice(random(lines.length), 0, lines[index]),
  "move a line": (lines, index, random) => void lines.splice(random(lines.length), 0, ...lines.splice(index, 1)),
};

const MUTATIONS = [...Object.keys(TOKEN_MUTATIONS), ...Object.keys(LINE_MUTATIONS), "truncate", "overwrite bytes"];

function mutate(text: string, mutation: string, random: Random): Uint8Array {
  if (mutation in TOKEN_MUTATIONS) {
    const tokens = [...`;${text}`.matchAll(TOKEN)].map((match): Token => ({ text: match[1], gap: match[2] }));
    const [{ gap: header }] = tokens.splice(0, 1);
    if (tokens.length > 0) TOKEN_MUTATIONS[mutation](tokens, random);
    return Buffer.from(header + tokens.map((token) => token.text + token.gap).join(""));
  }
  if (mutation in LINE_MUTATIONS) {
    const lines = text.split("\n");
    LINE_MUTATIONS[mutation](lines, random(lines.length), random);
    return Buffer.from(lines.join("\n"));
  }
  const bytes = Buffer.from(text);
  if (mutation === "truncate") return bytes.subarray(0, random(bytes.length));
  for (let left = 1 + random(4); left > 0; left--) bytes[random(bytes.length)] = random(random(4) ? 128 : 256);
  return bytes;
}

export function mutantOf(sources: readonly Source[], seed: number, index: number): Mutant {
  const random = seeded(seed, index);
  const { path, text } = pick(sources, random);
  const mutation = pick(MUTATIONS, random);
  return { origin: path, mutation, bytes: mutate(text, mutation, random) };
}

export const sourcesUnder = (folder: string): Source[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".java"))
    .sort()
    .map((name) => ({ path: join(folder, name), text: readFileSync(join(folder, name), "utf8") }));
