/** Which statements of a block name a variable, so that a rule about each variable need not search them all. */
import type { FieldSymbol, LocalSymbol } from "../../check/symbols.ts";
import type { Statement } from "../../check/tree.ts";
import { visit } from "./walk.ts";

type Variable = LocalSymbol | FieldSymbol;

/** Gives the positions, in order, of the statements after `position` that read or assign the variable. */
export type Mentions = (variable: Variable, position: number) => number[];

/** The statements are searched at the first question. */
export function mentionsIn(statements: readonly Statement[]): Mentions {
  let known: ReadonlyMap<Variable, readonly number[]> | undefined;
  return (variable, position) => (known ??= search(statements)).get(variable)?.filter((at) => at > position) ?? [];
}

function search(statements: readonly Statement[]): Map<Variable, number[]> {
  const positions = new Map<Variable, number[]>();
  statements.forEach((statement, position) => {
    visit(statement, (node) => {
      if (node.kind !== "local" && node.kind !== "field") return;
      const found = positions.get(node.symbol);
      if (!found) positions.set(node.symbol, [position]);
      else if (found.at(-1) !== position) found.push(position);
    });
  });
  return positions;
}
