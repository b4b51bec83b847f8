/** Reads text that may be a fragment: imports, members and statements in any order, and a last expression. */
import type { Report } from "../../diagnostics/diagnostic.ts";
import type { CompilationUnit, Import, Member } from "../ast.ts";
import { Context } from "../build/context.ts";
import { member } from "../build/declarations.ts";
import { expression } from "../build/expressions.ts";
import { unplacedStatement, unwrap } from "../build/statements.ts";
import { compilationUnit, importOf } from "../build/unit.ts";
import { SyntaxFailure } from "../failure.ts";
import { chosen, type Cst, has, one, optional } from "../grammar/cst.ts";
import { readFragmentGrammar, readGrammar } from "../grammar/read.ts";
import { Lookahead } from "../grammar/lookahead.ts";
import { endElidedBodies } from "../paste/elided-endings.ts";
import { type ScannedFile, type Token, words } from "../scan.ts";
import { fragmentClass, isMain, type Item } from "./assemble.ts";

/** `run` prints the value of a last expression, and `convert` leaves it as it is. */
export type FragmentUse = "run" | "convert";

interface Reading {
  readonly use: FragmentUse;
  readonly report: Report;
}

export function fileOrFragment(scanned: ScannedFile, use: FragmentUse, report: Report): CompilationUnit {
  // Each attempt meets the same warnings.
  const warned = new Set<number | undefined>();
  const reportOnce: Report = (warning) => {
    if (!warned.has(warning.span?.start)) report(warning);
    warned.add(warning.span?.start);
  };
  return chooseReading(scanned, { use, report: reportOnce });
}

function chooseReading(scanned: ScannedFile, reading: Reading): CompilationUnit {
  const file = attempt(() => compilationUnit(new Context(scanned, reading.report), readGrammar(scanned)));
  if (file instanceof SyntaxFailure) return fragmentOrFailure(scanned, reading, file);
  const [first] = file.classes;
  if (first?.isImplicit) {
    const { members } = first.body;
    const isCompactFile = members.some(isMain);
    if (isCompactFile && needsItsClass(scanned, members)) return { ...file, impliedImports: "silent" };
    const unit = attempt(() => fragment(scanned, reading, isCompactFile));
    return unit instanceof SyntaxFailure ? file : unit;
  }
  if (file.package || file.module) return file;
  const isNested = file.classes.some(({ modifiers }) =>
    modifiers.some(({ keyword }) => OF_NESTED_CLASSES.has(keyword)),
  );
  if (isNested) return fragment(scanned, reading);
  return file.imports.length === 0 ? { ...file, impliedImports: "reported" } : file;
}

const OF_NESTED_CLASSES = words("private protected static");

function attempt(read: () => CompilationUnit): CompilationUnit | SyntaxFailure {
  try {
    return read();
  } catch (error) {
    if (error instanceof SyntaxFailure) return error;
    throw error;
  }
}

/** An error in what begins as a file is worded as for a file, unless the reading as a fragment got further. */
function fragmentOrFailure(scanned: ScannedFile, reading: Reading, asFile: SyntaxFailure): CompilationUnit {
  const { tokens } = scanned;
  const ahead = new Lookahead(tokens);
  if (ahead.isModule() || tokens.some(({ text }) => text === "package")) throw asFile;
  const read = (mended: readonly Token[]): CompilationUnit | SyntaxFailure =>
    attempt(() => fragment({ ...scanned, tokens: mended }, reading));
  const reach = ({ diagnostic }: SyntaxFailure): number => diagnostic.span?.start ?? 0;
  let failure = read(tokens);
  if (!(failure instanceof SyntaxFailure)) return failure;
  const { end } = tokens[tokens.length - 2];
  if (reach(failure) >= end) {
    const closed = read(tokens.toSpliced(-1, 0, symbolAfter(tokens[tokens.length - 2], ";")));
    if (!(closed instanceof SyntaxFailure)) return closed;
    if (reach(closed) < end) failure = closed;
  }
  const parenthesized = withSwitchAsExpression(tokens, ahead);
  const asExpression = parenthesized && read(parenthesized);
  if (asExpression && !(asExpression instanceof SyntaxFailure)) return asExpression;
  let first = 0;
  while (ahead.text(first) === "import")
    first =
      Math.max(
        tokens.findIndex(({ text }, at) => at > first && text === ";"),
        first,
      ) + 1;
  const beginsAsFile = ["class", "interface"].includes(ahead.memberKind(first));
  throw beginsAsFile && reach(failure) <= reach(asFile) ? asFile : failure;
}

const symbolAfter = (token: Token, text: string): Token => ({ ...token, kind: "symbol", text, start: token.end });

