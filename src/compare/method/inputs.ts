/** The arguments to try: edge values first, then random ones. The same seed gives the same. */
import type { PrimitiveName } from "../../check/types.ts";
import type { ValueType } from "../../lower/static-methods.ts";
import { INTEGER_RANGES, isList, type Value } from "./values.ts";

/** In each list, the ones that matter most come first. */
const FLOATING = [0, NaN, -0, Infinity, -Infinity, 1, -1, 0.1, 0.5, -0.5, 2.5, -2.5, 1e7, 1e21, 2 ** 31, 2 ** 63];
const LETTERS = "a\0\uffff\ud83d Z0\n\u00e9\u00df\u0130\u00a0\u0663\ude00";
const STRINGS = [
  ["", "a", "\u{1f600}", "Hello, World!", " ", " a  b ", "0", "-1", "2147483648", "1.5", "a,b,,", "\0", "\r\n\t"],
  ["\ud83d", "a\ude00\ud83d", "\u00df\u0130\u03a3", "\u00a0e\u0301\u2003", "$&\\.*", "abba", "z".repeat(100)],
].flat();
const ALPHABETS = ["ab", "0123456789-", "abcdefghijklmnopqrstuvwxyzABCXYZ  ", "aB1 ,.-_/()[]{}+*\"'\\\n", LETTERS].map(
  (letters) => [...letters],
);
const WIDE_ALPHABET = ["a", " ", "\u4e2d", "\u{1f600}", "\u{10400}"];

function primitiveEdges(name: PrimitiveName): Value[] {
  if (name === "boolean") return [false, true];
  if (name === "char") return LETTERS.split("").map((letter) => letter.charCodeAt(0));
  if (name === "double") return [...FLOATING, Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE];
  if (name === "float") return [...FLOATING, 3.4028235e38, -3.4028235e38, 1.4e-45].map(Math.fround);
  const [min, max] = INTEGER_RANGES[name];
  const edges = [
    0n,
    max,
    min,
    -1n,
    1n,
    2n,
    10n,
    max - 1n,
    min + 1n,
    32n,
    64n,
    128n,
    65536n,
    2n ** 31n,
    2n ** 53n - 1n,
    2n ** 53n + 1n,
  ];
  return edges.filter((edge) => edge <= max).map((edge) => (name === "long" ? edge : Number(edge)));
}

function edgesOf(type: ValueType): Value[] {
  switch (type.kind) {
    case "primitive":
      return primitiveEdges(type.name);
    case "box":
      return primitiveEdges(type.name).toSpliced(1, 0, null);
    case "string":
      return [STRINGS[0], null, ...STRINGS.slice(1)];
    case "enum":
      return [...type.constants.slice(0, 1), null, ...type.constants.slice(1)];
    case "array":
    case "list": {
      const all = edgesOf(type.element).slice(0, 20);
      const present = all.filter((edge) => edge !== null);
      const pairs = present.slice(0, 4).map((edge) => [edge, edge]);
      return [[], null, present, ...pairs, ...all.map((edge) => [edge])];
    }
    default:
      return [null];
  }
}

/** Each edge in every place at once, then all combinations, those of the earlier edges first. */
function* edgeInputs(types: readonly ValueType[]): Generator<Value[]> {
  const edges = types.map(edgesOf);
  const depth = Math.max(1, ...edges.map(({ length }) => length));
  function* within(level: number, chosen: readonly number[]): Generator<Value[]> {
    if (chosen.length === edges.length) {
      if (chosen.includes(level)) yield chosen.map((index, place) => edges[place][index]);
      return;
    }
    for (let index = 0; index <= level && index < edges[chosen.length].length; index++)
      yield* within(level, [...chosen, index]);
  }
  for (let level = 0; level < depth; level++) yield edges.map((each) => each[level % each.length]);
  for (let level = 1; level < depth; level++) yield* within(level, []);
}

/** Large numbers are what makes a call slow. */
function magnitudeOf(value: Value): number {
  return typeof value === "number" || typeof value === "bigint" ? Math.abs(Number(value)) || 0 : 0;
}

export class Inputs {
  /** No number is greater than this. A `char` is no number here. */
  bound = Infinity;
  private state: bigint;
  private readonly types: readonly ValueType[];
  private readonly edges: Iterator<Value[]>;

  constructor(types: readonly ValueType[], seed: number) {
    this.types = types;
    this.state = BigInt(seed);
    this.edges = edgeInputs(types);
  }

  /** Undefined once they are used up. */
  nextEdge(): Value[] | undefined {
    for (let next = this.edges.next(); !next.done; next = this.edges.next())
      if (next.value.every((value, index) => this.fits(value, this.types[index]))) return next.value;
    return undefined;
  }

  nextRandom(): Value[] {
    return this.types.map((type) => this.value(type, 0));
  }

  private fits(value: Value, type: ValueType): boolean {
    if ("element" in type) return !isList(value) || value.every((item) => this.fits(item, type.element));
    return ("name" in type && type.name === "char") || magnitudeOf(value) <= this.bound;
  }

  /** The upper half of a 64-bit linear congruential generator, with Knuth's constants. */
  private bits(): bigint {
    this.state = BigInt.asUintN(64, this.state * 6364136223846793005n + 1442695040888963407n);
    return this.state >> 32n;
  }

  private below(limit: number): number {
    return Math.floor((Number(this.bits()) / 2 ** 32) * limit);
  }

  private pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  private several<T>(most: number, make: () => T): T[] {
    return Array.from({ length: this.below(most + 1) }, make);
  }

  private value(type: ValueType, depth: number): Value {
    const value = this.below(depth === 0 ? 8 : 24) === 0 ? this.pick(edgesOf(type)) : this.ordinary(type, depth);
    return this.fits(value, type) ? value : this.value(type, depth);
  }

  private ordinary(type: ValueType, depth: number): Value {
    if ("name" in type) return this.primitive(type.name);
    if (type.kind === "enum") return this.pick(type.constants) ?? null;
    if (!("element" in type)) {
      const alphabet = this.pick([...ALPHABETS, WIDE_ALPHABET]);
      return this.several(this.pick([3, 10, 30]), () => this.pick(alphabet)).join("");
    }
    const items = this.several(depth === 0 ? this.pick([3, 8, 20]) : 3, () => this.value(type.element, depth + 1));
    // Searches and merges expect their input in order.
    const isSorted = type.element.kind === "primitive" && this.below(4) === 0;
    return isSorted ? items.sort((a, b) => Number(a) - Number(b)) : items;
  }

  private primitive(name: PrimitiveName): Value {
    if (name === "boolean") return this.below(2) === 0;
    if (name === "char") return this.below(4) === 0 ? this.below(0x10000) : 32 + this.below(95);
    if (name === "float" || name === "double") {
      const fraction = Number(((this.bits() << 32n) | this.bits()) - 2n ** 63n) / 2 ** 63;
      const scale = this.pick([1, 100, 1e6, 2 ** (this.below(240) - 120)]);
      const value = this.below(3) === 0 ? (this.below(81) - 40) / 4 : fraction * scale;
      return name === "float" ? Math.fround(value) : value;
    }
    const width = { byte: 8, short: 16, int: 32, long: 64 }[name];
    const bits = Math.min(width, this.pick([3, 5, 8, 1 + this.below(width), width]));
    const value = BigInt.asIntN(bits, (this.bits() << 32n) | this.bits());
    return name === "long" ? value : Number(value);
  }
}
