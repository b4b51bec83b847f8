/**
 * A method reference evaluates its receiver once, and rejects null, when it is created (JLS §15.13.3).
 *   before:  current::length
 *   after:   (receiver = nonNull(current), () -> receiver.length())
 */
import { expressionPass } from "../../pass.ts";
import { assign, read } from "../../tree/build.ts";
import { on } from "../../tree/outline.ts";
import { isNeverNull } from "../../tree/queries.ts";
import { checkNonNull, sequence } from "../../tree/synthetic.ts";
import { rewrite } from "../../tree/walk.ts";
import type * as java from "../../../check/tree.ts";
import { isSurelyNonNull } from "../calls/mark-checked-reads.ts";

export const evaluateBoundReceivers = expressionPass("evaluateBoundReceivers", { acts: on("lambda") }, (e, scope) => {
  if (e.kind !== "lambda" || !e.bound) return e;
  const { symbol, value } = e.bound;
  const over = (receiver: java.Expression): java.Expression =>
    rewrite(
      { ...e, bound: undefined },
      { expression: (inner) => (inner.kind === "local" && inner.symbol === symbol ? receiver : inner) },
    );

  const isConstant =
    value.kind === "this" ||
    value.constant !== undefined ||
    (value.kind === "local" && value.isChecked) ||
    (value.kind === "field" && isNeverNull(value) && !scope.facts.isLazy(value.symbol.owner));
  if (isConstant) return over(value);
  scope.explain?.("bound-receiver", e);
  if (value.kind === "local" ? !scope.isReassigned(value.symbol) : isFinalField(value))
    return sequence(checkNonNull(value), over(value));
  const name = value.kind === "field" || value.kind === "local" ? value.symbol.name : "target";
  const held = read(scope.temporary(name, value.type), e.span);
  return sequence(assign(held, isSurelyNonNull(value) ? value : checkNonNull(value)), over(held));
});

/** Once it is found not to be null, it has the value that it keeps. */
const isFinalField = (e: java.Expression): boolean =>
  e.kind === "field" &&
  e.symbol.owner.origin === "source" &&
  e.symbol.modifiers.has("final") &&
  (!e.target || e.target.kind === "this");
