/**
 * A parameter that takes a bare arrow function (facts/call-shapes.ts) makes the object that its caller would have made.
 * It makes one for each call at most, so the lambda keeps a single identity.
 *   before:  void repeat(Runnable step) { step.run(); step.run(); }       Rule(Runnable step) { this.step = step; }
 *   after:   { step = Runnable.lambda(step); step.run(); step.run(); }    { this.step = Runnable.lambda(step); }
 */
import type { LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { memberPass, type Scope } from "../../pass.ts";
import { evaluate, prepend, read } from "../../tree/build.ts";
import { isLoop, readsLocal } from "../../tree/queries.ts";
import { operation, operator } from "../../tree/synthetic.ts";
import { mapUses, type Use } from "../../tree/uses.ts";
import { contains, rewrite, visit } from "../../tree/walk.ts";

export const acceptArrows = memberPass("acceptArrows", {}, (member, scope) => {
  if (member.kind !== "methodDeclaration" || !member.body) return member;
  const arrows = member.parameters.filter((_, i) => scope.facts.takesArrow(member.symbol, i));
  if (arrows.length === 0) return member;
  return { ...member, body: arrows.reduceRight((body, parameter) => adapt(parameter, body, scope), member.body) };
});

const asObject = (value: java.Expression): java.Expression => operation("functional", "", [value], value);

function adapt(parameter: LocalSymbol, body: java.Block, scope: Scope): java.Block {
  const reads: java.Expression[] = [];
  let isPassedOn = false;
  visit(body, (node) => {
    if (node.kind === "local" && node.symbol === parameter) reads.push(node);
    mapUses(node, scope, (value, use) => {
      isPassedOn ||= value.kind === "local" && value.symbol === parameter && takesAsItIs(value, use);
      return value;
    });
  });
  if (reads.length === 0) return body;

  const isReadOnce =
    reads.length === 1 &&
    !contains(body, (node) => (isLoop(node) || node.kind === "lambda") && readsLocal(node, parameter));
  const isNullable = scope.facts.isNullable(parameter);
  if (isReadOnce && isPassedOn) return body;
  if (isReadOnce && !isNullable)
    return rewrite(body, { expression: (e) => (e === reads[0] ? asObject(e) : e) }) as java.Block;
  const value = read(parameter, body.span);
  return prepend([evaluate(operator(isNullable ? "&&=" : "=", [value, asObject(value)], value))], body);
}

/** An arrow would otherwise be taken for another interface, such as `Function` for `UnaryOperator`. */
function takesAsItIs({ type }: java.Expression, use: Use): boolean {
  return !!use.acceptsArrow && type.kind === "class" && use.type.kind === "class" && type.symbol === use.type.symbol;
}
