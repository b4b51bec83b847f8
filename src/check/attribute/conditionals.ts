import type * as ast from "../../syntax/ast.ts";
import { leaves, standalone } from "../inference/operand.ts";
import type { Choice, Operand } from "../inference/operand.ts";
import { declareLocals } from "../names/scope.ts";
import type { Scope } from "../names/scope.ts";
import { isUnknown, UNKNOWN } from "../presume/symbols.ts";
import type { Expression } from "../tree.ts";
import { BOOLEAN, BYTE, CHAR, ERROR, INT, NULL, SHORT } from "../types.ts";
import type { JavaType } from "../types.ts";
import { fitsByNarrowing, isNumeric, promote } from "../typing/conversions.ts";
import { lub } from "../typing/lattice.ts";
import { primitiveOf } from "../typing/library.ts";
import type { Library } from "../typing/library.ts";
import { capture, isSameType, isSubtype } from "../typing/subtyping.ts";
import { build } from "./build.ts";
import { checkCondition, operandOf } from "./expressions.ts";
import { bindingsOf } from "./patterns.ts";

/** JLS §15.25. */
export function conditionalOperand(scope: Scope, node: ast.Conditional): Operand {
  const { span } = node;
  const condition = checkCondition(scope, node.condition);
  const results = [
    operandOf(declareLocals(scope, bindingsOf(condition, true)), node.whenTrue),
    operandOf(declareLocals(scope, bindingsOf(condition, false)), node.whenFalse),
  ];
  const choice: Choice = {
    kind: "choice",
    span,
    results,
    build(type, [whenTrue, whenFalse]) {
      const isConstant = [condition, whenTrue, whenFalse].every((part) => part.constant !== undefined);
      const constant = isConstant ? (condition.constant ? whenTrue : whenFalse).constant : undefined;
      return { kind: "conditional", condition, whenTrue, whenFalse, type, span, constant };
    },
  };
  const values = leaves(choice).map((leaf) => (leaf.kind === "standalone" ? leaf.expression : undefined));
  const isStandalone =
    values.every((value) => value && isBooleanOrNumeric(typeBeforeInference(value))) ||
    values.every((value) => typeof value?.constant === "string");
  return isStandalone ? standalone(build(scope, choice)) : choice;
}

/** A generic method is classified by its declared result, even where its type arguments are written. */
function typeBeforeInference(value: Expression): JavaType {
  const declared = value.kind === "call" && value.typeArguments.length > 0 ? value.method.returnType : undefined;
  return declared?.kind === "variable" && declared.owner?.kind === "method" ? declared : value.type;
}

/** javac counts `null` in, so `c ? 1 : null` is an `Integer` whatever its target. */
const isBooleanOrNumeric = (type: JavaType): boolean =>
  type === NULL || (type.kind !== "variable" && !!primitiveOf(type));

/** The type of a conditional or switch expression that has no target (JLS §15.25, §15.28.1). */
export function commonType(library: Library, results: readonly Expression[]): JavaType {
  const types = results.map(({ type }) => type);
  if (types.length === 0 || types.includes(ERROR)) return ERROR;
  if (types.some(isUnknown)) return UNKNOWN;
  if (types.every((type) => isSameType(type, types[0]))) return types[0];
  const primitives = types.map(primitiveOf);
  if (primitives.every((type) => type === BOOLEAN)) return BOOLEAN;
  if (!primitives.every(isNumeric))
    return capture(
      lub(
        library,
        types.map((type) => library.boxedIfPrimitive(type)),
      ),
    );
  const holdsAll = (narrow: JavaType): boolean =>
    results.every(
      ({ type, constant }, index) =>
        isSubtype(primitives[index], narrow) || (type === INT && fitsByNarrowing(type, constant, narrow)),
    );
  // Beside an int constant, javac keeps a narrow type only for one result, or for variables of that very type.
  const others = results.filter(({ type }) => type !== INT);
  const areAlike = others.every(
    ({ type, constant }) => constant === undefined && primitiveOf(type) === primitiveOf(others[0].type),
  );
  if (types.includes(INT) && others.length > 1 && !areAlike) return promote(...primitives);
  return (
    [BYTE, SHORT, CHAR].find((narrow) => primitives.includes(narrow) && holdsAll(narrow)) ?? promote(...primitives)
  );
}
