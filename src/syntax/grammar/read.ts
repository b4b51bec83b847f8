/** Follows java-parser's grammar over our tokens, in one loop that needs no stack. */
import { nestedTooDeeply } from "../../diagnostics/limits.ts";
import { fail } from "../failure.ts";
import { MAX_NESTING } from "../limits.ts";
import type { ScannedFile, TokenKind } from "../scan.ts";
import { type Cst, has } from "./cst.ts";
import { GRAMMAR } from "./java-parser.ts";
import { Lookahead } from "./lookahead.ts";
import { describeMismatch, type Mismatch } from "./mismatch.ts";
import { entryOf, type Step } from "./steps.ts";
import { disguise } from "./token-fixes.ts";

const typesByName = new Map(GRAMMAR.tokenTypes.map(({ name, number }) => [name, number]));
const typesByText = new Map(GRAMMAR.tokenTypes.map(({ text, number }) => [text, number]));
const TYPES_BY_KIND: Readonly<Record<TokenKind, string>> = {
  identifier: "Identifier",
  symbol: "Separators",
  number: "DecimalLiteral",
  char: "CharLiteral",
  string: "StringLiteral",
  textBlock: "TextBlock",
  end: "EOF",
};

/** More than any one level of nesting takes, so code that goes deeper is past the limit before its tree is built. */
const RULES_PER_LEVEL = 40;

interface OpenCst extends Cst {
  last: number;
  firstChild: OpenCst | undefined;
  nextSibling: OpenCst | undefined;
}

const openNode = (name: string, index: number, isLeaf: boolean): OpenCst => ({
  name,
  first: index,
  last: index,
  isLeaf,
  firstChild: undefined,
  nextSibling: undefined,
});

function tokenTypes({ tokens }: ScannedFile, ahead: Lookahead): Uint16Array {
  const types = new Uint16Array(tokens.length);
  for (let index = 0; index < tokens.length; index++) {
    const { kind, text } = tokens[index];
    const alias = disguise(ahead, index);
    types[index] =
      (alias === undefined ? typesByText.get(text) : undefined) ?? typesByName.get(alias ?? TYPES_BY_KIND[kind])!;
  }
  return types;
}

class Reader {
  readonly ahead: Lookahead;
  private readonly scanned: ScannedFile;
  private readonly types: Uint16Array;

  constructor(scanned: ScannedFile) {
    this.scanned = scanned;
    this.ahead = new Lookahead(scanned.tokens);
    this.types = tokenTypes(scanned, this.ahead);
  }

  /** Reads a rule from the token at `index` on. */
  read(rule: string, index: number): Cst {
    const { types, ahead } = this;
    let node = openNode(rule, index, false);
    // The rules being read, and for each but the outermost, the step that called it.
    const open = [node];
    const callers: Step[] = [];
    let lastChild: OpenCst | undefined;
    let step = entryOf(rule);
    for (;;) {
      const { kind } = step;
      if (kind === "choice") {
        const answer = step.decide === undefined ? step.branchByType[types[index]] - 1 : step.decide(ahead, index);
        const branch = typeof answer === "number" ? answer : answer ? 0 : -1;
        const isTaken = branch >= 0 && (step.gate === undefined || step.gate(ahead, index, open));
        step = (isTaken ? step.branches[branch] : step.next) ?? this.mismatch({ index, rules: open });
      } else if (kind === "end") {
        node.last = index - 1;
        const caller = callers.pop();
        if (caller === undefined) return node;
        lastChild = open.pop();
        const continuesChain = node.name === "ifStatement" && ahead.text(index) === "else" && !has(node, "Else");
        // An `else if` becomes the next sibling of its `if`, so that a chain adds no depth.
        step = continuesChain ? caller : caller.next!;
        if (continuesChain) index++;
        node = open[open.length - 1];
      } else {
        const child = openNode(step.name, index, kind === "token");
        if (lastChild === undefined) node.firstChild = child;
        else lastChild.nextSibling = child;
        if (kind === "token") {
          if (step.branchByType[types[index]] === 0) this.mismatch({ index, rules: open, wanted: step.wanted });
          index++;
          lastChild = child;
          step = step.next!;
        } else {
          if (open.length > MAX_NESTING * RULES_PER_LEVEL) this.tooDeep(index);
          open.push((node = child));
          callers.push(step);
          lastChild = undefined;
          step = step.entry ??= entryOf(step.name);
        }
      }
    }
  }

  mismatch(mismatch: Mismatch): never {
    return fail(describeMismatch(this.scanned, this.ahead, mismatch));
  }

  private tooDeep(index: number): never {
    const { file, tokens } = this.scanned;
    return fail(nestedTooDeeply({ file, start: tokens[index].start, end: tokens[index].end }, MAX_NESTING));
  }
}

/** The tree of an `ordinaryCompilationUnit` or a `modularCompilationUnit`. */
export function readGrammar(scanned: ScannedFile): Cst {
  const reader = new Reader(scanned);
  const unit = reader.read(reader.ahead.isModule() ? "modularCompilationUnit" : "ordinaryCompilationUnit", 0);
  const index = unit.last + 1;
  if (scanned.tokens[index].kind !== "end") reader.mismatch({ index, rules: [unit], wanted: "end of file" });
  return unit;
}

/** A tree for each import, member and statement of a fragment. */
export function readFragmentGrammar(scanned: ScannedFile, hasOnlyMembers: boolean): Cst[] {
  const reader = new Reader(scanned);
  const { ahead } = reader;

  function ruleAt(index: number): string {
    const text = ahead.text(index);
    if (text === "import") return "importDeclaration";
    if (/^(?:\}|else|catch|finally|case)$/.test(text)) {
      reader.mismatch({ index, rules: [{ name: "block", first: index }], wanted: "}" });
    }
    if (lacksResultType(ahead, index)) reader.mismatch({ index, rules: [{ name: "typeDeclaration", first: index }] });
    const modifiers = scanned.tokens.slice(index, ahead.skipModifiers(index));
    if (modifiers.some((token) => token.text === "default")) return "interfaceMemberDeclaration";
    return hasOnlyMembers || ahead.isLooseMember(index) ? "classBodyDeclaration" : "blockStatement";
  }

  const nodes: Cst[] = [];
  for (let index = 0; scanned.tokens[index].kind !== "end"; index = nodes[nodes.length - 1].last + 1) {
    nodes.push(reader.read(ruleAt(index), index));
  }
  return nodes;
}

/** What looks like a constructor is a method if its name is in lower case. */
const lacksResultType = (ahead: Lookahead, index: number): boolean =>
  ahead.memberKind(index) === "constructor" &&
  ahead.isLooseMember(index) &&
  /^\p{Ll}/u.test(ahead.text(ahead.skipModifiers(index)));
