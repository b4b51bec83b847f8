/** Method references (JLS §15.13), each as the lambda that it stands for. */
import { unresolvedReference } from "../../diagnostics/java-calls.ts";
import type * as ast from "../../syntax/ast.ts";
import { implicitLocal } from "../declare/members.ts";
import { standalone } from "../inference/operand.ts";
import type { FunctionBody, FunctionOperand, Operand } from "../inference/operand.ts";
import { acceptsArity, resolveOverload } from "../inference/overloads.ts";
import type { Applicable, Candidate } from "../inference/overloads.ts";
import type { Scope } from "../names/scope.ts";
import { resolveReferenceType, resolveType, resolveTypeName } from "../names/type-names.ts";
import { reportInaccessible, reportUnknownMember } from "../names/unknown.ts";
import { homeAt, likeliestOverload, presumedCall, presumedConstructor } from "../presume/members.ts";
import { type Home } from "../presume/names.ts";
import { isUnknown } from "../presume/symbols.ts";
import type { LocalSymbol } from "../symbols.ts";
import type { Expression, Lambda } from "../tree.ts";
import { ERROR, INT } from "../types.ts";
import type { ArrayType, JavaType } from "../types.ts";
import { isLooselyCompatible } from "../typing/conversions.ts";
import { asSuper, isInnerMember, isRaw, upperParts } from "../typing/hierarchy.ts";
import { upwardProjection } from "../typing/lattice.ts";
import { isStatic, viewType } from "../typing/members.ts";
import { showType } from "../typing/show.ts";
import { pairing } from "../typing/substitution.ts";
import { capture, isSubtypeUnchecked } from "../typing/subtyping.ts";
import { callChosen, overloadsAt } from "./calls.ts";
import { convert, erroneous, fail, isInDoubt } from "./convert.ts";
import { constructorsOf, createChosen, isInstantiable } from "./creation.ts";
import type { Creation } from "./creation.ts";
import { impliedOuter } from "./instances.ts";
import type { Arguments } from "./invocations.ts";
import { memoizeByTypes, thrownByBody } from "./lambdas.ts";
import { checkQualifier, localAccess } from "./variables.ts";
import type { Qualifier } from "./variables.ts";

/** One form of reference. */
interface Referent {
  readonly exact?: FunctionOperand["exact"];
  readonly bound?: Lambda["bound"];
  takes(arity: number): boolean;
  /** The body for these arguments, if a method fits them. */
  apply(args: readonly Expression[]): Operand | undefined;
}

export function methodReferenceOperand(scope: Scope, node: ast.MethodReference): Operand {
  const { span } = node;
  const referent = node.name.text === "new" ? constructorReferent(scope, node) : methodReferent(scope, node);
  if (!referent) return standalone(erroneous(span));
  const { exact, bound } = referent;
  const bodyFor = memoizeByTypes((types): FunctionBody => {
    const parameters = nameParameters(types);
    const args = parameters.map((symbol) => ({ ...localAccess(symbol, span), type: capture(symbol.type) }));
    const [applied, findings] = scope.checker.speculate(() => referent.apply(args));
    // Inference has seen the capture in `exact`, so the body must not have another.
    const result =
      exact && applied?.kind === "standalone" && applied.expression.kind === "call"
        ? standalone({ ...applied.expression, type: exact.returnType })
        : applied;
    const isExcused = types.some(isInDoubt);
    return {
      isUnresolved: !result && !isExcused,
      results: [result ?? standalone(erroneous(span))],
      thrownTypes: () => (result ? thrownByBody(scope, result) : []),
      build(type, { method, returnType }, buildResult) {
        if (!result && isExcused) return erroneous(span);
        const name = node.name.text === "new" ? "constructor" : `method ${node.name.text}`;
        if (!result) return fail(scope, span, unresolvedReference(span, name, types.map(showType)));
        scope.checker.commit(findings);
        const body = buildResult(result);
        return { kind: "lambda", type, span, method, parameters, returnType, body, bound, isMethodReference: true };
      },
    };
  });
  return { kind: "function", span, exact, hasShape: (arity) => referent.takes(arity), bodyFor, abandon() {} };
}

