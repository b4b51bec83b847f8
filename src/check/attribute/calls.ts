/** Method invocation (JLS §15.12). */
import { abstractSuperCall } from "../../diagnostics/java-calls.ts";
import { staticContext } from "../../diagnostics/java-names.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { standalone } from "../inference/operand.ts";
import type { Operand } from "../inference/operand.ts";
import { candidateAt } from "../inference/overloads.ts";
import type { Applicable, Candidate } from "../inference/overloads.ts";
import { innermostLevel, outerLevel } from "../names/scope.ts";
import type { Level, Scope } from "../names/scope.ts";
import { reportUnknownMember, reportUnknownName } from "../names/unknown.ts";
import { homeAt, presumedCall, settleReceiver } from "../presume/members.ts";
import { homeOf, type Home } from "../presume/names.ts";
import { presumedAncestor } from "../presume/symbols.ts";
import type { ClassSymbol, MethodSymbol } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import { erase, ERROR, rawType } from "../types.ts";
import type { JavaType } from "../types.ts";
import { classParts, isInterface, thisType, upperParts } from "../typing/hierarchy.ts";
import { isAbstract, isAccessible, isInheritedIn, isStatic, isSubsignature, memberMethods } from "../typing/members.ts";
import { showMethod } from "../typing/show.ts";
import { isObject } from "../typing/substitution.ts";
import { capture } from "../typing/subtyping.ts";
import { asArray } from "./arrays.ts";
import { instanceAt } from "./instances.ts";
import { abandon, checkArguments, choose, invoke } from "./invocations.ts";
import type { Arguments, Overloads } from "./invocations.ts";
import { checkQualifier } from "./variables.ts";
import type { Qualifier } from "./variables.ts";

/** An interface has the public methods of `Object` too (JLS §9.2). */
function methodsOf(scope: Scope, symbol: ClassSymbol, name: string): readonly MethodSymbol[] {
  const own = memberMethods(symbol, name);
  if (!isInterface(symbol)) return own;
  const ofObject = memberMethods(scope.checker.library.object.symbol, name);
  if (ofObject.length === 0) return own;
  const implied = ofObject.filter(
    (method) => method.modifiers.has("public") && !own.some((other) => isSubsignature(thisType(symbol), other, method)),
  );
  return [...own, ...implied];
}

function candidateFor(scope: Scope, site: JavaType, method: MethodSymbol): Candidate {
  const candidate = candidateAt(site, method);
  if (method.name !== "getClass" || !isObject(rawType(method.owner))) return candidate;
  const returnType = scope.checker.library.type("java.lang.Class", { kind: "wildcard", upper: erase(site) });
  return { ...candidate, returnType };
}

export function overloadsAt(scope: Scope, { site, target, isSuper }: Qualifier, name: string): Overloads {
  const parts = asArray(site) ? [scope.checker.library.object] : classParts(site);
  const accessible: Candidate[] = [];
  const inaccessible: Candidate[] = [];
  const isArrayClone = name === "clone" && !!asArray(site);
  const methodsByPart = parts.map(({ symbol }) =>
    methodsOf(scope, symbol, name).filter(
      (method) =>
        !(symbol.isFragment && scope.imports.presumes && method.owner !== symbol) &&
        // A static method of an interface is reached only through the interface's name.
        !(target && isInterface(method.owner) && isStatic(method)),
    ),
  );
  for (const method of parts.length === 1 ? methodsByPart[0] : new Set(methodsByPart.flat())) {
    const isAllowed = parts.some(
      ({ symbol }, index) =>
        (parts.length === 1 || methodsByPart[index].includes(method)) &&
        (isArrayClone || isAccessible(method, scope, isSuper ? undefined : symbol)),
    );
    (isAllowed ? accessible : inaccessible).push(candidateFor(scope, site, method));
  }
  return { accessible, inaccessible };
}

