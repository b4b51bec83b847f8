/** Where elided code must have returned a value or set a final field, the body ends in a `throw` instead. */
import type { Report } from "../../diagnostics/diagnostic.ts";
import { elidedEnding } from "../../diagnostics/paste.ts";
import type { Block, Member, Statement, SwitchStatement } from "../ast.ts";
import type { Span } from "../source.ts";
import { ELIDED_MESSAGE, holdsElision } from "./elisions.ts";

export function endElidedBodies(members: Member[], report: Report): Member[] {
  return members.map((member) => {
    if (member.kind !== "method" && member.kind !== "constructor") return member;
    const { body, name } = member;
    if (body === undefined || !holdsElision(body.span) || !completes(body)) return member;
    if (member.kind === "method") {
      if (member.returnType.kind === "primitiveType" && member.returnType.name === "void") return member;
      report(elidedEnding(name.span, name.text, "return a value"));
    } else {
      if (blankFinals(members).every((field) => assigns(body, field))) return member;
      report(elidedEnding(name.span, name.text, "set a final field"));
    }
    return { ...member, body: endingInThrow(body) };
  });
}

function blankFinals(members: readonly Member[]): string[] {
  return members.flatMap((member) => {
    if (member.kind !== "field") return [];
    const keywords = member.modifiers.map(({ keyword }) => keyword);
    if (!keywords.includes("final") || keywords.includes("static")) return [];
    return member.declarators.filter(({ initializer }) => !initializer).map(({ name }) => name.text);
  });
}

function assigns({ span }: Block, field: string): boolean {
  const text = span.file.text.slice(span.start, span.end);
  return (
    /\bthis\s*\(/.test(text) || [...text.matchAll(/([\p{L}\p{N}_$]+)\s*=(?!=)/gu)].some(([, name]) => name === field)
  );
}

/** JLS §14.22, as far as syntax tells. */
function completes(statement: Statement | undefined): boolean {
  switch (statement?.kind) {
    case "return":
    case "throw":
      return false;
    case "block":
      return completes(statement.statements.at(-1));
    case "if":
      return completes(statement.whenTrue) || completes(statement.whenFalse);
    case "synchronized":
      return completes(statement.body);
    case "try":
      return (
        completes(statement.finalizer) && [statement, ...statement.catches].some((clause) => completes(clause.body))
      );
    case "while":
    case "do":
    case "for": {
      const { condition } = statement;
      const isEndless = condition === undefined || (condition.kind === "literal" && condition.value === true);
      return !isEndless || breaks(statement.body);
    }
    case "switch":
      return switchCompletes(statement);
    default:
      return true;
  }
}

function switchCompletes({ cases }: SwitchStatement): boolean {
  const isExhaustive = cases.some(({ labels }) => labels.some(({ kind }) => kind !== "constant"));
  const ends = cases.filter(({ isArrow }, index) => isArrow || index === cases.length - 1);
  return (
    !isExhaustive || ends.some(({ body }) => completes(body.at(-1))) || cases.some(({ body }) => body.some(breaks))
  );
}

/** Whether it holds a `break` that leaves it. */
function breaks(statement: Statement | undefined): boolean {
  switch (statement?.kind) {
    case "break":
      return true;
    case "block":
      return statement.statements.some(breaks);
    case "if":
      return breaks(statement.whenTrue) || breaks(statement.whenFalse);
    case "synchronized":
      return breaks(statement.body);
    case "try":
      return breaks(statement.finalizer) || [statement, ...statement.catches].some(({ body }) => breaks(body));
    default:
      return false;
  }
}

function endingInThrow(body: Block): Block {
  const span: Span = { ...body.span, start: body.span.end - 1 };
  const thrown: Statement = {
    kind: "throw",
    value: {
      kind: "new",
      typeArguments: [],
      type: { kind: "namedType", name: { text: "UnsupportedOperationException", span }, span },
      args: [{ kind: "literal", type: "string", value: ELIDED_MESSAGE, span }],
      span,
    },
    trivia: { blankLineBefore: false, leading: body.closingComments, trailing: [] },
    span,
  };
  return { ...body, statements: [...body.statements, thrown], closingComments: [] };
}
