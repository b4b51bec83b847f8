/**
 * Runs java-parser's grammar on our tokens. Its public API takes only text and throws only prose, so this file, and
 * no other, reaches into its Chevrotain parser. That is why package.json pins the exact version.
 */
import { lexAndParse } from "java-parser";
import { nestedTooDeeply, stackExhausted } from "../../diagnostics/limits.ts";
import { fail, isStackOverflow } from "../failure.ts";
import { MAX_NESTING } from "../limits.ts";
import type { ScannedFile, TokenKind } from "../scan.ts";
import type { Cst, Leaf } from "./cst.ts";
import { DECISIONS } from "./decisions.ts";
import { Lookahead } from "./lookahead.ts";
import { describeMismatch } from "./mismatch.ts";
import { disguise } from "./token-fixes.ts";

interface TokenType {
  readonly name: string;
  readonly tokenTypeIdx: number;
  readonly PATTERN?: unknown;
}

interface ParserToken extends Leaf {
  readonly image: string;
  readonly startOffset: number;
  readonly tokenType: TokenType;
  readonly tokenTypeIdx: number;
}

interface OpenCst extends Cst {
  last: number;
  readonly children: Record<string, (Cst | Leaf)[] | undefined>;
}

type Rule = (() => OpenCst) & { readonly ruleName: string };

/** The members that are replaced while a file is read. */
interface Hooks {
  lookAheadFuncsCache: Map<number, () => unknown>;
  ifStatement: Rule;
  unaryExpressionNotPlusMinus: Rule;
  BACKTRACK_LOOKAHEAD(rule: Rule): boolean;
  cstInvocationStateUpdate(ruleName: string): void;
  cstPostRule(node: OpenCst): void;
  setNodeLocationFromToken(): void;
  setNodeLocationFromNode(): void;
  consumeInternalError(wanted: TokenType): never;
  raiseNoAltException(): never;
}

interface Parser extends Hooks {
  input: readonly ParserToken[];
  /** Of the last token consumed. */
  currIdx: number;
  readonly CST_STACK: OpenCst[];
  readonly tokensMap: Readonly<Record<string, TokenType>>;
  readonly fullRuleNameToShort: Readonly<Record<string, number>>;
  readonly ordinaryCompilationUnit: Rule;
  readonly modularCompilationUnit: Rule;
  readonly unaryExpression: Rule;
  readonly importDeclaration: Rule;
  readonly classBodyDeclaration: Rule;
  readonly interfaceMemberDeclaration: Rule;
  readonly blockStatement: Rule;
}

// An entry point is any method of the parser, and `valueOf` returns the parser itself.
const parser = lexAndParse("", "valueOf").cst as unknown as Parser;

const typesByText = new Map(Object.values(parser.tokensMap).map((type) => [type.PATTERN, type]));
const TYPES_BY_KIND: Readonly<Record<TokenKind, string>> = {
  identifier: "Identifier",
  symbol: "Separators",
  number: "DecimalLiteral",
  char: "CharLiteral",
  string: "StringLiteral",
  textBlock: "TextBlock",
  end: "EOF",
};

/** The file being read. */
let current: { readonly scanned: ScannedFile; readonly ahead: Lookahead } | undefined;

function reading(): NonNullable<typeof current> {
  if (current === undefined) throw new Error("No file is being read");
  return current;
}

const CALL_KEYS: Readonly<Record<string, number>> = { OR: 1 << 8, OPTION: 2 << 8, MANY: 3 << 8 };

function decisionTable(): Hooks["lookAheadFuncsCache"] {
  const table = new Map(parser.lookAheadFuncsCache);
  for (const [place, decide] of Object.entries(DECISIONS)) {
    const [, rule, call, occurrence] = /^(\w+) ([A-Z]+)(\d?)$/.exec(place) ?? [];
    const key = parser.fullRuleNameToShort[rule] | CALL_KEYS[call] | Number(occurrence);
    if (!table.has(key)) throw new Error(`java-parser has no decision ${place}`);
    table.set(key, () => decide(reading().ahead, parser.currIdx + 1));
  }
  return table;
}

/** Reads `else if` in a loop, and lists the links under the first as `elseIf`. */
function chained(ifStatement: Rule): Rule {
  const readChain = (): OpenCst => {
    const head = ifStatement.call(parser);
    const links: OpenCst[] = (head.children.elseIf = []);
    for (let link = head; !link.children.Else && reading().ahead.text(parser.currIdx + 1) === "else";) {
      parser.currIdx++;
      links.push((link = ifStatement.call(parser)));
    }
    head.last = parser.currIdx;
    return head;
  };
  return Object.assign(readChain, { ruleName: ifStatement.ruleName });
}

function mismatch(wanted?: string, rules: readonly Cst[] = parser.CST_STACK): never {
  const { scanned, ahead } = reading();
  return fail(describeMismatch(scanned, ahead, { index: parser.currIdx + 1, rules, wanted }));
}