/** A name that reads well for a value of the type: `item` for an `Item`. */
function nameFor(written: JavaType): string {
  const type = upwardProjection(written);
  if (type.kind === "array") return "array";
  if (type.kind !== "class" || type.symbol.packageName === "java.lang") return "value";
  return /[A-Z][a-z]+$/.exec(type.symbol.name)?.[0].toLowerCase() ?? "value";
}

export function nameParameters(types: readonly JavaType[]): LocalSymbol[] {
  const names = types.map(nameFor);
  const areDistinct = new Set(names).size === names.length;
  return types.map((type, index) =>
    implicitLocal(areDistinct ? names[index] : ("abcdef"[index] ?? `arg${index}`), type),
  );
}

const argumentsFrom = (values: readonly Expression[], typeArguments: readonly JavaType[]): Arguments => ({
  typeArguments,
  operands: values.map(standalone),
});

function search(scope: Scope, candidates: readonly Candidate[], args: Arguments): Applicable | undefined {
  const likeliest = likeliestOverload(scope, candidates, args.operands, args.typeArguments, args.operands.at(0)?.span);
  if (likeliest) return likeliest;
  const resolution = resolveOverload(scope.checker.library, candidates, args.operands, args.typeArguments);
  return resolution.kind === "found" ? resolution.applicable : undefined;
}

/** JLS §15.13.1. */
function exactSignature(candidates: readonly Candidate[], typeArguments: readonly JavaType[]): Referent["exact"] {
  if (candidates.length !== 1) return undefined;
  const [{ method, typeParameters, site, returnType }] = candidates;
  if (method.isVarargs || typeParameters.length > typeArguments.length) return undefined;
  const substitution = site && pairing(typeParameters, typeArguments, site);
  return {
    parameterTypes: method.parameterTypes.map((type) => viewType(type, substitution)),
    returnType: capture(viewType(returnType, substitution)),
  };
}

const isTypeNode = (node: ast.MethodReference["target"]): node is ast.TypeNode =>
  node.kind === "namedType" || node.kind === "arrayType" || node.kind === "primitiveType";

function methodReferent(scope: Scope, node: ast.MethodReference): Referent | undefined {
  const { target, name } = node;
  const qualifier: Qualifier = isTypeNode(target)
    ? { site: resolveType(scope, target) }
    : checkQualifier(scope, target);
  const typeArguments = node.typeArguments.map((each) => resolveReferenceType(scope, each));
  if (upperParts(qualifier.site).includes(ERROR)) return undefined;
  const { accessible, inaccessible } = overloadsAt(scope, { ...qualifier, site: capture(qualifier.site) }, name.text);
  if (accessible.length === 0) {
    const home = homeAt(scope, qualifier);
    if (home) return presumedReferent(scope, node, qualifier, home);
    if (inaccessible.length > 0) reportInaccessible(scope, name.span, inaccessible[0].method);
    else reportUnknownMember(scope, qualifier.site, name, "method");
    return undefined;
  }
  if (!qualifier.target) return unboundReferent(scope, node, qualifier.site, accessible, typeArguments);

  const value = qualifier.target;
  const bound = value.kind === "this" ? undefined : { symbol: implicitLocal("receiver", value.type), value };
  const receiver = { ...qualifier, target: bound ? localAccess(bound.symbol, value.span) : value };
  return {
    bound,
    exact: isArrayClone(qualifier.site, name) ? undefined : exactSignature(accessible, typeArguments),
    takes: (arity) => accessible.some(({ method }) => acceptsArity(method, arity)),
    apply(values) {
      const args = argumentsFrom(values, typeArguments);
      const chosen = search(scope, accessible, args);
      if (!chosen || isStatic(chosen.candidate.method)) return undefined;
      return callChosen(scope, receiver, chosen, args, node.span, name.span);
    },
  };
}

