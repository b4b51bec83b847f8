import type { FieldSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { VOID, rawType } from "../../check/types.ts";
import type * as ts from "../../emit/tree.ts";
import { unreachable } from "../../unreachable.ts";
import { mayBeNull } from "../passes/typing/fit-types.ts";
import { pathOf } from "../passes/typing/flow-state.ts";
import { believedType } from "../passes/typing/beliefs.ts";
import { superCall } from "../passes/values/bind-runtime-calls.ts";
import { twinName } from "../suspension/steps.ts";
import { isString } from "../tree/queries.ts";
import { asOperation, isImmediateArrow, withTypeArguments, type Operation } from "../tree/synthetic.ts";
import { isExpression } from "../tree/walk.ts";
import { constructorArguments } from "./constructor-tags.ts";
import { explainExpression } from "./explain.ts";
import { translateFunctional } from "./functional.ts";
import { translateLiteral } from "./literals.ts";
import { translateBlock } from "./statements.ts";
import { staticImport } from "./static-imports.ts";
import { generatorFor } from "./suspending.ts";
import { array, binary, call, identifier, keyword, keywordType, member } from "./syntax.ts";
import { translateTemplate, translateText } from "./templates.ts";
import type { Translation } from "./translation.ts";

/** The span lets comments find their operand again. */
export function translateExpression(e: java.Expression, t: Translation): ts.Expression {
  if (t.explain) explainExpression(e, t);
  return Object.assign(translateBare(e, t), { span: e.span });
}

function translateBare(e: java.Expression, t: Translation): ts.Expression {
  const inner = (operand: java.Expression): ts.Expression => translateExpression(operand, t);
  switch (e.kind) {
    case "literal":
      return typeof e.constant === "string" ? translateText(e) : translateLiteral(e, t.bindings);
    case "local":
      return identifier(t.bindings.ofLocal(e.symbol));
    case "this":
      return keyword("this");
    case "field":
      if (e.symbol.owner.isFragment) return identifier(t.bindings.ofTopLevel(fieldName(e.symbol, t)));
      return member(
        e.target ? inner(e.target) : t.writer.value(rawType(e.symbol.owner), e.span),
        fieldName(e.symbol, t),
      );
    case "call": {
      const [plainName] = t.facts.methodNames(e.method);
      const name = e.pause && e.method.owner.origin === "source" ? twinName(plainName) : plainName;
      if (e.viaSuper) return inner(superCallWithTypeArguments(e, name));
      const callee = e.method.owner.isFragment
        ? identifier(t.bindings.ofTopLevel(name))
        : member(e.target ? inner(e.target) : t.writer.value(rawType(e.method.owner), e.span), name);
      return call(
        callee,
        e.args.map(inner),
        e.writtenTypeArguments?.map((type) => t.writer.type(type)),
      );
    }
    case "new": {
      const args = constructorArguments(e.method, e.args.map(inner), t);
      return {
        ...call(
          t.writer.value(e.type, e.span),
          args,
          e.writtenTypeArguments?.map((type) => t.writer.type(type)),
        ),
        kind: "new",
      };
    }
    case "assign":
      return translateAssignment(e, t);
    case "increment":
      return { kind: e.position, operator: e.operator, operand: inner(e.target) };
    case "conditional":
      return {
        kind: "conditional",
        condition: inner(e.condition),
        whenTrue: inner(e.whenTrue),
        whenFalse: inner(e.whenFalse),
      };
    case "lambda":
      return translateLambda(e, t);
    case "synthetic":
      return translateOperation(e as Operation, t);
    default:
      throw new Error(`No pass lowered this ${e.kind} expression`);
  }
}

function superCallWithTypeArguments(e: java.Call, name: string): Operation {
  const bound = superCall(e, name, e.args);
  return bound.name === name ? withTypeArguments(bound, e.writtenTypeArguments) : bound;
}

export function fieldName(symbol: FieldSymbol, { facts, runtime }: Translation): string {
  return symbol.owner.origin === "source" ? facts.fieldName(symbol) : (runtime.findField(symbol)?.name ?? symbol.name);
}

const COMPOUND_OPERATORS: ReadonlySet<string> = new Set([
  "+",
  "-",
  "*",
  "/",
  "%",
  "&",
  "|",
  "^",
  "<<",
  ">>",
  "&&",
  "||",
]);

/** `x = x + y` is written `x += y` again where JavaScript's operator turned out to be enough. */
function translateAssignment({ target, value }: java.Assignment, t: Translation): ts.Expression {
  const place = translateExpression(target, t);
  const isTarget = (e: java.Expression): boolean => pathOf(e) !== undefined && pathOf(e) === pathOf(target);
  const binaryOperation = asOperation(value, "operator");
  if (
    binaryOperation?.operands.length === 2 &&
    COMPOUND_OPERATORS.has(binaryOperation.name) &&
    isTarget(binaryOperation.operands[0])
  ) {
    return binary(place, `${binaryOperation.name}=`, translateExpression(binaryOperation.operands[1], t));
  }
  const template = asOperation(value, "template");
  if (template && isString(target.type) && isTarget(template.operands[0]) && !mayBeNull(template.operands[0], t)) {
    return binary(place, "+=", translateTemplate(template.operands.slice(1), t));
  }
  return binary(place, "=", translateExpression(value, t));
}

/** `statesTypes` is for where nothing gives the parameters a contextual type. */
export function translateLambda(e: java.Lambda, t: Translation, statesTypes = false): ts.Expression {
  const arrow: ts.Arrow = {
    kind: "arrow",
    parameters: e.parameters.map((parameter) => ({
      binding: t.bindings.ofLocal(parameter),
      type: statesTypes ? t.writer.slot(parameter) : undefined,
    })),
    result:
      isImmediateArrow(e) && !isExpression(e.body) && e.returnType !== VOID ? t.writer.type(e.returnType) : undefined,
    body: isExpression(e.body) ? translateExpression(e.body, t) : translateBlock(e.body, t),
  };
  return e.suspends ? generatorFor(e, arrow, isImmediateArrow(e) ? "inline" : "suspending", t) : arrow;
}

function translateOperation(e: Operation, t: Translation): ts.Expression {
  if (e.form === "template") return translateTemplate(e.operands, t);
  if (e.form === "functional") return translateFunctional(e, t);
  const operands = e.operands.map((operand) => translateExpression(operand, t));
  const [first, ...rest] = operands;
  const typeArguments = e.typeArguments?.map((type) => t.writer.type(type));
  switch (e.form) {
    case "runtime":
      return call(identifier(t.bindings.runtime(e.name)), operands, typeArguments);
    case "global": {
      const [object, method] = e.name.split(".");
      const global = identifier(t.bindings.global(object));
      return call(method ? member(global, method) : global, operands);
    }
    case "construct":
      return { ...call(first, rest, typeArguments), kind: "new" };
    case "operator":
      return operands.length === 1
        ? { kind: "prefix", operator: e.name, operand: first }
        : binary(first, e.name, rest[0]);
    case "method":
      return call(member(first, e.name), rest, typeArguments);
    case "imported":
      return call(identifier(t.bindings.mapped(e.name, e.from!)), operands);
    case "staticImport":
      return call(staticImport(e, t), operands, typeArguments);
    case "property":
      return member(first, e.name);
    case "index":
      return { kind: "index", object: first, index: rest[0] };
    case "array":
      return array(operands);
    case "sequence":
      return operands.length === 0 ? keyword("null") : operands.reduce((a, b) => binary(a, ",", b));
    case "immediate":
      return first.kind === "arrow" ? call(first, []) : first;
    case "suspend":
      if (e.name === "yield") return { kind: "prefix", operator: "yield*", operand: first };
      return { kind: "prefix", operator: "await", operand: call(identifier(t.bindings.runtime("promised")), [first]) };
    case "typeValue":
      return t.writer.value(e.of!, e.span);
    case "keyword":
      return keyword(e.name as "super" | "new.target");
    case "fields":
      return {
        kind: "object",
        properties: e.fields!.map((symbol, i) => ({ name: fieldName(symbol, t), value: operands[i] })),
      };
    case "narrowed":
      return first;
    case "spread":
    case "nonNull":
      return { kind: e.form, operand: first };
    case "as":
      return translateAssertion(e, first, t);
    default:
      return unreachable(e.form);
  }
}

/** TypeScript asserts only between types that overlap, so others go by way of `unknown`. */
function translateAssertion(e: Operation, operand: ts.Expression, { writer }: Translation): ts.Expression {
  if (e.name === "nullable") return { kind: "as", operand, type: writer.nullable(e.type) };
  const [value] = e.operands;
  const from = believedType(value);
  const { view } = writer;
  const overlaps =
    from.kind === "primitive" ||
    e.type.kind === "primitive" ||
    view.isAssignable(e.type, from) ||
    view.isAssignable(from, e.type);
  const isDirect = overlaps && value.kind !== "lambda" && !(value.kind === "this" && e.type.kind === "variable");
  return {
    kind: "as",
    operand: isDirect ? operand : { kind: "as", operand, type: keywordType("unknown") },
    type: writer.type(e.type),
  };
}
