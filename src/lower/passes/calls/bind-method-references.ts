/**
 * A method reference that must check its receiver is a bound method: reading the method fails on null at the same
 * moment. The method must take exactly the lambda's parameters, or TypeScript would infer other types from it.
 *   before:  (nonNull(queue), (run) -> queue.add(run))
 *   after:   queue.add.bind(queue)
 */
import type * as java from "../../../check/tree.ts";
import { expressionPass, type Scope } from "../../pass.ts";
import { isReference } from "../../tree/queries.ts";
import { asOperation, operation } from "../../tree/synthetic.ts";
import { mayBeNative } from "../../type-view.ts";

export const bindMethodReferences = expressionPass("bindMethodReferences", {}, (e, scope) => {
  const steps = asOperation(e, "sequence")?.operands;
  if (steps?.length !== 2 || !asOperation(steps[0], "runtime", "nonNull")) return e;
  const functional = asOperation(steps[1], "functional");
  const lambda = functional?.operands[0] ?? steps[1];
  if (lambda.kind !== "lambda" || !lambda.isMethodReference || lambda.body.kind !== "call") return e;
  const { body } = lambda;
  const name = passesParameters(lambda, body, scope) && soleName(body, scope);
  const variable = body.target && (asOperation(body.target, "nonNull")?.operands[0] ?? body.target);
  if (!name || (variable?.kind !== "local" && variable?.kind !== "field")) return e;
  const bound = operation("method", "bind", [operation("property", name, [body.target!], e), variable], e);
  if (!functional) return bound;
  return lambda.type.kind === "class" && lambda.method.owner.origin === "jdk"
    ? { ...functional, operands: [bound] }
    : e;
});

function passesParameters({ parameters }: java.Lambda, call: java.Call, { view }: Scope): boolean {
  return (
    call.args.length === parameters.length &&
    call.args.every(
      (argument, i) =>
        argument.kind === "local" &&
        argument.symbol === parameters[i] &&
        view.isSame(argument.type, call.parameterTypes[i]),
    )
  );
}

/** The method's name, if TypeScript knows one plain signature under it. */
function soleName({ method, target, viaSuper }: java.Call, { facts, runtime }: Scope): string | undefined {
  if (!target || viaSuper || method.isVarargs || method.typeParameters.length > 0) return undefined;
  if (method.owner.origin === "source") {
    const isPlain = method.parameterTypes.every(
      (type, i) =>
        !isReference(type) || !(facts.isNullable(facts.parameterOf(method, i)!) || facts.takesArrow(method, i)),
    );
    return isPlain ? facts.methodNames(method)[0] : undefined;
  }
  const found = runtime.findMethod(method);
  const isPlain =
    found?.form === "member" &&
    !found.isShared &&
    !method.owner.modifiers.has("final") &&
    !mayBeNative(target.type) &&
    found.parameters.every(({ acceptsNull, acceptsArrow }) => !acceptsNull && !acceptsArrow);
  return isPlain ? found.name : undefined;
}
