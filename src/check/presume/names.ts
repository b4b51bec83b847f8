/** Decides what a name that does not resolve stands for, by imports first and then by Java's naming conventions. */
import { presumedClassUsed, presumedNameUsed, unknownBase } from "../../diagnostics/unknown.ts";
import type * as ast from "../../syntax/ast.ts";
import { impliedClass } from "../names/implied-imports.ts";
import { dotted } from "../names/imports.ts";
import { levels } from "../names/scope.ts";
import type { Scope } from "../names/scope.ts";
import type { ClassSymbol } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import { rawType } from "../types.ts";
import type { JavaType, TypeVariable } from "../types.ts";
import { thisType } from "../typing/hierarchy.ts";
import { presumedAncestor, PresumedClass, SURROUNDINGS, UNKNOWN } from "./symbols.ts";

const isCapitalized = (name: string): boolean => /^\p{Lu}/u.test(name);
const isConstantName = (name: string): boolean => /^[\p{Lu}\d_$]+$/u.test(name);
export const isClassName = (name: string): boolean => isCapitalized(name) && !isConstantName(name);

const PACKAGE_ROOT = /^(javax?|jakarta|com|org|net|io|edu|sun|androidx?)$/;

/** In a fragment, whose class was not pasted with it. */
const isInFragment = (scope: Scope): boolean => scope.imports.isFragment;

function classIn(scope: Scope, home: string | ClassSymbol, name: string): ClassSymbol {
  const { presumed, library } = scope.checker;
  const base = /(Exception|Error)$/.test(name) ? library.type("java.lang.Throwable") : library.object;
  const fresh = new PresumedClass(home, name, base);
  const symbol = presumed.classes.get(fresh.binaryName) ?? fresh;
  presumed.classes.set(symbol.binaryName, symbol);
  return symbol;
}

function used(scope: Scope, symbol: ClassSymbol, { span }: ast.Name): ClassSymbol {
  if (symbol.isPresumed) scope.checker.report(presumedClassUsed(span, symbol));
  return symbol;
}

/** The first capitalized name ends the package. A package of the JDK holds no classes but those that are known. */
function qualifiedClass(scope: Scope, names: readonly string[]): ClassSymbol | undefined {
  const first = names.findIndex(isCapitalized);
  const end = first === -1 ? names.length - 1 : first;
  const packageName = names.slice(0, end).join(".");
  const known = scope.checker.classes.topLevelClass(packageName, names[end]);
  if (known || names[0] === "java") return undefined;
  const top = classIn(scope, packageName, names[end]);
  return names.slice(end + 1).reduce((owner, name) => classIn(scope, owner, name), top);
}

function typeVariable(scope: Scope, name: string): TypeVariable {
  const { presumed, library } = scope.checker;
  const variable = presumed.variables.get(name) ?? { kind: "variable", name, bounds: [library.object, UNKNOWN] };
  presumed.variables.set(name, variable);
  return variable;
}

export const isPresumedVariable = ({ bounds, owner }: TypeVariable): boolean => !owner && bounds[1] === UNKNOWN;

