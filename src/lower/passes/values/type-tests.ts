/**
 * `instanceof` and class literals (JLS §15.20.2, §15.8.2).
 *   before:  item instanceof String        item instanceof Object[]
 *   after:   typeof item === "string"      isInstance(item, arrayType(JavaObject))
 */
import type { ClassSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { BOOLEAN, erase, NULL, rawType, type JavaType } from "../../../check/types.ts";
import { expressionPass, type Scope } from "../../pass.ts";
import { literal, nullLiteral } from "../../tree/build.ts";
import { on } from "../../tree/outline.ts";
import { isObject, isString } from "../../tree/queries.ts";
import { asOperation, assertType, keeping, operator, runtimeCall, typeValue } from "../../tree/synthetic.ts";
import { MARKER_INTERFACES } from "../../type-view.ts";
import { absence, isAbsent, presentSuperclass } from "../../untranslated/absent.ts";
import { stubValue } from "../../untranslated/stubs.ts";

export const lowerTypeTests = expressionPass(
  "lowerTypeTests",
  { removes: ["instanceof", "classLiteral"], acts: on("instanceof", "classLiteral", "unary") },
  (e, scope) => {
    if (e.kind === "instanceof") return typeTest(e, scope);
    if (e.kind === "unary" && e.operator === "!") return negatedComparison(e.operand) ?? e;
    if (e.kind !== "classLiteral") return e;
    if (e.of.kind === "class" && isAbsent(e.of.symbol, scope.runtime)) return absentClassLiteral(e, e.of.symbol, scope);
    const value = typeValue(e.of, e.span);
    const isClassObject = e.of.kind === "primitive" || e.of.kind === "void";
    const literalValue = isClassObject ? { ...value, type: e.type } : runtimeCall("classOf", [value], e);
    const isImplied = e.of.kind === "class" && scope.view.argumentsOf(e.of).length === 0;
    return isImplied ? literalValue : assertType(literalValue, e.type);
  },
);

/** Whether the test is one of JavaScript's own, by which TypeScript narrows. */
export function isTestNative(type: JavaType): boolean {
  if (type.kind === "array") return type.element.kind === "primitive" && type.element !== BOOLEAN;
  return type.kind === "class" && !isObject(type) && !MARKER_INTERFACES.has(type.symbol.binaryName);
}

/** Whether only null can fail the test. */
export const isNullTest = ({ operand, pattern }: java.InstanceOf, { types }: Pick<Scope, "types">): boolean =>
  types.isSubtype(erase(operand.type), erase(pattern.type));

function negatedComparison(test: java.Expression): java.Expression | undefined {
  const equal = asOperation(test, "operator", "===");
  if (equal) return operator("!==", equal.operands, test);
  const different = asOperation(test, "operator", "!==");
  return different && operator("===", different.operands, test);
}

/** `Class<never>` meets any bound that the class would have met. */
function absentClassLiteral(
  { span }: java.ClassLiteral,
  symbol: ClassSymbol,
  { report, types }: Scope,
): java.Expression {
  const diagnostic = absence(span, symbol);
  report(diagnostic);
  return stubValue(
    diagnostic,
    { type: { ...rawType(types.classNamed("java.lang.Class")), args: [NULL] }, span },
    types,
  );
}

/** A value that is not even of the nearest superclass that exists needs no stub for its answer. */
function absentTypeTest(e: java.InstanceOf, symbol: ClassSymbol, scope: Scope): java.Expression {
  const { runtime, types } = scope;
  const diagnostic = absence(e.span, symbol);
  scope.report(diagnostic);
  const isKnownClass = symbol.superclass && !symbol.isPresumed;
  const type = isKnownClass ? presentSuperclass(symbol, runtime, types) : rawType(types.classNamed("java.lang.Object"));
  const possible = typeTest({ ...e, pattern: { kind: "type", type, span: e.pattern.span } }, scope);
  return operator("&&", [possible, stubValue(diagnostic, e, types)], e);
}

function typeTest(e: java.InstanceOf, scope: Scope): java.Expression {
  const { types, runtime } = scope;
  const { operand, span } = e;
  const type = erase(e.pattern.type);
  if (isNullTest(e, { types })) return operator("!==", [operand, nullLiteral(span)], e);
  if (type.kind === "class" && isAbsent(type.symbol, runtime)) return absentTypeTest(e, type.symbol, scope);
  if (isString(type))
    return operator("===", [keeping("type-test", operator("typeof", [operand], e)), literal("string", type, span)], e);
  if (!isTestNative(type)) return runtimeCall("isInstance", [operand, typeValue(type, span)], e);
  // Only a cast to `Object`, which is dropped, lets a string be tested against another class.
  const tested = isString(operand.type) ? assertType(operand, rawType(types.classNamed("java.lang.Object"))) : operand;
  return operator("instanceof", [tested, typeValue(type, span)], e);
}
