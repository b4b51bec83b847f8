/**
 * Takes java-parser's grammar out of its Chevrotain parser. Its public API takes only text and throws only prose, so
 * this file, and no other, reaches into that parser. That is why package.json pins the exact version.
 *
 * The build replaces this module by its value, so a bundle never waits for Chevrotain to analyse the grammar.
 */
import { lexAndParse } from "java-parser";
import { DECISIONS, GATES } from "./decisions.ts";
import type { Choice, Grammar, Part } from "./rules.ts";

interface TokenType {
  readonly name: string;
  readonly tokenTypeIdx: number;
  /** The types that belong to this one, if it is a category. */
  readonly categoryMatches: readonly number[];
  readonly PATTERN?: unknown;
}

interface Production {
  readonly idx: number;
  readonly definition: readonly Production[];
  readonly terminalType?: TokenType;
  readonly nonTerminalName?: string;
}

interface TokenSource {
  LA(distance: number): { readonly tokenTypeIdx: number };
}

interface Parser {
  readonly tokensMap: Readonly<Record<string, TokenType>>;
  readonly fullRuleNameToShort: Readonly<Record<string, number>>;
  readonly lookAheadFuncsCache: ReadonlyMap<number, (this: TokenSource) => number | boolean | undefined>;
  getGAstProductions(): Readonly<Record<string, Production>>;
}

// An entry point is any method of the parser, and `valueOf` returns the parser itself.
const parser = lexAndParse("", "valueOf").cst as unknown as Parser;
const tokenTypes = Object.values(parser.tokensMap);

/** By the class of a production: the call that makes it, and that call's bits in the key of its lookahead. */
const CALLS: Readonly<Record<string, readonly [call: Choice["call"], key: number] | undefined>> = {
  Alternation: ["OR", 1 << 8],
  Option: ["OPTION", 2 << 8],
  Repetition: ["MANY", 3 << 8],
};

// The original refuses `(Integer) ~-x`, and `Lookahead.isCast` has ruled out a leading sign.
const REPLACED_RULES: Readonly<Record<string, string | undefined>> = { unaryExpressionNotPlusMinus: "unaryExpression" };

function extractRules(...roots: readonly string[]): Grammar["rules"] {
  const productions = parser.getGAstProductions();
  const reached = new Set(roots);
  const unusedPlaces = new Set([...Object.keys(DECISIONS), ...Object.keys(GATES)]);

  function partOf(rule: string, production: Production): Part {
    const { idx, definition, terminalType, nonTerminalName } = production;
    if (terminalType !== undefined) {
      const { name, PATTERN, tokenTypeIdx, categoryMatches } = terminalType;
      const text = typeof PATTERN === "string" ? PATTERN : "name";
      return { token: name, text, types: [tokenTypeIdx, ...categoryMatches] };
    }
    if (nonTerminalName !== undefined) {
      const name = REPLACED_RULES[nonTerminalName] ?? nonTerminalName;
      reached.add(name);
      return name;
    }
    const [call, key] = CALLS[production.constructor.name] ?? unsupported(`${production.constructor.name} in ${rule}`);
    const place = `${rule} ${call}${idx || ""}`;
    unusedPlaces.delete(place);
    const branches = (call === "OR" ? definition : [production]).map((branch) => partsOf(rule, branch));
    const starts = place in DECISIONS ? [] : startsOf(place, parser.fullRuleNameToShort[rule] | key | idx, branches);
    return { call, place, branches, starts };
  }

  const partsOf = (rule: string, { definition }: Production): Part[] => definition.map((each) => partOf(rule, each));

  const rules: Record<string, readonly Part[]> = {};
  // Reading a rule adds those that it mentions to the set.
  for (const rule of reached) rules[rule] = partsOf(rule, productions[rule]);
  for (const place of unusedPlaces) unsupported(`no decision ${place}`);
  return rules;
}

/** Asks a choice which branch it takes for each type of token. */
function startsOf(place: string, key: number, branches: readonly unknown[]): number[][] {
  const choose = parser.lookAheadFuncsCache.get(key) ?? unsupported(`no lookahead for ${place}`);
  const starts = branches.map((): number[] => []);
  for (const { tokenTypeIdx } of tokenTypes) {
    const answer = choose.call({
      LA: (distance) => (distance === 1 ? { tokenTypeIdx } : unsupported(`${place}, which one token does not settle`)),
    });
    if (answer !== undefined && answer !== false) starts[answer === true ? 0 : answer].push(tokenTypeIdx);
  }
  return starts;
}

function unsupported(what: string): never {
  throw new Error(`java-parser has ${what}`);
}

export const GRAMMAR: Grammar = {
  rules: extractRules("ordinaryCompilationUnit", "modularCompilationUnit"),
  tokenTypes: tokenTypes.map(({ name, tokenTypeIdx, PATTERN }) => ({
    name,
    number: tokenTypeIdx,
    ...(typeof PATTERN === "string" && { text: PATTERN }),
  })),
};
