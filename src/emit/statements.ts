import type { Comment, Span, Trivia } from "../syntax/source.ts";
import { unreachable } from "../unreachable.ts";
import { printComments, printTrailingComments } from "./comments.ts";
import { leadingComments } from "./documentation.ts";
import { printExpression, printLeadingExpression } from "./expressions.ts";
import type { Output } from "./output.ts";
import { ASSIGNMENT, COMMA } from "./precedence.ts";
import type { Block, Declarator, Expression, Statement, SwitchCase, Variables } from "./tree.ts";
import { annotationText } from "./types.ts";

type If = Extract<Statement, { kind: "if" }>;
type For = Extract<Statement, { kind: "for" }>;

interface Placed {
  readonly kind?: string;
  readonly span?: Span;
  readonly trivia?: Trivia;
}

const DECLARATIONS: ReadonlySet<unknown> = new Set(["class", "interface", "method", "property", "function"]);

/** Prints a node on lines of its own, with its comments. */
export function printPlaced(out: Output, { kind, span, trivia }: Placed, print: () => void): void {
  if (trivia?.blankLineBefore) out.blankLine();
  else out.breakLine();
  printComments(out, leadingComments(trivia, DECLARATIONS.has(kind)));
  out.from(span, print);
  printTrailingComments(out, trivia?.trailing);
}

export function printStatement(out: Output, statement: Statement): void {
  printPlaced(out, statement, () => printBare(out, statement));
}

/**
 * A body's own leading comments go inside its braces. Its trailing ones follow the braces, unless the block is in the
 * middle of an expression or statement.
 */
export function printBlock(out: Output, block: Block, trailingComments: "inside" | "after" = "after"): void {
  const leading = leadingComments(block.trivia, false);
  const trailing = block.trivia?.trailing ?? [];
  const closing = [...(block.closingComments ?? []), ...(trailingComments === "inside" ? trailing : [])];
  printBraces(out, leading, block.statements, closing);
  if (trailingComments === "after") printTrailingComments(out, trailing);
}

function printBraces(
  out: Output,
  opening: readonly Comment[],
  statements: readonly Statement[],
  closing: readonly Comment[] = [],
): void {
  if (opening.length + closing.length === 0 && statements.every(printsNothing)) return out.write("{}");
  out.write("{");
  out.indented(() => {
    printComments(out, opening);
    for (const statement of statements) printStatement(out, statement);
    printComments(out, closing);
  });
  out.write("}");
}

function printsNothing({ kind, trivia }: Statement): boolean {
  return kind === "empty" && !trivia?.leading.length && !trivia?.trailing.length;
}

function printBare(out: Output, statement: Statement): void {
  switch (statement.kind) {
    case "block":
      return printBraces(out, [], statement.statements, statement.closingComments);
    case "variables":
      printVariables(out, statement);
      return out.write(";");
    case "expression":
      printLeadingExpression(out, statement.expression, COMMA);
      return out.write(";");
    case "if":
      return printIf(out, statement);
    case "while":
      printHead(out, "while (", statement.condition, ")");
      return printBody(out, statement.body);
    case "do":
      out.write("do");
      printBody(out, statement.body, "inside");
      out.writeSpaced("while");
      return printHead(out, " (", statement.condition, ");");
    case "for":
      return printFor(out, statement);
    case "forOf":
      out.write(`for (${statement.keyword} ${statement.binding.name} of `);
      printExpression(out, statement.iterable, ASSIGNMENT);
      out.write(")");
      return printBody(out, statement.body);
    case "switch":
      printHead(out, "switch (", statement.selector, ") {");
      out.indented(() => statement.cases.forEach((clause) => printPlaced(out, clause, () => printCase(out, clause))));
      return out.write("}");
    case "labeled":
      return printLabeled(out, statement.label, statement.body);
    case "break":
    case "continue":
      return out.write(statement.label === undefined ? `${statement.kind};` : `${statement.kind} ${statement.label};`);
    case "return":
    case "throw":
      if (statement.value === undefined) return out.write(`${statement.kind};`);
      return printHead(out, `${statement.kind} `, statement.value, ";");
    case "try": {
      const { body, handler, finalizer } = statement;
      out.write("try ");
      printBlock(out, body, "inside");
      if (handler) {
        out.write(` catch (${handler.binding.name}) `);
        printBlock(out, handler.body, finalizer ? "inside" : "after");
      }
      if (finalizer) {
        out.write(" finally ");
        printBlock(out, finalizer);
      }
      return;
    }
    case "empty":
      return;
    default:
      return unreachable(statement);
  }
}

function printHead(out: Output, before: string, expression: Expression, after: string): void {
  out.write(before);
  printExpression(out, expression);
  out.write(after);
}

