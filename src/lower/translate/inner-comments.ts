/**
 * Puts the comments from inside a statement or field back beside their operands, which it finds by their spans. One
 * whose operand is gone, or stands where a line break would change the meaning (after `return`, before `!` or `as`,
 * in a template), stays above.
 */
import type * as ts from "../../emit/tree.ts";
import type { Comment } from "../../syntax/source.ts";
import { keepsRows } from "./tables.ts";

type Side = "before" | "after";
type Places = Record<Side, Map<number, ts.Expression>>;

export function withInnerComments<N extends ts.Statement | ts.Property>(node: N): N {
  const { trivia } = node;
  if (!trivia?.leading.some(({ inside }) => inside)) return node;
  const places: Places = { before: new Map(), after: new Map() };
  findPlaces(node, places);
  const leading = trivia.leading.filter((comment) => !attach(comment, places));
  return { ...node, trivia: { ...trivia, leading: keepsRows(node) ? [...leading, PRETTIER_IGNORE] : leading } };
}

const PRETTIER_IGNORE: Comment = {
  style: "line",
  text: "// prettier-ignore",
  blankLineAfter: false,
  isDirective: true,
};

function attach(comment: Comment, places: Places): boolean {
  const { inside } = comment;
  if (!inside) return false;
  const sides: Side[] = inside.endsLine && !inside.beginsLine ? ["after", "before"] : ["before", "after"];
  for (const side of sides) {
    const operand = inside[side].map((offset) => places[side].get(offset)).find((found) => found);
    if (!operand) continue;
    (operand.comments ??= { before: [], after: [] })[side].push(comment);
    return true;
  }
  return false;
}

/** The outermost operand at an offset takes it. */
function findPlaces(value: unknown, places: Places): void {
  if (typeof value !== "object" || value === null) return;
  const node = value as ts.Expression | ts.Statement | ts.Property;
  if (node.kind === "template") return;
  for (const [side, operands] of Object.entries(operandsOf(node)) as [Side, readonly ts.Expression[]][]) {
    for (const operand of operands) {
      const offset = side === "before" ? operand.span?.start : operand.span?.end;
      if (offset !== undefined && !places[side].has(offset)) places[side].set(offset, operand);
    }
  }
  for (const [key, child] of Object.entries(node)) if (!NOT_CODE.has(key)) findPlaces(child, places);
}

const NOT_CODE: ReadonlySet<string> = new Set([
  "span",
  "trivia",
  "comments",
  "closingComments",
  "binding",
  "type",
  "typeArguments",
  "result",
]);

function operandsOf(node: ts.Expression | ts.Statement | ts.Property): Partial<Record<Side, readonly ts.Expression[]>> {
  switch (node.kind) {
    case "call":
    case "new":
      return { before: node.args, after: node.args };
    case "array":
      return { before: node.elements, after: node.elements };
    case "binary":
      return { before: [node.right], after: [node.left, node.right] };
    case "conditional":
      return { before: [node.whenTrue, node.whenFalse], after: [node.condition, node.whenTrue] };
    case "member":
      return { after: [node.object] };
    case "if":
    case "while":
      return { before: [node.condition], after: [node.condition] };
    default:
      return {};
  }
}
