/**
 * Makes each value acceptable to TypeScript where it is used, without changing it: `!` where null may reach a place
 * that excludes it, `as` for Java's unchecked and contravariant conversions, type arguments where inference would
 * differ, and an object around a lambda unless the runtime takes the arrow itself.
 * Needs: nullability inferred.
 */
import type { ClassSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { BOOLEAN, rawType, type JavaType } from "../../../check/types.ts";
import { fluentTypeOf } from "../../../jdk/matcher-libraries.ts";
import { lineageOf } from "../../facts/source-set.ts";
import { memberPass, type Scope } from "../../pass.ts";
import { mayHaveVisibleEffects } from "../../tree/dereferences.ts";
import { isTypedNullable } from "../../tree/null-sources.ts";
import { isNullLiteral, isReference } from "../../tree/queries.ts";
import * as synthetic from "../../tree/synthetic.ts";
import { mapMemberUses, mapUses, type Use } from "../../tree/uses.ts";
import { having, isExpression, mapChildren, mapCode, type Node } from "../../tree/walk.ts";
import { isOnlyNull } from "./beliefs.ts";
import { consumesMore } from "./consumers.ts";
import { impliesType } from "./implied-types.ts";
import {
  admitNullElements,
  admittedPaths,
  concealNullElements,
  elementPathsOf,
  hasUnwantedNulls,
} from "../nulls/fit-elements.ts";
import { mayBeTakenForArrow, typeArgumentsToWrite } from "./type-arguments.ts";
import { asViewed } from "./viewed-calls.ts";

export const fitTypes = memberPass("fitTypes", { needsGone: ["cast", "compound"] }, (member, scope) => {
  const fit = (value: java.Expression, use: Use): java.Expression => fitValue(value, use, scope);
  const step = (original: Node): Node => {
    const inner = mapChildren(original, step);
    const node = revealReceiver(
      inner.kind === "call" && original.kind === "call" ? asViewed(inner, original, scope) : inner,
      scope,
    );
    if (node.kind === "declare") return fitDeclaration(node, scope);
    const fitted = mapUses(
      node.kind === "call" ? concealNullElements(delayNullReceiver(selectBound(node, scope), scope), scope) : node,
      scope,
      fit,
    );
    return isExpression(fitted) ? complete(fitted, scope) : fitted;
  };
  return mapMemberUses(mapCode(member, step), fit);
});

export function mayBeNull(e: java.Expression, { runtime, facts }: Scope): boolean {
  return isTypedNullable(e, runtime, facts);
}

/** The expression as it must be written with no context to help. */
function complete(e: java.Expression, scope: Scope): java.Expression {
  if (e.kind === "call" || e.kind === "new")
    return having(e, "writtenTypeArguments", typeArgumentsToWrite(e, undefined, scope));
  if (e.kind === "conditional" && isUnionOfArrays(e, scope)) return synthetic.assertType(e, e.type);
  if (e.kind !== "lambda" || synthetic.isImmediateArrow(e)) return e;
  const typeArguments = e.type.kind === "class" ? scope.view.argumentsOf(e.type) : [];
  return synthetic.withTypeArguments(synthetic.operation("functional", "", [e], e), typeArguments);
}

/** TypeScript cannot infer one element type from `A[] | B[]`. */
const isUnionOfArrays = ({ type, whenTrue, whenFalse }: java.Conditional, { view }: Scope): boolean =>
  type.kind === "array" &&
  [whenTrue, whenFalse].every((branch) => branch.type.kind === "array" && !view.isSame(branch.type, type));

function fitValue(value: java.Expression, use: Use, scope: Scope): java.Expression {
  const { view } = scope;
  if (!isReference(value.type)) return value;
  const steps = synthetic.asOperation(value, "sequence")?.operands;
  if (steps && !use.isDereferenced)
    return synthetic.sequence(...steps.slice(0, -1), fitValue(steps.at(-1)!, use, scope));
  if (use.isDereferenced) return dereferenced(value, scope);
  if (view.isUnknown(use.type)) return value;

  const functional = synthetic.asOperation(value, "functional");
  if (functional && use.acceptsArrow && isSameClass(value.type, use.type)) return functional.operands[0];
  const isAccepted =
    view.isAssignable(value.type, use.type) || (!use.isBranch && consumesMore(value.type, use.type, scope));
  if (!isNullLiteral(value) && !isAccepted) return synthetic.assertType(value, use.type);
  if (hasUnwantedNulls(value, use, scope)) return synthetic.assertType(value, use.type);
  const admitted = admittedPaths(use, scope);
  const hasContext = use.isContextual && !(use.acceptsArrow && mayBeTakenForArrow(use.type, scope));
  const inContext = admitNullElements(hasContext ? withContext(value, use.type, scope) : value, admitted, scope);
  const acceptsNull = use.acceptsNull || admitted.includes("");
  return !acceptsNull && mayBeNull(value, scope) ? synthetic.assertNonNull(inContext) : inContext;
}

const isSameClass = (a: JavaType, b: JavaType): boolean =>
  a.kind === "class" && b.kind === "class" && a.symbol === b.symbol;

/** Drops the type arguments that the context supplies. */
function withContext(value: java.Expression, expected: JavaType, scope: Scope): java.Expression {
  if ((value.kind === "call" || value.kind === "new") && value.writtenTypeArguments) {
    return { ...value, writtenTypeArguments: typeArgumentsToWrite(value, { type: expected }, scope) };
  }
  const functional = synthetic.asOperation(value, "functional");
  return functional && scope.view.isSame(value.type, expected)
    ? synthetic.withTypeArguments(functional, undefined)
    : value;
}

function dereferenced(value: java.Expression, scope: Scope): java.Expression {
  if (isOnlyNull(value)) return synthetic.assertNonNull(synthetic.operation("as", "nullable", [value], value));
  return mayBeNull(value, scope) ? synthetic.assertNonNull(value) : value;
}

/** A class that the runtime lacks is `unknown`, and yet has the members of its supertypes that the runtime has. */
function revealReceiver(node: Node, { view, types, facts }: Scope): Node {
  const revealed = (value: java.Expression, owner: ClassSymbol): java.Expression => {
    const type = view.isUnknown(value.type) ? types.asSuper(value.type, owner) : undefined;
    return type && !view.isUnknown(type) ? synthetic.assertType(value, type) : value;
  };
  if (node.kind === "call" && node.target && !node.viaSuper && view.isUnknown(node.target.type)) {
    const declared = [node.method, ...facts.overriddenBy(node.method)];
    const known = declared.find(({ owner }) => !view.isUnknown(rawType(owner)) && !fluentTypeOf(owner));
    return known ? { ...node, target: revealed(node.target, known.owner) } : node;
  }
  if (node.kind === "forEach")
    return { ...node, iterable: revealed(node.iterable, types.classNamed("java.lang.Iterable")) };
  const closing = synthetic.asOperation(node, "runtime");
  if (!closing || !/^close(Resource|After)\$?$/.test(closing.name)) return node;
  const closeable = types.classNamed("java.lang.AutoCloseable");
  return { ...closing, operands: closing.operands.map((operand) => revealed(operand, closeable)) };
}

/** Of an intersection's like methods TypeScript takes the first, and Java the most specific (JLS §15.12.2.5). */
function selectBound(call: java.Call, { view, types }: Scope): java.Call {
  const { target, method } = call;
  const type = target && view.of(target.type);
  const parts = type?.kind === "variable" ? type.bounds : type?.kind === "intersection" ? type.parts : [];
  const index = parts.findIndex((part) => types.asSuper(part, method.owner));
  const hasRival = (part: JavaType): boolean =>
    part.kind === "class" &&
    lineageOf(part.symbol).some(({ methods }) => methods.some(({ name }) => name === method.name));
  return index > 0 && parts.slice(0, index).some(hasRival)
    ? { ...call, target: synthetic.assertType(target!, parts[index]) }
    : call;
}

/** Java evaluates the arguments before it finds the receiver null (JLS §15.12.4); JavaScript does not. */
function delayNullReceiver(call: java.Call, scope: Scope): java.Call {
  const { target } = call;
  if (!target || !(isOnlyNull(target) || mayBeNull(target, scope)) || !call.args.some(mayHaveVisibleEffects))
    return call;
  if (isComputedAnew(target)) return call;
  const isNative = call.method.owner.origin === "jdk" && scope.runtime.findFunction(call.method) !== undefined;
  const typed = isOnlyNull(target) ? synthetic.operation("as", "nullable", [target], target) : target;
  return isNative ? call : { ...call, target: synthetic.runtimeCall("receiver", [typed], target) };
}

/** By the contract of `Map`, `computeIfAbsent` gives null only if its function does. */
function isComputedAnew(e: java.Expression): boolean {
  if (e.kind !== "call" || e.method.name !== "computeIfAbsent" || e.method.owner.origin !== "jdk") return false;
  const [, create] = e.args;
  return create.kind === "lambda" && create.body.kind === "new";
}

/** A variable's type is written unless its initializer gives the same one. */
function fitDeclaration(declaration: java.LocalDeclaration, scope: Scope): java.Statement {
  const { symbol, initializer, loopInputs = [] } = declaration;
  const { facts } = scope;
  // TypeScript cannot infer a type that narrowing in a loop makes depend on itself.
  const mayBeCircular = loopInputs.some(
    (input) => facts.isNullable(input) || (input.kind !== "method" && input.type === BOOLEAN),
  );
  const hasOtherElements = initializer && facts.nullPaths(symbol).join() !== elementPathsOf(initializer, scope).join();
  if (!initializer || mayBeCircular || hasOtherElements || !impliesType(initializer, symbol, scope))
    return mapUses({ ...declaration, needsType: true }, scope, (value, use) =>
      fitValue(value, use, scope),
    ) as java.Statement;
  return { ...declaration, initializer: fitValue(initializer, { type: symbol.type, slot: symbol }, scope) };
}