/** More than any one level of nesting takes, so code that goes deeper is past the limit before its tree is built. */
const RULES_PER_LEVEL = 40;

function tooDeep(): never {
  const { file, tokens } = reading().scanned;
  const { start, end } = tokens[parser.currIdx + 1];
  return fail(nestedTooDeeply({ file, start, end }, MAX_NESTING));
}

const hooks: Hooks = {
  lookAheadFuncsCache: decisionTable(),
  ifStatement: chained(parser.ifStatement),
  // The original refuses `(Integer) ~-x`, and `Lookahead.isCast` has ruled out a leading sign.
  unaryExpressionNotPlusMinus: parser.unaryExpression,
  BACKTRACK_LOOKAHEAD: ({ ruleName }) =>
    ruleName === "isDims"
      ? reading().ahead.isDimension(parser.currIdx + 1)
      : reading().ahead.opensReferencedType(parser.currIdx + 1),
  // The original's `Object.create(null)` makes a hash table of every node's children.
  cstInvocationStateUpdate: (name) => {
    if (parser.CST_STACK.length > MAX_NESTING * RULES_PER_LEVEL) tooDeep();
    parser.CST_STACK.push({ name, children: {}, first: parser.currIdx + 1, last: parser.currIdx });
  },
  cstPostRule: (node) => {
    node.last = parser.currIdx;
  },
  setNodeLocationFromToken: () => {},
  setNodeLocationFromNode: () => {},
  consumeInternalError: ({ PATTERN }) => mismatch(typeof PATTERN === "string" ? PATTERN : "name"),
  raiseNoAltException: () => mismatch(),
};

const originals = Object.fromEntries(Object.keys(hooks).map((name) => [name, parser[name as keyof Hooks]]));

function parserTokens({ tokens }: ScannedFile, ahead: Lookahead): readonly ParserToken[] {
  // The grammar uses offsets only to tell whether the `>` of a shift touch, and takes each to be one character long.
  let startOffset = 0;
  return tokens.map((token, index) => {
    startOffset += index > 0 && tokens[index - 1].end === token.start ? 1 : 2;
    const alias = disguise(ahead, index);
    const tokenType =
      alias === undefined
        ? (typesByText.get(token.text) ?? parser.tokensMap[TYPES_BY_KIND[token.kind]])
        : parser.tokensMap[alias];
    const { tokenTypeIdx } = tokenType;
    return { token, first: index, last: index, image: token.text, startOffset, tokenType, tokenTypeIdx };
  });
}

/** The tree of an `ordinaryCompilationUnit` or a `modularCompilationUnit`. */
export function readGrammar(scanned: ScannedFile): Cst {
  return withParser(scanned, (ahead) => {
    const unit = ahead.isModule() ? parser.modularCompilationUnit() : parser.ordinaryCompilationUnit();
    if (scanned.tokens[unit.last + 1].kind !== "end") mismatch("end of file", [unit]);
    return unit;
  });
}

/** A tree for each import, member and statement of a fragment. */
export function readFragmentGrammar(scanned: ScannedFile, hasOnlyMembers: boolean): Cst[] {
  return withParser(scanned, (ahead) => {
    const nodes: Cst[] = [];
    for (let index = 0; scanned.tokens[index].kind !== "end"; index = parser.currIdx + 1) {
      const text = ahead.text(index);
      const isDefault = scanned.tokens
        .slice(index, ahead.skipModifiers(index))
        .some((token) => token.text === "default");
      if (text === "import") nodes.push(parser.importDeclaration());
      else if (/^(?:\}|else|catch|finally|case)$/.test(text))
        mismatch("}", [{ name: "block", children: {}, first: index, last: index }]);
      else if (lacksResultType(ahead, index))
        mismatch(undefined, [{ name: "typeDeclaration", children: {}, first: index, last: index }]);
      else if (isDefault) nodes.push(parser.interfaceMemberDeclaration());
      else
        nodes.push(
          hasOnlyMembers || ahead.isLooseMember(index) ? parser.classBodyDeclaration() : parser.blockStatement(),
        );
    }
    return nodes;
  });
}

/** What looks like a constructor is a method if its name is in lower case. */
const lacksResultType = (ahead: Lookahead, index: number): boolean =>
  ahead.memberKind(index) === "constructor" &&
  ahead.isLooseMember(index) &&
  /^\p{Ll}/u.test(ahead.text(ahead.skipModifiers(index)));

function withParser<Tree>(scanned: ScannedFile, read: (ahead: Lookahead) => Tree): Tree {
  const ahead = new Lookahead(scanned.tokens);
  current = { scanned, ahead };
  parser.input = parserTokens(scanned, ahead);
  // The parser is shared by all who import java-parser, so it is handed back as it was.
  Object.assign(parser, hooks);
  try {
    return read(ahead);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    const { start, end } = scanned.tokens[parser.currIdx + 1];
    return fail(stackExhausted({ file: scanned.file, start, end }));
  } finally {
    Object.assign(parser, originals);
    parser.input = [];
    current = undefined;
  }
}