/** A body without braces takes a line of its own, so that a stack trace can tell it from the condition. */
function printBody(out: Output, body: Statement, trailingComments: "inside" | "after" = "after"): void {
  if (body.kind === "block") {
    out.write(" ");
    printBlock(out, body, trailingComments);
  } else if (body.kind === "variables" || body.kind === "empty" || body.trivia?.leading.length) {
    printBody(out, braced(body));
  } else {
    out.indented(() => printStatement(out, body));
  }
}

function braced(statement: Statement): Block {
  return { kind: "block", statements: [statement] };
}

/** Follows `else if` in a loop, since such chains can be thousands long. */
function printIf(out: Output, first: If): void {
  const trailing: Comment[] = [];
  for (let branch = first, leading: readonly Comment[] = []; ;) {
    const { span, condition, whenTrue, whenFalse } = branch;
    const keyword = out.open(span);
    out.write("if");
    out.close(keyword);
    out.claimLine(span);
    out.from(span, () => printHead(out, " (", condition, ")"));
    const body = withLeadingComments(whenFalse && endsInOpenIf(whenTrue) ? braced(whenTrue) : whenTrue, leading);
    out.from(span, () => printBody(out, body, whenFalse ? "inside" : "after"));
    if (whenFalse === undefined) break;
    out.writeSpaced("else");
    if (whenFalse.kind !== "if") {
      printBody(out, whenFalse);
      break;
    }
    out.write(" ");
    branch = whenFalse;
    leading = branch.trivia?.leading ?? [];
    trailing.unshift(...(branch.trivia?.trailing ?? []));
  }
  printTrailingComments(out, trailing);
}

function withLeadingComments(statement: Statement, comments: readonly Comment[]): Statement {
  if (comments.length === 0) return statement;
  const { leading = [], trailing = [] } = statement.trivia ?? {};
  return { ...statement, trivia: { blankLineBefore: false, leading: [...comments, ...leading], trailing } };
}

/** Whether an `else` after this statement would attach to an `if` inside it. */
function endsInOpenIf(statement: Statement): boolean {
  for (let last: Statement | undefined = statement; last !== undefined;) {
    if (last.kind === "if") last = last.whenFalse;
    else if (last.kind === "while" || last.kind === "for" || last.kind === "forOf" || last.kind === "labeled") {
      last = last.body;
    } else return false;
  }
  return true;
}

function printFor(out: Output, { initializer, condition, update, body }: For): void {
  out.write("for (");
  if (initializer?.kind === "variables") printVariables(out, initializer);
  else if (initializer) printExpression(out, initializer);
  out.write(";");
  if (condition) printHead(out, " ", condition, "");
  out.write(";");
  if (update) printHead(out, " ", update, "");
  out.write(")");
  const trivia = initializer?.kind === "variables" ? initializer.trivia : undefined;
  printBody(out, withLeadingComments(body, trivia ? [...trivia.leading, ...trivia.trailing] : []));
}

/** No braces may come between a label and its loop, or `continue` could not name it. */
function printLabeled(out: Output, label: string, body: Statement): void {
  printComments(out, body.trivia?.leading);
  out.write(`${label}:`);
  out.claimLine(body.span);
  if (body.kind === "variables" || body.kind === "empty") {
    printBody(out, braced({ ...body, trivia: undefined }));
  } else {
    out.write(" ");
    out.from(body.span, () => printBare(out, body));
  }
  printTrailingComments(out, body.trivia?.trailing);
}

function printCase(out: Output, { test, body }: SwitchCase): void {
  if (test === undefined) out.write("default:");
  else printHead(out, "case ", test, ":");
  const [only] = body;
  if (body.length === 1 && only?.kind === "block") printBody(out, only);
  else if (body.length > 0) out.indented(() => body.forEach((statement) => printStatement(out, statement)));
}

function printVariables(out: Output, { isExported, isAmbient, keyword, declarators }: Variables): void {
  if (isAmbient) out.write("declare ");
  out.write(isExported ? `export ${keyword} ` : `${keyword} `);
  declarators.forEach((declarator, index) => {
    if (index > 0) out.write(", ");
    printDeclarator(out, targetText(declarator), declarator);
  });
}

function targetText({ target, isObjectPattern }: Declarator): string {
  if ("name" in target) return target.name;
  const names = target.map((binding) => binding?.name ?? "").join(", ");
  return isObjectPattern ? `{ ${names} }` : `[${names}]`;
}

/** The part that variables and properties share: `name!: Type = initializer`. */
export function printDeclarator(out: Output, name: string, declarator: Omit<Declarator, "target">): void {
  out.write(name + (declarator.isDefinite ? "!" : "") + annotationText(declarator.type));
  if (declarator.initializer === undefined) return;
  out.write(" = ");
  printExpression(out, declarator.initializer, ASSIGNMENT);
}