/** `Type::name` is called on the first argument if that may be of the type, and is static otherwise. */
function presumedReferent(
  scope: Scope,
  { name, span }: ast.MethodReference,
  qualifier: Qualifier,
  { owner }: Home,
): Referent {
  const { site, target: value } = qualifier;
  const bound = value && value.kind !== "this" ? { symbol: implicitLocal("receiver", value.type), value } : undefined;
  return {
    bound,
    takes: () => true,
    apply(values) {
      const first = values.at(0);
      const isOnFirst = !value && first && (isUnknown(first.type) || !!asSuper(first.type, owner));
      const target = isOnFirst ? first : bound ? localAccess(bound.symbol, span) : value;
      const args = argumentsFrom(isOnFirst ? values.slice(1) : values, []);
      const chosen = presumedCall(scope, { owner, target }, name.text, args.operands.length);
      return callChosen(scope, { ...qualifier, site, target }, chosen, args, span, name.span);
    },
  };
}

const isArrayClone = (site: JavaType, name: ast.Name): boolean => site.kind === "array" && name.text === "clone";

/** `Type::name`: a static method takes all the arguments, and an instance method is called on the first. */
function unboundReferent(
  scope: Scope,
  { name, span }: ast.MethodReference,
  type: JavaType,
  candidates: readonly Candidate[],
  typeArguments: readonly JavaType[],
): Referent {
  const raw = type.kind === "class" && isRaw(type) ? type.symbol : undefined;
  const isOnInstance = !isStatic(candidates[0].method);
  const signature = raw || isArrayClone(type, name) ? undefined : exactSignature(candidates, typeArguments);
  return {
    exact:
      signature && isOnInstance ? { ...signature, parameterTypes: [type, ...signature.parameterTypes] } : signature,
    takes: (arity) => candidates.some(({ method }) => acceptsArity(method, isStatic(method) ? arity : arity - 1)),
    apply(values) {
      const all = argumentsFrom(values, typeArguments);
      const first = search(scope, candidates, all);
      const asStatic = first && isStatic(first.candidate.method) ? first : undefined;
      const target = values.at(0);
      if (target && target.type.kind !== "primitive" && isSubtypeUnchecked(target.type, type)) {
        const receiver = { site: capture((raw && asSuper(target.type, raw)) ?? type), target };
        const rest = argumentsFrom(values.slice(1), typeArguments);
        const second = search(scope, overloadsAt(scope, { site: receiver.site }, name.text).accessible, rest);
        if (second && !isStatic(second.candidate.method)) {
          return asStatic ? undefined : callChosen(scope, receiver, second, rest, span, name.span);
        }
      }
      return asStatic && callChosen(scope, { site: type }, asStatic, all, span, name.span);
    },
  };
}

function constructorReferent(scope: Scope, node: ast.MethodReference): Referent | undefined {
  const { target, span } = node;
  if (!isTypeNode(target)) return undefined;
  const isBare = target.kind === "namedType" && !target.typeArguments;
  const type = isBare ? resolveTypeName(scope, target) : resolveType(scope, target);
  if (type.kind === "array") return arrayReferent(scope, node, type);
  if (!isInstantiable(scope, type, target.span, false)) return undefined;
  const typeArguments = node.typeArguments.map((each) => resolveReferenceType(scope, each));
  const outer = isInnerMember(type.symbol) ? impliedOuter(scope, type.symbol, span) : undefined;
  const creation: Creation = {
    type,
    isDiamond: isBare && type.symbol.typeParameters.length > 0 && !type.symbol.isPresumed,
    outer,
    span,
  };
  const { accessible } = constructorsOf(scope, creation, false);
  const signature = creation.isDiamond ? undefined : exactSignature(accessible, typeArguments);
  return {
    exact: signature && { ...signature, returnType: type },
    takes: (arity) => !!type.symbol.isPresumed || accessible.some(({ method }) => acceptsArity(method, arity)),
    apply(values) {
      const args = argumentsFrom(values, typeArguments);
      const chosen = search(scope, accessible, args) ?? presumedConstructor(scope, type.symbol, values.length);
      return chosen && createChosen(scope, creation, chosen, args);
    },
  };
}

const arrayReferent = (scope: Scope, { span }: ast.MethodReference, type: ArrayType): Referent => ({
  exact: { parameterTypes: [INT], returnType: type },
  takes: (arity) => arity === 1,
  apply: (values) =>
    values.length === 1 && isLooselyCompatible(scope.checker.library, values[0].type, INT)
      ? standalone({ kind: "newArray", type, dimensions: [convert(scope, values[0], INT)], span })
      : undefined,
});