export function callOperand(scope: Scope, node: ast.Call): Operand {
  const { name, span } = node;
  const args = checkArguments(scope, node.args, node.typeArguments);
  if (!node.target) return unqualifiedCall(scope, node, args);
  const qualifier = settleReceiver(scope, checkQualifier(scope, node.target), name);
  if (upperParts(qualifier.site).includes(ERROR)) return abandon(scope, args, span);
  const overloads = overloadsAt(scope, qualifier, name.text);
  const home = homeAt(scope, qualifier);
  if (!home && overloads.accessible.length + overloads.inaccessible.length === 0) {
    reportUnknownMember(scope, qualifier.site, name, "method");
  }
  const chosen = choose(
    scope,
    overloads,
    args,
    name.span,
    () => home && presumedCall(scope, home, name.text, node.args.length),
  );
  return chosen ? callChosen(scope, qualifier, chosen, args, span, name.span) : abandon(scope, args, span);
}

/** Searches the innermost class that has a method of the name, and then the static imports (JLS §15.12.1). */
function unqualifiedCall(scope: Scope, { name, span }: ast.Call, args: Arguments): Operand {
  let home: Home | undefined;
  const presume = (): Applicable | undefined => {
    home = homeOf(scope, name);
    return home && presumedCall(scope, home, name.text, args.operands.length);
  };
  for (let level: Level | undefined = innermostLevel(scope); level; level = outerLevel(level)) {
    const owner = level.scope.currentClass;
    if (!owner) break;
    const methods = methodsOf(scope, owner, name.text).filter((method) =>
      owner.isFragment && scope.imports.presumes ? method.owner === owner : isInheritedIn(method, method.owner, owner),
    );
    if (methods.length === 0) continue;
    const site = thisType(owner);
    const accessible = methods.map((method) => candidateFor(scope, site, method));
    const mayHaveMore = presumedAncestor(owner) || owner.isFragment;
    const chosen = choose(scope, { accessible, inaccessible: [] }, args, name.span, mayHaveMore ? presume : undefined);
    if (!chosen) return abandon(scope, args, span);
    if (home) return callChosen(scope, { site, target: home.target }, chosen, args, span, name.span);
    const { method } = chosen.candidate;
    const target = isStatic(method) ? undefined : instanceAt(level, name.span, method);
    return callChosen(scope, { site, target }, chosen, args, span, name.span);
  }
  const accessible = scope.imports.methods(name.text).map((method) => candidateAt(rawType(method.owner), method));
  const chosen = choose(scope, { accessible, inaccessible: [] }, args, name.span, presume);
  if (!chosen && accessible.length === 0) reportUnknownName(scope, name, "method");
  if (!chosen) return abandon(scope, args, span);
  return callChosen(
    scope,
    { site: rawType(chosen.candidate.method.owner), target: home?.target },
    chosen,
    args,
    span,
    name.span,
  );
}

export function callChosen(
  scope: Scope,
  { site, target, isSuper }: Qualifier,
  chosen: Applicable,
  args: Arguments,
  span: Span,
  nameSpan: Span,
): Operand {
  const { method } = chosen.candidate;
  const array = asArray(site);
  if (target && array && method.name === "clone") {
    const copy: Expression = { kind: "arrayClone", array: target, type: array, span };
    // Through a capture, javac sees only the declared result.
    return standalone(site === array ? copy : { kind: "cast", operand: copy, type: method.returnType, span });
  }
  if (!target && !isStatic(method)) scope.checker.report(staticContext(nameSpan, showMethod(method)));
  if (isSuper && isAbstract(method)) scope.checker.report(abstractSuperCall(nameSpan, showMethod(method)));
  const viaSuper = isSuper && site.kind === "class" && !isStatic(method) ? site.symbol : undefined;
  return invoke(scope, chosen, args, span, (invocation, type) => ({
    kind: "call",
    method,
    typeArguments: invocation.typeArguments,
    parameterTypes: invocation.parameterTypes,
    thrownTypes: invocation.thrownTypes,
    args: invocation.args,
    target,
    viaSuper,
    type: capture(type),
    span,
    nameSpan,
  }));
}
