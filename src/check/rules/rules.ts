/** The rules of Java that no typing depends on. They judge classes that are typed already, and change nothing. */
import type { Checker } from "../checker.ts";
import { SourceClass } from "../declare/source-class.ts";
import type { ClassDeclaration, CompilationUnit } from "../tree.ts";
import { checkAnnotations } from "./annotations.ts";
import { checkCode } from "./code.ts";
import { checkConstructors } from "./constructors.ts";
import { checkInheritedMethods } from "./inherited-methods.ts";
import { checkMembers } from "./members.ts";
import { checkModifiers } from "./modifiers.ts";
import { checkOverriding } from "./overriding.ts";
import { checkSealing } from "./sealing.ts";
import { checkSupertypes } from "./supertypes.ts";

/** `isModule`: the source set has a `module-info.java`. */
export function checkRules(checker: Checker, units: readonly CompilationUnit[], isModule: boolean): void {
  const checkClass = (declaration: ClassDeclaration): void => {
    const { symbol } = declaration;
    if (!(symbol instanceof SourceClass)) return;
    checkModifiers(checker, symbol);
    checkSupertypes(checker, symbol);
    checkSealing(checker, symbol, isModule);
    checkMembers(checker, symbol);
    checkConstructors(checker, symbol, declaration);
    if (!symbol.isFragment) {
      checkOverriding(checker, symbol);
      checkInheritedMethods(checker, symbol);
    }
    checkAnnotations(symbol);
    checkCode(checker, declaration).forEach(checkClass);
  };
  for (const { classes } of units) classes.forEach(checkClass);
}