/** A `switch` that begins a statement is one, so a last one gets parentheses to be read for its value. */
function withSwitchAsExpression(tokens: readonly Token[], ahead: Lookahead): Token[] | undefined {
  const end = tokens.length - (ahead.text(tokens.length - 2) === ";" ? 2 : 1);
  const start = tokens.findIndex(({ text }, at) => text === "switch" && ahead.groupEnd(ahead.groupEnd(at + 1)) === end);
  if (start === -1) return undefined;
  const opening: Token = { ...tokens[start], text: "(" };
  const closing = [")", ";"].map((text) => symbolAfter(tokens[end - 1], text));
  return [...tokens.slice(0, start), opening, ...tokens.slice(start, end), ...closing, ...tokens.slice(-1)];
}

const REFLECTIVE = words("getStackTrace StackWalker getEnclosingClass getDeclaringClass");
const OF_OBJECT = words("getClass hashCode toString equals clone wait notify notifyAll");

/** Whether a compact source file could tell its instance and its class from top-level functions and variables. */
function needsItsClass({ tokens }: ScannedFile, members: readonly Member[]): boolean {
  const isInClass = ({ start }: Token): boolean =>
    members.some(({ kind, span }) => kind === "classDeclaration" && span.start <= start && start < span.end);
  const usesInstance = tokens.some((token, index) => {
    const { text } = token;
    if (REFLECTIVE.has(text)) return true;
    if (text !== "this" && text !== "super" && !OF_OBJECT.has(text)) return false;
    const [before, after] = [tokens[index - 1]?.text, tokens[index + 1].text];
    if (isInClass(token) || before === "?") return false;
    if (text === "this") return (after !== "." && after !== "::") || tokens[index + 2].text === "new";
    const isSelected = (before === "." || before === "::") && tokens[index - 2].text !== "this";
    return text === "super" || !isSelected;
  });
  // Static fields are set before instance fields, wherever they stand.
  let hasInstanceCode = false;
  for (const each of members) {
    if (each.kind === "method" && each.modifiers.some(({ keyword }) => keyword === "synchronized")) return true;
    if (each.kind !== "field") continue;
    const values = each.declarators.flatMap(({ initializer }) => initializer ?? []);
    const isStatic = each.modifiers.some(({ keyword }) => keyword === "static");
    if (isStatic && hasInstanceCode && values.length > 0) return true;
    hasInstanceCode ||= !isStatic && values.some(({ kind }) => kind !== "literal");
  }
  return usesInstance;
}

function fragment(scanned: ScannedFile, reading: Reading, isCompactFile = false): CompilationUnit {
  const context = new Context(scanned, reading.report);
  const { comments, file, tokens } = context;
  const nodes = readFragmentGrammar(scanned, isCompactFile).filter(({ first }) => context.text(first) !== ";");
  const leadingImports = nodes.findIndex(({ name }) => name !== "importDeclaration");
  const headerEnd = nodes.slice(0, leadingImports === -1 ? undefined : leadingImports).at(-1)?.last;
  const headerComments =
    headerEnd === undefined ? [] : [...comments.allBefore(headerEnd), ...comments.after(headerEnd)];
  const imports: Import[] = [];
  const items: Item[] = [];
  const constructed = {};
  for (const node of nodes) {
    if (node.name === "importDeclaration") {
      imports.push(importOf(context, node));
      comments.carryFrom(node.first);
    } else items.push(context.placed(node, () => item(context, node, node === nodes.at(-1), constructed)));
  }
  const ended = (each: Item): Item => (each.kind === "method" ? endElidedBodies([each], reading.report)[0] : each);
  const span = { file, start: tokens[0].start, end: tokens[tokens.length - 1].end };
  return {
    file,
    headerComments,
    imports,
    impliedImports: "silent",
    classes: [fragmentClass(items.map(ended), span, { isRun: reading.use === "run", isCompactFile })],
    closingComments: comments.allBefore(tokens.length - 1),
  };
}

const EFFECTS = words("assign increment");

function item(context: Context, node: Cst, isLast: boolean, constructed: { name?: string }): Item {
  if (node.name !== "blockStatement") {
    const name = optional(
      optional(optional(node, "constructorDeclaration"), "constructorDeclarator"),
      "simpleTypeName",
    );
    if (name) constructed.name ??= context.text(name.first);
    return member(context, node, constructed.name);
  }
  const statement = unwrap(node);
  if (isLast && statement.name === "returnStatement" && has(statement, "expression") && !returnsBefore(context, node)) {
    const value = expression(context, one(statement, "expression"));
    return { kind: "expression", expression: value, isResult: true, span: context.span(node) };
  }
  if (!isLast || statement.name !== "expressionStatement") return unplacedStatement(context, statement);
  const value = expression(context, chosen(one(statement, "statementExpression")));
  const { start, end } = context.tokens[node.last];
  const hasSemicolon = end > start;
  const isResult = value.kind === "call" || value.kind === "new" ? !hasSemicolon : !EFFECTS.has(value.kind);
  return { kind: "expression", expression: value, isResult, span: context.span(node) };
}

const returnsBefore = ({ tokens }: Context, { first }: Cst): boolean =>
  tokens.slice(0, first).some(({ text }) => text === "return");
