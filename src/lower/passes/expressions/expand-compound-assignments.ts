/**
 * Spells out `op=`, `++` and `--`, so that later passes see one kind of arithmetic (JLS §15.26.2, §15.14, §15.15).
 *   before:  bytes[next()] += 1.5
 *   after:   (index = next(), bytes[index] = (byte) ((double) bytes[index] + 1.5))
 */
import type * as java from "../../../check/tree.ts";
import { BYTE, CHAR, DOUBLE, INT, LONG, SHORT, VOID } from "../../../check/types.ts";
import { memberPass, type Pass, type Scope } from "../../pass.ts";
import { assign, binary, convertTo, literal, read } from "../../tree/build.ts";
import { on, rewriteAround } from "../../tree/outline.ts";
import { hasEffects } from "../../tree/queries.ts";
import { asOperation, sequence } from "../../tree/synthetic.ts";
import { contains, mapCode, visit, type Node } from "../../tree/walk.ts";
import { isIntegral, rangeOfType } from "../ranges/intervals.ts";

export const expandCompoundAssignments = expansion("expandCompoundAssignments", mayStay);

/** Expands the `++` and `--` that `markRanges` could not prove safe, and those of a `long`, which V8 runs slowly. */
export const expandIncrements = expansion("expandIncrements", (e) => e.cannotOverflow === true && e.type !== LONG);

/** Whether JavaScript's operator does the same, overflow aside. */
function mayStay({ target }: java.Increment): boolean {
  return target.kind !== "element" && (isIntegral(target.type) || target.type === DOUBLE);
}

function expansion(name: string, stays: (e: java.Increment) => boolean): Pass {
  const acts = on("compound", "increment");
  return memberPass(name, { removes: ["compound"], acts }, (member, scope) =>
    mapCode(member, (code) => {
      let discarded: Set<Node> | undefined;
      return rewriteAround(code, acts, {
        expression(e, original) {
          if (e.kind === "compound") return withStableTarget(e.target, scope, (target) => update(target, e, scope));
          if (e.kind !== "increment" || stays(e)) return e;
          const needsOldValue = e.position === "postfix" && !(discarded ??= discardedExpressions(code)).has(original);
          return withStableTarget(e.target, scope, (target) => increment(target, e, needsOldValue, scope));
        },
      });
    }),
  );
}

export function discardedExpressions(code: Node): Set<Node> {
  const discarded = new Set<Node>();
  visit(code, (node) => {
    if (node.kind === "expression") discarded.add(node.expression);
    else if (node.kind === "for") for (const update of node.updates) discarded.add(update);
    else if (node.kind === "lambda" && node.returnType === VOID) discarded.add(node.body);
    else if (discarded.has(node)) for (const step of asOperation(node, "sequence")?.operands ?? []) discarded.add(step);
  });
  return discarded;
}

/** The target is evaluated twice with nothing in between, so only parts with effects need holding. */
function withStableTarget(
  target: java.Variable,
  scope: Scope,
  use: (target: java.Variable) => java.Expression,
): java.Expression {
  const steps: java.Expression[] = [];
  const hold = (name: string, value: java.Expression): java.Expression => {
    const held = read(scope.temporary(name, value.type), value.span);
    steps.push(assign(held, value));
    return held;
  };
  // The first use of a class runs its initializer, which may assign what was read before.
  const initializes = (n: Node): boolean =>
    n.kind === "field" && !n.target && n.symbol.owner !== scope.owner.symbol && scope.facts.isLazy(n.symbol.owner);
  const mayChange = (e: java.Expression): boolean => hasEffects(e) || contains(e, initializes);
  let stable = target;
  if (target.kind === "field" && target.target && hasEffects(target.target)) {
    stable = { ...target, target: hold("target", target.target) };
  } else if (target.kind === "element" && (hasEffects(target.array) || mayChange(target.index))) {
    const isFixed = target.array.kind === "local" && !scope.isReassigned(target.array.symbol);
    const array = isFixed ? target.array : hold("array", target.array);
    stable = { ...target, array, index: hasEffects(target.index) ? hold("index", target.index) : target.index };
  }
  if (steps.length > 0) scope.explain?.("compound-target", target);
  return sequence(...steps, use(stable));
}

type Operation = Pick<java.CompoundAssignment, "operator" | "value" | "operationType">;

function update(
  target: java.Variable,
  { operator, value, operationType }: Operation,
  scope: Scope,
  old: java.Expression = target,
): java.Expression {
  if (operationType.kind !== "primitive") {
    const parts = value.kind === "concat" ? value.parts : [value];
    // Joining the parts would convert the target before the value's later parts run, which only strings cannot tell.
    const isString = scope.view.isSame(target.type, operationType);
    return assign(target, {
      kind: "concat",
      parts: [old, ...(isString ? parts : [value])],
      type: operationType,
      span: target.span,
    });
  }
  const result = binary(operator, convertTo(old, operationType, scope.types), value, operationType);
  return assign(target, convertTo(result, target.type, scope.types));
}

function increment(target: java.Variable, e: java.Increment, needsOldValue: boolean, scope: Scope): java.Expression {
  const primitive = target.type.kind === "primitive" ? target.type : scope.types.unboxed(target.type)!;
  const operationType = primitive === BYTE || primitive === SHORT || primitive === CHAR ? INT : primitive;
  const value = literal(operationType === LONG ? 1n : 1, operationType, e.span);
  const step: Operation = { operator: e.operator === "++" ? "+" : "-", value, operationType };
  if (e.cannotOverflow) {
    // The steps that stand for it cannot overflow either.
    const range = rangeOfType(target.type);
    const stepped = assign(target, { ...binary(step.operator, target, value, target.type), range });
    return needsOldValue ? { ...binary(e.operator === "++" ? "-" : "+", stepped, value, target.type), range } : stepped;
  }
  if (!needsOldValue) return update(target, step, scope);
  if (target.type === INT || target.type === LONG) {
    return binary(e.operator === "++" ? "-" : "+", update(target, step, scope), value, target.type);
  }
  const old = read(scope.temporary("previous", target.type), e.span);
  return sequence(assign(old, target), update(target, step, scope, old), old);
}
