/**
 * Calls the twin of a translated method that can suspend, and makes a generator of each function that then yields.
 *   before:  counter.add(1)                task.run()
 *   after:   yield* counter.add$(1)        yield* invoke(task, "run")
 * Needs: calls of the JDK bound, which does the same for those.
 */
import type * as java from "../../check/tree.ts";
import { rawType } from "../../check/types.ts";
import { expressionPass, type Pass, type Scope } from "../pass.ts";
import { superCall } from "../passes/values/bind-runtime-calls.ts";
import { thisOf } from "../tree/build.ts";
import { where } from "../tree/outline.ts";
import { asOperation, isImmediateArrow, operation, typeValue, withTypeArguments } from "../tree/synthetic.ts";
import { rewrite, type Node } from "../tree/walk.ts";
import { runsAny } from "./polling-loops.ts";
import { invokeDynamically, runSteps, twinName } from "./steps.ts";

const lowerCalls = expressionPass(
  "lowerPauses",
  { acts: where(["call", "lambda"], (e) => e.kind === "lambda" || !!e.pause) },
  (e, scope) => {
    if (e.kind === "call" && e.pause) return callTwin(e, scope);
    if (e.kind === "lambda") return e.suspends ? asGenerator(e, scope) : e;
    const [arrow] = asOperation(e, "immediate")?.operands ?? [];
    if (arrow?.kind !== "lambda" || !isImmediateArrow(arrow)) return e;
    if (runsAny(arrow.body, (node) => !!asOperation(node, "suspend", "yield")))
      return runSteps({ ...e, operands: [asGenerator(arrow, scope)] } as typeof e);
    const inPlace = (inner: java.Expression): java.Expression => {
      const [steps] = asOperation(inner, "suspend", "await")?.operands ?? [];
      return steps ? runSteps(steps, "in place") : inner;
    };
    return rewrite(e, { expression: inPlace });
  },
);

export const lowerPauses: Pass = {
  ...lowerCalls,
  run: (declaration, context) =>
    context.facts.threadUse(declaration.symbol) ? lowerCalls.run(declaration, context) : declaration,
};

function callTwin(e: java.Call, scope: Scope): java.Expression {
  const [name] = scope.facts.methodNames(e.method);
  if (e.pause!.isDynamic) return invokeDynamically(e, name, e.args, scope);
  if (!e.viaSuper) return runSteps(e, e.pause!.waits);
  const bound = superCall(e, twinName(name), e.args);
  if (bound.form === "as") return { ...bound, operands: [runSteps(bound.operands[0], e.pause!.waits)] };
  return runSteps(bound.name === "call" ? bound : withTypeArguments(bound, e.writtenTypeArguments), e.pause!.waits);
}

/** A generator function cannot say `super`. */
function asGenerator(lambda: java.Lambda, { owner, types, facts }: Scope): java.Lambda {
  const body = rewrite(lambda.body as Node, {
    expression(inner) {
      const isOnSuper = inner.kind === "call" && inner.viaSuper;
      const e = isOnSuper ? superCall(inner, facts.methodNames(inner.method)[0], inner.args) : inner;
      const [target, ...args] = asOperation(e, "method")?.operands ?? [];
      if (e.kind !== "synthetic" || !target || !asOperation(target, "keyword", "super")) return e;
      const prototype = operation(
        "property",
        "prototype",
        [typeValue(rawType(owner.symbol.superclass!.symbol), e.span)],
        e,
      );
      const method = operation("property", e.name, [prototype], e);
      return operation("method", "call", [method, thisOf(owner.symbol, types, e.span), ...args], e);
    },
  });
  return { ...lambda, suspends: true, body: body as java.Lambda["body"] };
}
