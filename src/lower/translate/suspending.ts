/** Writes the generators of methods and lambdas that can suspend, and what stands under a method's own name. */
import type { MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { VOID } from "../../check/types.ts";
import type * as ts from "../../emit/tree.ts";
import { jdkHasTwin, twinName } from "../suspension/steps.ts";
import { isStatic } from "../tree/queries.ts";
import { contains } from "../tree/walk.ts";
import { block, call, identifier, keyword, member, reference, statement } from "./syntax.ts";
import type { Translation } from "./translation.ts";

/** The result of what stands under the method's own name. */
export function outerResult(method: MethodSymbol, result: ts.Type, { facts, bindings }: Translation): ts.Type {
  return facts.suspendingForm(method) === "promise" ? reference(bindings.global("Promise"), [result]) : result;
}

export const hasTwin = (method: MethodSymbol, t: Translation): boolean =>
  jdkHasTwin(method, t) || !!t.facts.suspendingForm(method);

/** `plain` is the method as it would be if it could not suspend. */
export function withTwin(
  plain: ts.Method,
  symbol: MethodSymbol,
  twinModifiers: ts.Method["modifiers"],
  t: Translation,
): ts.Method[] {
  const { bindings, facts } = t;
  const form = facts.suspendingForm(symbol);
  const name = twinName(plain.name as string);
  const result = reference(bindings.runtime("Steps"), [plain.result!]);
  const twin: ts.Method = { ...plain, modifiers: twinModifiers, name, result, isGenerator: !!plain.body };
  if (form === "twin") return [twin];

  const receiver = isStatic(symbol) ? identifier(bindings.ofClass(symbol.owner)) : keyword("this");
  const steps = call(
    symbol.owner.isFragment ? identifier(bindings.ofTopLevel(name)) : member(receiver, name),
    plain.parameters.map(({ binding, isRest }) =>
      isRest ? { kind: "spread", operand: identifier(binding) } : identifier(binding),
    ),
    plain.typeParameters.map(({ binding }) => reference(binding)),
  );
  const value = call(identifier(bindings.runtime(form === "promise" ? "promised" : "blocking")), [steps]);
  const isVoid = form === "blocking" && symbol.returnType === VOID;
  const body = plain.body && block([isVoid ? statement(value) : { kind: "return", value }]);
  const own = { ...plain, result: outerResult(symbol, plain.result!, t), body };
  return [own, { ...twin, trivia: undefined }];
}

/** Hands the generator for a lambda to the runtime's `helper`, with `this` if it needs that. */
export function generatorFor(lambda: java.Lambda, arrow: ts.Arrow, helper: string, t: Translation): ts.Expression {
  const { body } = arrow;
  const last = (value: ts.Expression): ts.Statement => ({
    ...(lambda.returnType === VOID ? statement(value) : { kind: "return", value }),
    span: value.span,
  });
  const generator: ts.Arrow = {
    ...arrow,
    isGenerator: true,
    result: arrow.result && reference(t.bindings.runtime("Steps"), [arrow.result]),
    body: body.kind === "block" ? body : block([last(body)]),
  };
  const self = contains(lambda.body, (node) => node.kind === "this") ? [keyword("this")] : [];
  return call(identifier(t.bindings.runtime(helper)), [...self, generator]);
}
