/** Template literals. A long text is a sum of lines: broken where its author broke it, and after each newline. */
import type * as java from "../../check/tree.ts";
import type * as ts from "../../emit/tree.ts";
import { translateExpression } from "./expressions.ts";
import { binary, text } from "./syntax.ts";
import type { Translation } from "./translation.ts";

type Part = string | ts.Expression;

/** A text up to this many characters of Java stays in one piece. */
const SHORT = 80;

const sum = (lines: readonly ts.Expression[]): ts.Expression => lines.reduce((a, b) => binary(a, "+", b));

const linesOf = (value: string): string[] => value.split(/(?<=[^\n]\n+)(?!\n)/);

/** Only a text block can hold a line break of its author's. */
export function translateText({ constant, span }: java.Literal): ts.Expression {
  const value = constant as string;
  return value.length > SHORT / 2 && span.file.text.startsWith('"""', span.start)
    ? sum(linesOf(value).map(text))
    : text(value);
}

export function translateTemplate(operands: readonly java.Expression[], t: Translation): ts.Expression {
  const isLong = operands.reduce((width, { span }) => width + span.end - span.start, 0) > SHORT;
  const lines: Part[][] = [[]];
  operands.forEach((operand, i) => {
    if (isLong && i > 0 && startsLine(operand, operands[i - 1])) lines.push([]);
    piecesOf(translateExpression(operand, t)).forEach((piece, n) => {
      if (n > 0) lines.push([]);
      lines
        .at(-1)!
        .push(...(piece.kind === "template" ? piece.parts : [piece.kind === "string" ? piece.value : piece]));
    });
  });
  const [only] = operands;
  const isConverted = operands.length === 1 && only.kind === "synthetic" && /ToString$|fromCharCode$/.test(only.name);
  return isConverted ? (lines[0][0] as ts.Expression) : sum(lines.map(template));
}

const startsLine = ({ span }: java.Expression, { span: before }: java.Expression): boolean =>
  span.file.text.slice(before.end, span.start).includes("\n");

/** The lines of a text that is broken already; anything else is one piece. */
function piecesOf(e: ts.Expression): ts.Expression[] {
  const isLines =
    e.kind === "binary" && e.operator === "+" && (e.right.kind === "string" || e.right.kind === "template");
  return isLines ? [...piecesOf(e.left), e.right] : [e];
}

function template(pieces: readonly Part[]): ts.Expression {
  const parts: Part[] = [];
  for (const piece of pieces) {
    if (typeof piece === "string" && typeof parts.at(-1) === "string") parts.push((parts.pop() as string) + piece);
    else parts.push(piece);
  }
  const [only] = parts;
  return parts.length === 1 && typeof only === "string" ? text(only) : { kind: "template", parts };
}
