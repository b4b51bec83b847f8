/** Reports names that do not resolve, unless an earlier error explains them. */
import * as errors from "../../diagnostics/java-names.ts";
import { nearestSpelling } from "../../diagnostics/spelling.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { SourceClass } from "../declare/source-class.ts";
import type { ClassSymbol } from "../symbols.ts";
import type { JavaType } from "../types.ts";
import { ancestors, classParts } from "../typing/hierarchy.ts";
import type { MemberSymbol } from "../typing/members.ts";
import { showClass, showMethod, showType } from "../typing/show.ts";
import { accessOf, dotted } from "./imports.ts";
import { levels } from "./scope.ts";
import type { Scope } from "./scope.ts";

type Kind = "field" | "method" | "class";

/** What such a class inherits is not known. */
export function hasUnknownAncestor(symbol: ClassSymbol): boolean {
  if (symbol.origin === "jdk") return false;
  for (const each of ancestors(symbol)) if (each instanceof SourceClass && each.hasUnknownSupertype) return true;
  return false;
}

const memberNames = (symbol: ClassSymbol, kind: Kind): string[] =>
  [...ancestors(symbol)].flatMap((owner) =>
    (kind === "field" ? owner.fields : kind === "method" ? owner.methods : owner.memberClasses).map(({ name }) => name),
  );

function namesInScope(start: Scope, kind: Kind): string[] {
  const names: string[] = [];
  for (const { scope } of levels(start)) {
    for (let link = scope.names; link && kind !== "method"; link = link.next) {
      if ((link.symbol.kind === "local") === (kind === "field")) names.push(link.symbol.name);
    }
    if (scope.currentClass) names.push(...memberNames(scope.currentClass, kind));
  }
  return kind === "class" ? [...names, ...start.imports.classNames()] : names;
}

/** A `qualifier` stands before a dot, where it may be a variable or a class. */
export function reportUnknownName(scope: Scope, { text, span }: ast.Name, kind: Kind | "qualifier"): void {
  const { checker, imports } = scope;
  if (imports.takeBlameFor(text, kind === "class" || kind === "qualifier" ? "class" : "member")) return;
  checker.afterHeaders(() => {
    if (levels(scope).some(({ scope: { currentClass } }) => currentClass && hasUnknownAncestor(currentClass))) return;
    if (kind === "method") return checker.report(errors.unknownMethod(span, text, namesInScope(scope, kind)));
    if (kind === "field") return checker.report(errors.unknownVariable(span, text, namesInScope(scope, kind)));
    const home = checker.classes.packageWith(text);
    const known = namesInScope(scope, "class");
    if (kind === "class" || home) return checker.report(errors.unknownClass(span, text, known, home));
    checker.report(errors.unknownVariable(span, text, [...namesInScope(scope, "field"), ...known]));
  });
}

/** For names that could only be taken as a package, where a class or a value is needed. */
export function reportUnknownPath(scope: Scope, names: readonly ast.Name[], first: Kind | "qualifier"): void {
  const { checker } = scope;
  for (let length = names.length - 1; length > 0; length--) {
    const packageName = dotted(names.slice(0, length));
    if (!checker.classes.hasPackage(packageName)) continue;
    const { span, text } = names[length];
    return checker.report(
      errors.unknownMember(span, packageName, "class", text, checker.classes.classNames(packageName)),
    );
  }
  // By convention, a class deep in a lower-case path is in a package, and a shorter path starts with a variable.
  const end = names.findIndex(({ text }) => /^\p{Lu}/u.test(text));
  if (end < (first === "class" ? 1 : 2)) return reportUnknownName(scope, names[0], first);
  const span = { ...names[0].span, end: names[end].span.end };
  checker.report(errors.unknownImport(span, dotted(names.slice(0, end + 1)), []));
}

export function reportUnknownMember(scope: Scope, site: JavaType, { text, span }: ast.Name, kind: Kind): void {
  scope.checker.afterHeaders(() => {
    const owners = classParts(site).map((part) => part.symbol);
    if (owners.some(hasUnknownAncestor)) return;
    const known = owners.flatMap((owner) => memberNames(owner, kind));
    if (site.kind === "array" && kind === "field") known.push("length");
    if (!nearestSpelling(text, known)) scope.checker.presumed.noteMisuse(site);
    scope.checker.report(errors.unknownMember(span, showType(site), kind, text, known));
  });
}

export function reportInaccessible(scope: Scope, span: Span, member: MemberSymbol): void {
  const owner = member.kind === "class" ? member.enclosingClass : member.owner;
  const home = owner ? showClass(owner) : member.kind === "class" ? member.packageName : "";
  const name = member.kind === "method" ? showMethod(member) : member.name;
  scope.checker.report(errors.inaccessible(span, name, accessOf(member), home));
}
