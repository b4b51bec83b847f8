/**
 * A method reference that must check its receiver is a bound method: reading the method fails on null at the same
 * moment. Where TypeScript infers types from it, the method must take exactly the lambda's parameters.
 *   before:  (nonNull(queue), (run) -> queue.add(run))
 *   after:   queue.add.bind(queue)
 */
import type * as java from "../../../check/tree.ts";
import type { JavaType } from "../../../check/types.ts";
import { mentions } from "../../../check/typing/substitution.ts";
import { expressionPass, type Scope } from "../../pass.ts";
import { on } from "../../tree/outline.ts";
import { isReference } from "../../tree/queries.ts";
import { asOperation, operation } from "../../tree/synthetic.ts";
import { mayBeNative } from "../../type-view.ts";

export const bindMethodReferences = expressionPass("bindMethodReferences", { acts: on("lambda") }, (e, scope) => {
  if (e.kind !== "call") return bound(e, () => false, scope);
  const isSettled = (declared: JavaType | undefined, { method }: java.Lambda): boolean => {
    if (e.writtenTypeArguments || e.method.typeParameters.length === 0) return true;
    if (declared?.kind !== "class") return false;
    const args = declared.args.map((a) => (a.kind === "wildcard" ? (a.upper ?? a.lower ?? a) : a));
    const { parameterTypes } = scope.types.memberSignature({ ...declared, args }, method);
    return !parameterTypes.some((type) => mentions(type, e.method.typeParameters));
  };
  const args = e.args.map((value, i) => bound(value, (lambda) => isSettled(e.method.parameterTypes[i], lambda), scope));
  return args.every((value, i) => value === e.args[i]) ? e : { ...e, args };
});

/** `isSettled` says whether the context fixes the types of the parameters. */
function bound(e: java.Expression, isSettled: (lambda: java.Lambda) => boolean, scope: Scope): java.Expression {
  const steps = asOperation(e, "sequence")?.operands;
  if (steps?.length !== 2 || !asOperation(steps[0], "runtime", "nonNull")) return e;
  const functional = asOperation(steps[1], "functional");
  const lambda = functional?.operands[0] ?? steps[1];
  if (lambda.kind !== "lambda" || !lambda.isMethodReference || lambda.body.kind !== "call" || lambda.body.pause)
    return e;
  const { body, parameters, type } = lambda;
  const name = soleName(body, scope);
  const variable = body.target && (asOperation(body.target, "nonNull")?.operands[0] ?? body.target);
  const passesParameters =
    body.args.length === parameters.length &&
    body.args.every((argument, i) => argument.kind === "local" && argument.symbol === parameters[i]);
  if (!name || !passesParameters || (variable?.kind !== "local" && variable?.kind !== "field")) return e;

  const method = operation("method", "bind", [operation("property", name, [body.target!], e), variable], e);
  const isExact = takesExactly(body, scope);
  if (!functional) return isExact || isSettled(lambda) ? method : e;
  if (type.kind !== "class" || lambda.method.typeParameters.length > 0) return e;
  const typeArguments = isExact ? functional.typeArguments : scope.view.argumentsOf(type);
  return { ...functional, operands: [method], typeArguments } as typeof functional;
}

function takesExactly({ method, args, parameterTypes }: java.Call, { view, facts, runtime }: Scope): boolean {
  const isWidened = (i: number): boolean => {
    const own = runtime.findMethod(method)?.parameters[i];
    if (own) return own.acceptsNull || own.acceptsArrow;
    const declared = facts.parameterOf(method, i);
    return !declared || facts.isNullable(declared) || facts.takesArrow(method, i);
  };
  return args.every(({ type }, i) => view.isSame(type, parameterTypes[i]) && !(isReference(type) && isWidened(i)));
}

/** The method's name, if TypeScript knows one plain signature under it. */
function soleName({ method, target, viaSuper }: java.Call, { facts, runtime }: Scope): string | undefined {
  if (!target || viaSuper || method.isVarargs || method.typeParameters.length > 0) return undefined;
  if (mayBeNative(target.type)) return undefined;
  if (method.owner.origin === "source") return facts.methodNames(method)[0];
  const found = runtime.findMethod(method);
  // `Matcher.group` has signatures for its overloads too.
  return found?.form === "member" && !found.isShared && found.name !== "group" ? found.name : undefined;
}
