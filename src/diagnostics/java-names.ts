import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { ruleError } from "./java-rule.ts";
import { nearestSpelling } from "./spelling.ts";

function suggest(name: string, known: Iterable<string>, otherwise: string): string {
  const nearest = nearestSpelling(name, known);
  return nearest ? `Did you mean ${nearest}?` : otherwise;
}

export const unknownVariable = (span: Span, name: string, known: Iterable<string>): Diagnostic =>
  ruleError("JT2001", span, `Cannot find the name ${name}.`, suggest(name, known, "Declare it, or import it."));

/** `home` is a package that has a class of exactly this name. */
export const unknownClass = (span: Span, name: string, known: Iterable<string>, home?: string): Diagnostic =>
  ruleError(
    "JT2002",
    span,
    `Cannot find the class ${name}.`,
    home ? `Add: import ${home}.${name};` : suggest(name, known, "Import it, or add its source to the input."),
  );

export const unknownMethod = (span: Span, name: string, known: Iterable<string>): Diagnostic =>
  ruleError("JT2003", span, `Cannot find the method ${name}.`, suggest(name, known, "Declare it, or import it."));

export const unknownMember = (
  span: Span,
  owner: string,
  what: "field" | "method" | "class" | "constant" | "static member",
  name: string,
  known: Iterable<string>,
): Diagnostic =>
  ruleError("JT2004", span, `${owner} has no ${what} ${name}.`, suggest(name, known, `See what ${owner} declares.`));

export const unknownImport = (span: Span, name: string, known: Iterable<string>): Diagnostic =>
  ruleError(
    "JT2005",
    span,
    `Cannot find ${name}.`,
    suggest(name.slice(name.lastIndexOf(".") + 1), known, "If it belongs to a library, add its sources to the input."),
  );

export const ambiguousName = (span: Span, name: string, meanings: readonly string[]): Diagnostic =>
  ruleError("JT2006", span, `${name} is ambiguous: it may be ${meanings.join(" or ")}.`, "Qualify the name.");

export const inaccessible = (span: Span, name: string, access: string, owner: string): Diagnostic =>
  ruleError("JT2007", span, `${name} has ${access} access in ${owner}.`, "Widen its access, or use a public member.");

export const staticContext = (span: Span, name: string): Diagnostic =>
  ruleError(
    "JT2008",
    span,
    `${name} is not static, so it cannot be used from a static context.`,
    "Use it through an instance, or from code that is not static.",
  );

export const usedBeforeSuper = (span: Span, name: string): Diagnostic =>
  ruleError(
    "JT2009",
    span,
    `${name} cannot be used before the superclass constructor has run.`,
    "Move the use below the call of super(...) or this(...).",
  );

export const duplicateDeclaration = (span: Span, what: string, name: string): Diagnostic =>
  ruleError("JT2010", span, `The ${what} ${name} is already declared.`, "Rename or remove one of the two.");

export const notEnclosingClass = (span: Span, name: string): Diagnostic =>
  ruleError(
    "JT2011",
    span,
    `No enclosing instance of ${name} is in scope.`,
    "Name an instance, as in outer.new Inner(), or make the nested class static.",
  );

export const cyclicInheritance = (span: Span, name: string): Diagnostic =>
  ruleError("JT2012", span, `${name} inherits from itself.`, "Remove one of the supertypes in the cycle.");

export const illegalSupertype = (span: Span, name: string, reason: string): Diagnostic =>
  ruleError(
    "JT2013",
    span,
    `${name} cannot be a supertype here: ${reason}.`,
    "A class extends one class that is not final, and implements interfaces.",
  );

export const unknownLabel = (span: Span, name: string, known: Iterable<string>): Diagnostic =>
  ruleError("JT2014", span, `No enclosing statement is labeled ${name}.`, suggest(name, known, "Add the label."));

export const misplaced = (span: Span, what: string, place: string): Diagnostic =>
  ruleError("JT2015", span, `${what} cannot stand here.`, `It belongs ${place}.`);
