/**
 * Writes hundreds of `else if` as the cases of one switch, which tries its tests in the same order. Engines parse such
 * a chain by recursion, and tsc gives up on a function where 2,000 tests lead to one place (TS2563).
 *   before:  if (a) f(); else if (b) g(); ... else h();
 *   after:   switch (true) { case a -> f(); case b -> g(); ... default -> h(); }
 * A chain stays if a branch has a `break`, or if a test could tell tsc something that the later ones need.
 * Needs: patterns lowered, and switches not yet.
 */
import type * as java from "../../../check/tree.ts";
import { BOOLEAN } from "../../../check/types.ts";
import { memberPass } from "../../pass.ts";
import { literal } from "../../tree/build.ts";
import { nodesIn } from "../../tree/outline.ts";
import { breaksOut } from "../../tree/queries.ts";
import { contains, mapChildren, mapCode, type Node } from "../../tree/walk.ts";

const LONGEST_CHAIN = 500;

export const flattenLongChoices = memberPass("flattenLongChoices", { needsGone: ["switchExpression"] }, (member) =>
  mapCode(member, (code) => (nodesIn(code, "if").length > LONGEST_CHAIN ? flatten(code) : code)),
);

/** `isLink` tells that the node continues a chain which has been judged already. */
function flatten(node: Node, isLink = false): Node {
  const next = node.kind === "if" ? node.whenFalse : undefined;
  const flat = node.kind === "if" && next && !isLink ? asSwitch(node) : undefined;
  return mapChildren(flat ?? node, (child) => flatten(child, !flat && child === next));
}

function asSwitch(first: java.If): java.SwitchStatement | undefined {
  const branches: java.If[] = [];
  let rest: java.Statement | undefined = first;
  for (; rest?.kind === "if"; rest = rest.whenFalse) branches.push(rest);
  if (branches.length <= LONGEST_CHAIN || branches.some(({ condition }) => informs(condition))) return undefined;

  const cases = branches.map(({ condition, whenTrue, span, trivia }, i): java.SwitchCase => {
    const labels: java.CaseLabel[] = [{ kind: "constant", value: condition }];
    return { labels, isArrow: true, body: [whenTrue], span, trivia: i > 0 ? trivia : undefined };
  });
  if (rest) cases.push({ labels: [{ kind: "default" }], isArrow: true, body: [rest], span: rest.span });
  if (cases.some(({ body }) => breaksOut(body))) return undefined;
  const { span, trivia } = first;
  return { kind: "switch", selector: literal(true, BOOLEAN, span), cases, span, trivia };
}

const informs = (condition: java.Expression): boolean =>
  condition.constant !== undefined || contains(condition, ({ kind }) => kind === "assign" || kind === "instanceof");