/** Without these, `Field` or `Type` is likelier the user's own class than that of `java.lang.reflect`. */
const SIGNS_OF_REFLECTION = /\bClass<|\.get(Declared\w+|Methods?|Fields?|Constructors?|Generic\w+)\(/;

function forgottenImport({ checker, imports }: Scope, { text, span }: ast.Name): ClassSymbol | undefined {
  if (checker.presumed.namesakes.has(text)) return undefined;
  const common = imports.isFragment ? undefined : impliedClass(checker.classes, text);
  const reflective = checker.classes.topLevelClass("java.lang.reflect", text);
  return common ?? (reflective && SIGNS_OF_REFLECTION.test(span.file.text) ? reflective : undefined);
}

/** The type for names that could only be taken as a package. */
export function presumeType(scope: Scope, names: readonly ast.Name[], isQualifier = false): JavaType | undefined {
  const { imports, checker } = scope;
  if (!imports.presumes) return undefined;
  const [first, ...rest] = names;
  const imported = imports.writtenName(first.text);
  if (!imported && rest.length === 0 && !isQualifier && isInFragment(scope) && /^[A-Z]\d?$/.test(first.text)) {
    checker.report(presumedNameUsed(first.span, first.text));
    return typeVariable(scope, first.text);
  }
  const forgotten = imports.isBare && rest.length === 0 ? forgottenImport(scope, first) : undefined;
  if (forgotten) return rawType(forgotten);
  const isSimple = rest.length === 0 || isCapitalized(first.text);
  const sibling = [imports.packageName, first.text].filter(Boolean).join(".");
  const start = imported ?? (isSimple ? (imports.presumedName(first.text) ?? sibling) : first.text);
  const symbol = qualifiedClass(scope, [...start.split("."), ...rest.map(({ text }) => text)]);
  return symbol && rawType(used(scope, symbol, first));
}

/** A member class of a class whose members are not all known. */
export function presumeMemberClass(scope: Scope, site: JavaType, name: ast.Name): JavaType | undefined {
  const owner = scope.imports.presumes && site.kind === "class" ? presumedAncestor(site.symbol) : undefined;
  return owner && rawType(classIn(scope, owner, name.text));
}

const INTERFACE_NAME =
  /(Listener|Handler|Callback|Observer|Visitor|Function|Predicate|Consumer|Supplier|Mapper|Filter|able)$/;

/** An anonymous class may extend or implement what it names. */
export function presumeAnonymousBase(scope: Scope, type: JavaType, { args, type: { span } }: ast.New): void {
  if (type.kind !== "class" || !(type.symbol instanceof PresumedClass) || args.length > 0) return;
  if (INTERFACE_NAME.test(type.symbol.name)) type.symbol.form = "interface";
  scope.checker.report(unknownBase(span, type.symbol));
}

/** Whether names before a dot, which so far mean nothing, end with a class. */
export const endsWithClass = (names: readonly ast.Name[]): boolean => isCapitalized(names[names.length - 1].text);

/** Whether a name before a dot is better taken for a variable than for a class or a package. */
export const looksLikeVariable = ({ imports }: Scope, { text }: ast.Name): boolean =>
  !isClassName(text) && !PACKAGE_ROOT.test(text) && !imports.importsType(text) && !/^[A-Z]{1,2}$/.test(text);

/** Where a member is: its owner, and the object unless it is static. */
export interface Home {
  readonly owner: ClassSymbol;
  readonly target?: Expression;
}

/** Where a simple name comes from: a static import, a supertype, or the surroundings of a fragment. */
export function homeOf(scope: Scope, name: ast.Name): Home | undefined {
  if (!scope.imports.presumes) return undefined;
  const imported = (isOnDemand: boolean): Home | undefined => {
    for (const names of scope.imports.staticOwners(name.text, isOnDemand)) {
      const known = scope.imports.classNamed(names);
      const owner = known ? presumedAncestor(known) : qualifiedClass(scope, dotted(names).split("."));
      if (owner) return { owner: used(scope, owner, name) };
    }
    return undefined;
  };
  const home = imported(false) ?? inheritedHome(scope, name) ?? imported(true);
  if (home || !isInFragment(scope)) return home;
  scope.checker.report(presumedNameUsed(name.span, name.text));
  return { owner: SURROUNDINGS };
}

/** An unknown superclass is likelier than an unknown interface, and a named class than an anonymous one. */
function inheritedHome(start: Scope, { text, span }: ast.Name): Home | undefined {
  const homes = levels(start).flatMap(({ scope: { currentClass: of }, instance }) => {
    const owner = of && presumedAncestor(of);
    if (!owner) return [];
    const isStatic = instance !== "ready" || isConstantName(text);
    const target: Expression | undefined = isStatic ? undefined : { kind: "this", of, type: thisType(of), span };
    return { owner, target, rank: Number(owner.form === "interface") * 2 + Number(of.nesting === "anonymous") };
  });
  const best = homes.toSorted((a, b) => a.rank - b.rank).at(0);
  return best && best.rank > 0 && isInFragment(start) ? undefined : best;
}
