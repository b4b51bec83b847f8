/** Names in expressions (JLS §6.5.2, §6.5.6) and field access (§15.11). */
import { ambiguousName, staticContext } from "../../diagnostics/java-names.ts";
import { cannotInferVariable, wrongKindOfType } from "../../diagnostics/java-types.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { findLink, innermostLevel, outerLevel } from "../names/scope.ts";
import type { Level, Scope } from "../names/scope.ts";
import { findType, selectType, withoutArguments } from "../names/type-names.ts";
import type { PackageName } from "../names/type-names.ts";
import { reportInaccessible, reportUnknownMember, reportUnknownName, reportUnknownPath } from "../names/unknown.ts";
import { homeAt, presumedAccess, presumedInstance } from "../presume/members.ts";
import {
  endsWithClass,
  homeOf,
  isClassName,
  looksLikeVariable,
  presumeMemberClass,
  presumeType,
} from "../presume/names.ts";
import { isUnknown, UNKNOWN } from "../presume/symbols.ts";
import { settle } from "../presume/values.ts";
import type { FieldSymbol, LocalSymbol } from "../symbols.ts";
import type { Expression, FieldAccess, LocalAccess } from "../tree.ts";
import { arrayOf, ERROR, INT } from "../types.ts";
import type { JavaType } from "../types.ts";
import { classParts, thisType, upperParts } from "../typing/hierarchy.ts";
import { fieldType, isAccessible, isInheritedIn, isStatic, memberFields } from "../typing/members.ts";
import { showClass, showType } from "../typing/show.ts";
import { asArray } from "./arrays.ts";
import { erroneous, fail } from "./convert.ts";
import { captured, checkValue } from "./expressions.ts";
import { checkSuper, instanceAt } from "./instances.ts";

/** What stands before a dot or `::`: the type to search, and a value unless a type is named. */
export interface Qualifier {
  readonly site: JavaType;
  readonly target?: Expression;
  readonly isSuper?: boolean;
}

type Meaning = (Qualifier & { readonly kind: "qualifier" }) | PackageName;

export const localAccess = (symbol: LocalSymbol, span: Span): LocalAccess => ({
  kind: "local",
  symbol,
  type: symbol.type,
  span,
  constant: symbol.constant,
});

export const staticFieldAccess = (symbol: FieldSymbol, span: Span): FieldAccess => ({
  kind: "field",
  symbol,
  type: symbol.type,
  span,
  constant: symbol.constant,
});

function ambiguousField(scope: Scope, { text, span }: ast.Name, fields: readonly FieldSymbol[]): Expression {
  const meanings = fields.map(({ owner }) => `${showClass(owner)}.${text}`);
  return fail(scope, span, ambiguousName(span, text, meanings));
}

export function findVariable(start: Scope, name: ast.Name): Expression | undefined {
  const { text, span } = name;
  for (let level: Level | undefined = innermostLevel(start); level; level = outerLevel(level)) {
    const link = findLink(level.scope, text, "variable");
    if (link?.symbol.kind === "local") {
      if (link.hasNoTypeYet) return fail(start, span, cannotInferVariable(span, text));
      const isOutOfReach = level.isBeyondStaticClass && link.symbol.constant === undefined;
      return isOutOfReach ? fail(start, span, staticContext(span, text)) : localAccess(link.symbol, span);
    }
    const owner = level.scope.currentClass;
    const fields = owner ? memberFields(owner, text).filter((field) => isInheritedIn(field, field.owner, owner)) : [];
    if (fields.length > 1) return ambiguousField(start, name, fields);
    if (!owner || fields.length === 0) continue;
    const symbol = fields[0];
    if (isStatic(symbol)) return staticFieldAccess(symbol, span);
    const { constant } = symbol;
    const target = instanceAt(level, span, text);
    return { kind: "field", symbol, type: fieldType(thisType(owner), symbol), span, constant, target };
  }
  const imported = start.imports.fields(text);
  return imported.length > 1
    ? ambiguousField(start, name, imported)
    : imported[0] && staticFieldAccess(imported[0], span);
}

