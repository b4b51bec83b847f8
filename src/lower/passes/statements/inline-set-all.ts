/**
 * `Arrays.setAll` with a simple lambda is a loop, which needs no closure and whose stores the ranges can prove.
 *   before:  Arrays.setAll(parents, i -> i);
 *   after:   for (int i = 0; i < parents.length; i++) parents[i] = i;
 */
import type * as java from "../../../check/tree.ts";
import { INT, type JavaType } from "../../../check/types.ts";
import { statementPass, type Scope } from "../../pass.ts";
import { assign, binary, declare, evaluate, literal, read } from "../../tree/build.ts";
import { on } from "../../tree/outline.ts";
import { contains, isExpression, type Node } from "../../tree/walk.ts";
import { jdkNameOf } from "../ranges/jdk-ranges.ts";

export const inlineSetAll = statementPass("inlineSetAll", { acts: on("lambda") }, (s, scope) => {
  if (s.kind !== "expression" || s.expression.kind !== "call") return s;
  const { method, target, args } = s.expression;
  if (method.name !== "setAll" || target || jdkNameOf(s.expression) !== "java.util.Arrays.setAll") return s;
  const [array, generator] = args;
  if (array.type.kind !== "array" || !isFixed(array) || generator.kind !== "lambda" || generator.isMethodReference)
    return s;
  const { parameters, body } = generator;
  if (!isExpression(body) || contains(body, needsOwnFunction) || scope.isReassigned(parameters[0])) return s;
  if (!isElement(body, array.type.element, scope)) return s;

  const { span } = array;
  const index = read(parameters[0], span);
  return {
    kind: "for",
    initializers: [declare(parameters[0], literal(0, INT, span), span)],
    condition: binary("<", index, { kind: "arrayLength", array, type: INT, span }),
    updates: [{ kind: "increment", operator: "++", position: "postfix", target: { ...index }, type: INT, span }],
    body: evaluate(
      assign({ kind: "element", array: { ...array }, index: { ...index }, type: array.type.element, span }, body),
    ),
    span: s.span,
    trivia: s.trivia,
  };
});

/** A lambda cannot assign a local of the code around it. */
const isFixed = (e: java.Expression): boolean =>
  e.kind === "local" || (e.kind === "field" && e.target?.kind === "this" && e.symbol.modifiers.has("final"));

const needsOwnFunction = (node: Node): boolean =>
  node.kind === "lambda" || (node.kind === "call" && node.pause !== undefined);

/** Inference may give the lambda a wider type than the array's elements have. */
const isElement = (value: java.Expression, element: JavaType, { types }: Scope): boolean =>
  value.type === element || (element.kind !== "primitive" && types.isSubtype(value.type, element));
