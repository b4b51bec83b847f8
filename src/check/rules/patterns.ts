/** A type test must be decidable from the class of the value (JLS §5.1.6.2, §14.30.3, §15.20.2). */
import { uncheckedPattern } from "../../diagnostics/java-declarations.ts";
import { isInDoubt } from "../attribute/convert.ts";
import type { Checker } from "../checker.ts";
import type { Pattern } from "../tree.ts";
import type { JavaType, TypeArgument, TypeVariable } from "../types.ts";
import { isCastable, isReifiable } from "../typing/conversions.ts";
import { asSuper, sharedGenericClasses, thisType, upperParts } from "../typing/hierarchy.ts";
import { showType } from "../typing/show.ts";
import { mapClassType, UNBOUNDED } from "../typing/substitution.ts";
import { capture, isSubtype } from "../typing/subtyping.ts";

export function checkPatternIsTestable(checker: Checker, pattern: Pattern, matched: JavaType): void {
  const { type, span } = pattern;
  if (isInDoubt(type) || isInDoubt(matched)) return;
  if (pattern.kind === "record") {
    pattern.components.forEach((each, index) => checkPatternIsTestable(checker, each, pattern.componentTypes[index]));
    // Inferred type arguments follow from the value's type.
    if (!/^[^(]*</.test(span.file.text.slice(span.start, span.end))) return;
  }
  if (isCheckedCast(matched, type) || !isCastable(checker.library, matched, type)) return;
  checker.report(uncheckedPattern(span, showType(matched), showType(type)));
}

/** Whether every instance of the target's class that is a `from` has the target's type arguments. */
function isCheckedCast(from: JavaType, to: JavaType): boolean {
  if (isReifiable(to) || isSubtype(from, to)) return true;
  if (to.kind === "array") {
    return upperParts(from).some((part) => part.kind === "array" && isCheckedCast(part.element, to.element));
  }
  if (to.kind !== "class") return false;
  const generic = thisType(to.symbol);
  const implied = new Map<TypeVariable, TypeArgument>();
  const match = (formal: TypeArgument | undefined, actual: TypeArgument | undefined): void => {
    if (formal?.kind === "variable" && actual) implied.set(formal, actual);
    else if (formal?.kind === "array" && actual?.kind === "array") match(formal.element, actual.element);
    else if (formal?.kind === "wildcard" && actual?.kind === "wildcard") {
      match(formal.upper, actual.upper);
      match(formal.lower, actual.lower);
    } else if (formal?.kind === "class" && actual?.kind === "class") {
      formal.args.forEach((arg, index) => match(arg, actual.args.at(index)));
      match(formal.outer, actual.outer);
    }
  };
  for (const part of upperParts(from)) {
    const shared = [...sharedGenericClasses(part, to), ...(part.kind === "class" ? [part.symbol] : [])];
    for (const symbol of shared) match(asSuper(generic, symbol), asSuper(capture(part), symbol));
  }
  return isSubtype(
    mapClassType(generic, (variable) => implied.get(variable) ?? UNBOUNDED),
    to,
  );
}
