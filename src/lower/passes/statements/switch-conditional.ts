/**
 * Writes a small switch expression over constants as a conditional. The selector is a variable, so reading it for each
 * test cannot be observed, and the first read checks for null as the switch would (JLS §15.28.2).
 *   before:  switch (size) { case 0 -> "none"; case 1, 2 -> "few"; default -> "many"; }
 *   after:   size == 0 ? "none" : size == 1 || size == 2 ? "few" : "many"
 */
import type * as java from "../../../check/tree.ts";
import type { Scope } from "../../pass.ts";
import { anyOf, binary } from "../../tree/build.ts";
import { isReference, isString } from "../../tree/queries.ts";
import { checkNonNull } from "../../tree/synthetic.ts";

/** With more, a `switch` reads better. */
const MOST_TESTS = 3;

export function asConditional(e: java.SwitchExpression, scope: Scope): java.Expression | undefined {
  const { selector, cases, type, span } = e;
  const isEnum = selector.type.kind === "class" && selector.type.symbol.form === "enum";
  if (selector.kind !== "local" || scope.isReassigned(selector.symbol)) return undefined;
  if (isReference(selector.type) && !isEnum && !isString(selector.type)) return undefined;

  const results = cases.map(resultOf).filter((result) => result !== undefined);
  const constants = cases.slice(0, -1).map(({ labels }) => labels.flatMap(constantOf));
  const count = constants.flat().length;
  const endsInDefault = cases.at(-1)?.labels.every(({ kind }) => kind === "default");
  if (!endsInDefault || results.length < cases.length || count === 0 || count > MOST_TESTS) return undefined;
  if (constants.some((values, i) => values.length < cases[i].labels.length)) return undefined;

  const matches = (value: java.Expression): java.Expression => {
    const read = value === constants[0][0] && isReference(selector.type) ? checkNonNull(selector) : selector;
    return binary("==", read, value);
  };
  return constants.reduceRight<java.Expression>(
    (whenFalse, values, i) => ({
      kind: "conditional",
      condition: anyOf(values.map(matches)),
      whenTrue: results[i],
      whenFalse,
      type,
      span,
    }),
    results[results.length - 1],
  );
}

function constantOf(label: java.CaseLabel): java.Expression[] {
  return label.kind === "constant" && label.value.type.kind !== "null" ? [label.value] : [];
}

/** A case with comments keeps its switch. */
function resultOf({ body, trivia }: java.SwitchCase): java.Expression | undefined {
  const [only] = body;
  return body.length === 1 && only.kind === "yield" && !trivia && !only.trivia ? only.value : undefined;
}