function selectField(scope: Scope, qualifier: Qualifier, name: ast.Name, span: Span): Expression | undefined {
  const { site, target, isSuper } = qualifier;
  if (upperParts(site).includes(ERROR)) return erroneous(span);
  if (target && name.text === "length" && asArray(site)) return { kind: "arrayLength", array: target, type: INT, span };
  if (target && name.text === "length" && isUnknown(site))
    return { kind: "arrayLength", array: settle(scope, target, arrayOf(UNKNOWN)), type: INT, span };
  for (const part of classParts(site)) {
    const all = memberFields(part.symbol, name.text);
    if (all.length === 0) continue;
    const through = isSuper ? undefined : part.symbol;
    const fields = all.filter((field) => isAccessible(field, scope, through));
    if (fields.length > 1) return ambiguousField(scope, name, fields);
    if (fields.length === 0) reportInaccessible(scope, name.span, all[0]);
    const symbol = fields.at(0) ?? all[0];
    if (target) return { kind: "field", target, symbol, type: fieldType(site, symbol), span };
    return isStatic(symbol) ? staticFieldAccess(symbol, span) : fail(scope, span, staticContext(name.span, name.text));
  }
  return undefined;
}

function valueMeaning(value: Expression): Meaning {
  const target = captured(value);
  return { kind: "qualifier", site: target.type, target };
}

const typeMeaning = (found: JavaType | PackageName): Meaning =>
  found.kind === "package" ? found : { kind: "qualifier", site: withoutArguments(found) };

const typeOrPresumed = (scope: Scope, found: JavaType | PackageName): Meaning =>
  typeMeaning(
    (found.kind === "package" && endsWithClass(found.names) && presumeType(scope, found.names, true)) || found,
  );

/** A variable goes before a type, and a type before a package. */
function classify(scope: Scope, node: ast.Expression | ast.Super): Meaning {
  const above = node.kind === "super" && presumedInstance(scope, node);
  if (above) return valueMeaning(above);
  if (node.kind === "super") return { kind: "qualifier", ...checkSuper(scope, node), isSuper: true };
  if (node.kind === "this" && !node.qualifier && scope.currentClass?.isFragment)
    return typeMeaning(thisType(scope.currentClass));
  if (node.kind === "identifier") {
    const variable = findVariable(scope, node.name);
    if (variable) return valueMeaning(variable);
    const type = findType(scope, node.name);
    const home = !type && looksLikeVariable(scope, node.name) ? homeOf(scope, node.name) : undefined;
    if (home) return valueMeaning(presumedAccess(home, node.name.text, node.span));
    return typeOrPresumed(scope, type ?? { kind: "package", names: [node.name] });
  }
  if (node.kind !== "fieldAccess") return valueMeaning(checkValue(scope, node));
  const left = classify(scope, node.target);
  if (left.kind === "package") return typeOrPresumed(scope, selectType(scope, left, node.name) ?? ERROR);
  const field = selectField(scope, left, node.name, node.span);
  if (field) return valueMeaning(field);
  const presumed = (): JavaType | undefined =>
    isClassName(node.name.text) ? presumeMemberClass(scope, left.site, node.name) : undefined;
  const type = left.target ? undefined : (selectType(scope, left.site, node.name) ?? presumed());
  const home = type ? undefined : homeAt(scope, left);
  if (home) return valueMeaning(presumedAccess(home, node.name.text, node.span));
  if (!type) reportUnknownMember(scope, left.site, node.name, "field");
  return typeMeaning(type ?? ERROR);
}

export function checkQualifier(scope: Scope, node: ast.Expression | ast.Super): Qualifier {
  const meaning = classify(scope, node);
  if (meaning.kind === "package") {
    reportUnknownPath(scope, meaning.names, "qualifier");
    return { site: ERROR };
  }
  if (meaning.site.kind !== "primitive" && meaning.site.kind !== "null") return meaning;
  scope.checker.report(wrongKindOfType(node.span, "an object", showType(meaning.site)));
  return { site: ERROR };
}

/** A variable with its declared type, which is not captured yet. */
export function checkName(scope: Scope, node: ast.Identifier | ast.FieldAccess): Expression {
  if (node.kind === "identifier") {
    const variable = findVariable(scope, node.name);
    const home = variable ? undefined : homeOf(scope, node.name);
    if (home) return presumedAccess(home, node.name.text, node.span);
    if (!variable) reportUnknownName(scope, node.name, "field");
    return variable ?? erroneous(node.span);
  }
  const qualifier = checkQualifier(scope, node.target);
  const field = selectField(scope, qualifier, node.name, node.span);
  const home = field ? undefined : homeAt(scope, qualifier);
  if (home) return presumedAccess(home, node.name.text, node.span);
  if (!field) reportUnknownMember(scope, qualifier.site, node.name, "field");
  return field ?? erroneous(node.span);
}
