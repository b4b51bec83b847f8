/** `this`, `super` and enclosing instances. */
import { noInstance } from "../../diagnostics/fragments.ts";
import { misplaced, notEnclosingClass, staticContext, usedBeforeSuper } from "../../diagnostics/java-names.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { levels } from "../names/scope.ts";
import type { Level, Scope } from "../names/scope.ts";
import { resolveTypeName } from "../names/type-names.ts";
import { presumedInstance } from "../presume/members.ts";
import type { ClassSymbol, MethodSymbol } from "../symbols.ts";
import type { Expression, This } from "../tree.ts";
import { ERROR } from "../types.ts";
import type { JavaType } from "../types.ts";
import { isSubclass, thisType } from "../typing/hierarchy.ts";
import { isInheritedIn } from "../typing/members.ts";
import { showClass, showMethod, showType } from "../typing/show.ts";
import { erroneous, fail } from "./convert.ts";

export const thisOf = (of: ClassSymbol, span: Span): This => ({ kind: "this", of, type: thisType(of), span });

/** The instance of the level's class, for a use of `name`. */
export function instanceAt({ scope, instance }: Level, span: Span, user: string | MethodSymbol): Expression {
  const { currentClass } = scope;
  if (instance === "ready" && currentClass && !currentClass.isFragment) return thisOf(currentClass, span);
  const name = typeof user === "string" ? user : showMethod(user);
  if (currentClass?.isFragment)
    return presumedInstance(scope, { kind: "this", span }) ?? fail(scope, span, noInstance(span, name));
  return fail(scope, span, instance === "early" ? usedBeforeSuper(span, name) : staticContext(span, name));
}

function instanceOfClass(scope: Scope, type: JavaType, span: Span, keyword: string): Expression {
  if (type === ERROR) return erroneous(span);
  const level = levels(scope).find((each) => type.kind === "class" && each.scope.currentClass === type.symbol);
  return level ? instanceAt(level, span, keyword) : fail(scope, span, notEnclosingClass(span, showType(type)));
}

const currentInstance = (scope: Scope, span: Span, keyword: string): Expression =>
  instanceAt({ scope, instance: scope.instance, isBeyondStaticClass: false }, span, keyword);

export const checkThis = (scope: Scope, { qualifier, span }: ast.This): Expression =>
  qualifier
    ? instanceOfClass(scope, resolveTypeName(scope, qualifier), span, "this")
    : currentInstance(scope, span, "this");

/** The instance that `super` stands for, and the type whose members it reaches (JLS §15.11.2, §15.12.1). */
export function checkSuper(scope: Scope, { qualifier, span }: ast.Super): { target: Expression; site: JavaType } {
  const named = qualifier && resolveTypeName(scope, qualifier);
  const direct = scope.currentClass?.interfaces.find(
    ({ symbol }) => named?.kind === "class" && named.symbol === symbol,
  );
  const target =
    named && !direct ? instanceOfClass(scope, named, span, "super") : currentInstance(scope, span, "super");
  if (target.kind !== "this") return { target, site: ERROR };
  const site = direct ?? target.of.superclass;
  if (!site) scope.checker.report(misplaced(span, "super", "in a class"));
  const isUnknown = !direct && scope.currentClass?.hasUnknownSupertype;
  return { target, site: site && !isUnknown ? site : ERROR };
}

/** The innermost enclosing instance whose class has `inner` as a member (JLS §15.9.2). */
export function impliedOuter(scope: Scope, inner: ClassSymbol, span: Span): Expression {
  const owner = inner.enclosingClass ?? inner;
  const heirs = levels(scope).filter(({ scope: { currentClass } }) => currentClass && isSubclass(currentClass, owner));
  const members = heirs.filter((level) => isInheritedIn(inner, owner, level.scope.currentClass ?? owner));
  const level = members.find(({ instance }) => instance !== "early") ?? members.at(0) ?? heirs.at(0);
  if (!level || level.instance === "none") return fail(scope, span, notEnclosingClass(span, showClass(owner)));
  return instanceAt(level, span, "this");
}
