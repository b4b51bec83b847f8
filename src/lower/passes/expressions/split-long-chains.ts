/**
 * Cuts a chain of hundreds of calls or wrapped operations into steps, since engines, tsc and prettier follow each link
 * by recursion. A link's first operand is evaluated before all else in it (JLS §15.7.1, §15.12.4), so the order holds.
 *   before:  builder.add(1) ... .add(1000)
 *   after:   (part = builder.add(1) ... .add(25), part2 = part.add(26) ... .add(50), ... , part39.add(976) ...)
 */
import type * as java from "../../../check/tree.ts";
import { FLOAT, INT, LONG } from "../../../check/types.ts";
import { memberPass, type Scope } from "../../pass.ts";
import { assign, read } from "../../tree/build.ts";
import { nodesIn } from "../../tree/outline.ts";
import { sequence } from "../../tree/synthetic.ts";
import { contains, isExpression, mapChildren, mapCode, type Node } from "../../tree/walk.ts";

/** No chain that a person wrote is this long. */
const LONGEST_WHOLE = 150;
/** tsc takes more than linear time to narrow through `&&` and `||`. */
const LONGEST_TEST = 300;
const STEP = 25;

export const splitLongChains = memberPass("splitLongChains", { needsGone: ["compound"] }, (member, scope) =>
  mapCode(member, (code) => (nodesIn(code, "call", "binary").length > LONGEST_WHOLE ? split(code, scope) : code)),
);

function split(node: Node, scope: Scope): Node {
  const inner = (child: Node): Node => split(child, scope);
  // A variable may be a target, which a sequence cannot be, so a chain ends in something else.
  if (!isExpression(node) || node.kind === "field" || node.kind === "element" || !firstOperand(node)) {
    return mapChildren(node, inner);
  }
  const links: java.Expression[] = [];
  for (let link: java.Expression | undefined = node; link; link = firstOperand(link)) links.push(link);
  // A step would hide from tsc what a test has assigned or shown of a type.
  const cutsTests = links.filter(isLogical).length > LONGEST_TEST && !contains(node, informs);
  const counts = (link: java.Expression): boolean => nests(link) || (cutsTests && isLogical(link));
  const isLong = links.filter(counts).length > LONGEST_WHOLE;

  const steps: java.Expression[] = [];
  let original = links.pop()!;
  let value = mapChildren(original, inner);
  let length = 0;
  for (const link of links.reverse()) {
    if (isLong && length >= STEP && counts(original)) {
      const part = read(scope.temporary("part", value.type), value.span);
      steps.push(assign(part, value));
      [value, length] = [part, 0];
    }
    const [operand, replacement] = [original, value];
    value = mapChildren(link, (child) => (child === operand ? replacement : inner(child)));
    original = link;
    if (counts(link)) length++;
  }
  return sequence(...steps, value);
}

function firstOperand(e: java.Expression): java.Expression | undefined {
  if (e.constant !== undefined) return undefined;
  if (e.kind === "call" || e.kind === "field") return e.target;
  if (e.kind === "element") return e.array;
  if (e.kind === "convert" || e.kind === "cast") return e.operand;
  return e.kind === "binary" ? e.left : undefined;
}

const isLogical = (e: java.Expression): boolean => e.kind === "binary" && (e.operator === "&&" || e.operator === "||");

const informs = ({ kind }: Node): boolean => kind === "assign" || kind === "instanceof";

/** Whether the link becomes a call. JavaScript's own operators make a flat chain. */
function nests(e: java.Expression): boolean {
  if (e.kind !== "binary") return e.kind === "call";
  return e.type === FLOAT || ((e.type === INT || e.type === LONG) && /^(?:[*/%]|<<|>>>)$/.test(e.operator));
}
