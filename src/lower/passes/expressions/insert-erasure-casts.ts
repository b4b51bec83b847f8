/**
 * Inserts the casts that erasure implies, where an unchecked operation can make them fail: on a value that comes out
 * of a generic type (JLS §5.2, §15.5), and on the parameters that a bridge method or lambda receives (§15.12.4.5).
 *   before:  String name = names.get(0);
 *   after:   String name = cast(names.get(0), String);
 * Needs: boxing lowered, so that unboxing is a dereference.
 */
import type { LocalSymbol, MethodSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { VOID, erase, type JavaType } from "../../../check/types.ts";
import { memberPass, type Scope } from "../../pass.ts";
import { comparesToSelf } from "../../self-comparable.ts";
import { declare, evaluate, newLocal, prepend, read, returning } from "../../tree/build.ts";
import { holds, where } from "../../tree/outline.ts";
import { isReference, isString } from "../../tree/queries.ts";
import { isImmediateArrow } from "../../tree/synthetic.ts";
import { mapMemberUses, mapUses, type UseHandler } from "../../tree/uses.ts";
import { codeOf, isExpression, mapChildren, mapCode, type Node } from "../../tree/walk.ts";
import { checkedCast } from "./lower-casts.ts";

export const insertErasureCasts = memberPass(
  "insertErasureCasts",
  { needsGone: ["compound", "cast"] },
  (member, scope) => {
    if (scope.isUnchecked) return member;
    const isSuspect = scope.facts.uncheckedOperationNear(scope.owner.symbol) !== undefined;
    const check: UseHandler = (value, { type }) =>
      mayLack(value, type, isSuspect, scope) ? castTo(value, type, scope) : value;
    const step = (original: Node): Node => {
      const node = mapUses(mapChildren(original, step), scope, check);
      if (node.kind === "concat") {
        // javac does not cast the target of `+=`, whose span the expanded concatenation has.
        const isCast = (part: java.Expression): boolean => isString(part.type) && part.span !== node.span;
        return { ...node, parts: node.parts.map((part) => (isCast(part) ? check(part, { type: part.type }) : part)) };
      }
      if (node.kind === "switch") return { ...node, selector: check(node.selector, { type: node.selector.type }) };
      if (node.kind === "forEach" && isSuspect) return checkElements(node, scope);
      return node.kind === "lambda" && !isImmediateArrow(node) ? checkLambda(node, isSuspect, scope) : node;
    };
    const doubts = where(["call", "field", "lambda", "forEach"], (node) =>
      node.kind === "forEach" ? isSuspect : node.kind === "lambda" || isDoubtful(node, isSuspect, scope),
    );
    const code = codeOf(member);
    const checked = code && holds(code, doubts) ? mapMemberUses(mapCode(member, step), check) : member;
    if (checked.kind !== "methodDeclaration" || !checked.body) return checked;
    const checks = parameterChecks(checked.parameters, scope.facts.overriddenBy(checked.symbol), isSuspect, scope);
    return checks.length > 0 ? { ...checked, body: prepend(checks, checked.body) } : checked;
  },
);

function isNarrower(type: JavaType, declared: JavaType, { types, view }: Scope): boolean {
  return isReference(type) && !view.isUnknown(erase(type)) && !types.isSubtype(erase(declared), erase(type));
}

const declaredTypeOf = (value: java.Call | java.FieldAccess): JavaType =>
  value.kind === "call" ? value.method.returnType : value.symbol.type;

function isDoubtful(value: java.Call | java.FieldAccess, isSuspect: boolean, { facts }: Scope): boolean {
  const declared = declaredTypeOf(value);
  const { owner } = value.kind === "call" ? value.method : value.symbol;
  // `(T[]) new Object[n]` is harmless until the array itself is handed out.
  const isGenericArray = declared.kind === "array" && owner.origin === "source";
  return isSuspect || isGenericArray || (declared.kind === "variable" && facts.isPolluted(declared));
}

function mayLack(value: java.Expression, needed: JavaType, isSuspect: boolean, scope: Scope): boolean {
  if (value.kind !== "call" && value.kind !== "field") return false;
  return isDoubtful(value, isSuspect, scope) && isNarrower(needed, declaredTypeOf(value), scope);
}

function castTo(value: java.Expression, type: JavaType, scope: Scope): java.Expression {
  scope.explain?.("erasure-cast", value);
  return checkedCast(value, type, type, scope);
}

function checkElements(loop: java.ForEach, scope: Scope): java.ForEach {
  const { variable, span } = loop;
  const object = scope.types.thisType(scope.types.classNamed("java.lang.Object"));
  if (loop.iterable.type.kind === "array" || !isNarrower(variable.type, object, scope)) return loop;
  const element = newLocal("element", variable.type);
  const checked = declare(variable, castTo(read(element, span), variable.type, scope), span);
  return { ...loop, variable: element, body: prepend([checked], loop.body) };
}

function checkLambda(lambda: java.Lambda, isSuspect: boolean, scope: Scope): java.Lambda {
  const checks = parameterChecks(lambda.parameters, [lambda.method], isSuspect, scope);
  if (checks.length === 0) return lambda;
  const { body } = lambda;
  return {
    ...lambda,
    body: prepend(checks, !isExpression(body) ? body : lambda.returnType === VOID ? evaluate(body) : returning(body)),
  };
}

function isCheckedByRuntime(parameter: LocalSymbol, { member, owner, types }: Scope): boolean {
  const compared = parameter.type;
  return (
    member.kind === "methodDeclaration" &&
    member.parameters[0] === parameter &&
    compared.kind === "class" &&
    types.isSubclass(owner.symbol, compared.symbol) &&
    comparesToSelf(compared.symbol, types)
  );
}

function parameterChecks(
  parameters: readonly LocalSymbol[],
  implemented: readonly MethodSymbol[],
  isSuspect: boolean,
  scope: Scope,
): java.Statement[] {
  // The JDK's sorted collections call `compareTo` on whatever they hold.
  const isUncheckedComparison = ({ owner }: MethodSymbol): boolean =>
    owner.binaryName === "java.lang.Comparable" && !isCheckedByRuntime(parameters[0], scope);
  const reachable = implemented.filter(
    (method) => isSuspect || scope.facts.isCalledRaw(method) || isUncheckedComparison(method),
  );
  return parameters
    .filter(({ type }, i) => reachable.some((method) => isNarrower(type, method.parameterTypes[i], scope)))
    .map((parameter) =>
      evaluate(castTo(read(parameter, parameter.span ?? scope.member.span), erase(parameter.type), scope)),
    );
}
