/** The objects behind lambdas: `Supplier.lambda(() => ...)`, and the static method that makes them. */
import { isUnknown, presumedAncestor } from "../../check/presume/symbols.ts";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { rawType, type JavaType } from "../../check/types.ts";
import type * as ts from "../../emit/tree.ts";
import { lineageOf } from "../facts/source-set.ts";
import { isInterface } from "../tree/queries.ts";
import type { Operation } from "../tree/synthetic.ts";
import { allTypeParameters } from "../type-view.ts";
import { isAbsent } from "../untranslated/absent.ts";
import { translateExpression, translateLambda } from "./expressions.ts";
import { array, block, call, identifier, member, text } from "./syntax.ts";
import type { Translation } from "./translation.ts";

export function hasLambdaFactory(symbol: ClassSymbol, { types, facts }: Translation): boolean {
  const method = types.functionalMethod(symbol);
  if (!method || method.typeParameters.length > 0) return false;
  return (
    symbol.origin === "jdk" ||
    facts.isLambdaTarget(symbol) ||
    !!symbol.annotations?.includes("java.lang.FunctionalInterface")
  );
}

export function translateFunctional(e: Operation, t: Translation): ts.Expression {
  const { type, span } = e;
  const [operand] = e.operands;
  if (type.kind === "class" && isAbsent(type.symbol, t.runtime)) return t.writer.value(type, span);
  if (isUnknown(type)) return translateExpression(operand, t);
  if (type.kind === "class" && (presumedAncestor(type.symbol) || hasLambdaFactory(type.symbol, t))) {
    return call(
      member(t.writer.value(type, span), "lambda"),
      [translateExpression(operand, t)],
      e.typeArguments?.map((argument) => t.writer.type(argument)),
    );
  }
  const { method } = operand as java.Lambda;
  const arrow = { ...translateLambda(operand as java.Lambda, t, true), span: operand.span };
  const interfaces =
    type.kind === "intersection"
      ? type.parts.filter((p) => p.kind === "class" && p.symbol.form === "interface")
      : [type];
  return instantiate(interfaces, method, arrow, t, [t.writer.type(type)]);
}

function instantiate(
  interfaces: readonly JavaType[],
  method: MethodSymbol,
  arrow: ts.Expression,
  t: Translation,
  typeArguments?: ts.Type[],
): ts.Expression {
  const inherited = interfaces
    .flatMap((type) => (type.kind === "class" ? lineageOf(type.symbol) : []))
    .flatMap(({ methods }) => methods);
  // A functional interface may inherit its one method from several interfaces, under several names.
  const implemented = new Set(
    inherited.filter((m) => !m.modifiers.has("abstract")).flatMap((m) => t.facts.overriddenBy(m)),
  );
  const twins = inherited.filter(
    (m) =>
      m.name === method.name &&
      m.modifiers.has("abstract") &&
      m.parameterTypes.length === method.parameterTypes.length &&
      (t.facts.overriddenBy(method).includes(m) || (!implemented.has(m) && !restatesObject(m, t))),
  );
  const names = [...new Set([method, ...twins].flatMap((m) => t.facts.methodNames(m)))];
  const oneOrList = (values: readonly ts.Expression[]): ts.Expression =>
    values.length === 1 ? values[0] : array(values);
  const values = interfaces.map((type) => t.writer.value(type, t.owner.span));
  return call(
    identifier(t.bindings.runtime("lambda")),
    [oneOrList(values), oneOrList(names.map(text)), arrow],
    typeArguments,
  );
}

function restatesObject(method: MethodSymbol, { facts }: Translation): boolean {
  return facts
    .overriddenBy(method)
    .some((m) => !m.owner.superclass && !isInterface(m.owner) && m.modifiers.has("public"));
}

/** `t` sees the interface's type parameters, which the static method declares again. */
export function lambdaFactory(symbol: ClassSymbol, t: Translation): ts.Method {
  const method = t.types.functionalMethod(symbol)!;
  const type = t.types.thisType(symbol);
  const implementation = { name: "implementation" };
  return {
    kind: "method",
    modifiers: ["static"],
    name: "lambda",
    typeParameters: t.writer.parameters(allTypeParameters(symbol)),
    parameters: [{ binding: implementation, type: t.writer.arrow(type, method) }],
    result: t.writer.named(type),
    body: block([{ kind: "return", value: instantiate([rawType(symbol)], method, identifier(implementation), t) }]),
  };
}
