/**
 * An array initializer with comments on its rows is a table. Prettier would give each element a line of its own, so
 * the declaration keeps the author's rows and is exempted from formatting.
 */
import type * as ts from "../../emit/tree.ts";

type ArrayLiteral = Extract<ts.Expression, { kind: "array" }>;

/** Sets the rows of the declaration's arrays if it declares a table, and tells whether it does. */
export function keepsRows(node: ts.Statement | ts.Property): boolean {
  const { initializer } = node.kind === "property" ? node : node.kind === "variables" ? node.declarators[0] : {};
  const arrays: ArrayLiteral[] = [];
  if (!initializer || !collectArrays(initializer, arrays)) return false;
  const isTable = (array: ArrayLiteral): boolean =>
    array.elements.some(({ comments }) => comments) && rowsOf(array).some((length) => length > 2);
  if (!arrays.some(isTable)) return false;
  for (const array of arrays) {
    const rows = rowsOf(array);
    if (rows.length > 1 || isTable(array)) array.rows = rows;
  }
  return true;
}

/** False if there is a function, which needs formatting, or a comparison, which needs care at the end of a line. */
function collectArrays(e: ts.Expression, arrays: ArrayLiteral[]): boolean {
  if (e.kind === "array") arrays.push(e);
  if (e.kind === "arrow" || e.kind === "conditional" || (e.kind === "binary" && e.operator.startsWith("<")))
    return false;
  const parts = e.kind === "array" ? e.elements : "args" in e ? e.args : "operand" in e ? [e.operand] : [];
  return parts.every((part) => collectArrays(part, arrays));
}

function rowsOf({ elements }: ArrayLiteral): number[] {
  const rows: number[] = [];
  elements.forEach(({ span }, i) => {
    const previous = elements[i - 1]?.span;
    if (i === 0 || (span && previous && /[\r\n]/.test(span.file.text.slice(previous.end, span.start)))) rows.push(1);
    else rows[rows.length - 1]++;
  });
  return rows;
}
