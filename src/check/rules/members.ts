/** Rules for single members, and those that records, enums and compact files add (JLS §8.1.8, §8.9, §8.10). */
import { compactFileWithoutMain, illegalAccessor, illegalComponentName } from "../../diagnostics/java-declarations.ts";
import { duplicateDeclaration, misplaced } from "../../diagnostics/java-names.ts";
import { wrongKindOfType } from "../../diagnostics/java-types.ts";
import { isInDoubt } from "../attribute/convert.ts";
import type { Checker } from "../checker.ts";
import type { MethodEntry } from "../declare/members.ts";
import type { SourceClass } from "../declare/source-class.ts";
import type { FieldSymbol, MethodSymbol } from "../symbols.ts";
import { arrayOf, VOID } from "../types.ts";
import type { JavaType } from "../types.ts";
import { isStatic } from "../typing/members.ts";
import { showMethod, showType } from "../typing/show.ts";
import { areSameTypes, isSameType, isSubtype } from "../typing/subtyping.ts";
import { checkTypeParameters } from "./supertypes.ts";

const METHODS_OF_OBJECT = new Set("clone finalize getClass hashCode notify notifyAll toString wait".split(" "));

export const writtenMethods = (owner: SourceClass): MethodEntry[] =>
  owner.members.entries.filter((entry) => entry.kind === "method");

export const componentOf = ({ owner, name, parameterTypes }: MethodSymbol): FieldSymbol | undefined =>
  parameterTypes.length === 0 ? owner.recordComponents.find((field) => field.name === name) : undefined;

export function checkMembers(checker: Checker, owner: SourceClass): void {
  const { string } = checker.library;
  const takes = (method: MethodSymbol, name: string, ...types: readonly JavaType[]): boolean =>
    method.name === name && areSameTypes(method.parameterTypes, types);

  for (const entry of writtenMethods(owner)) {
    const { symbol, node } = entry;
    checkSignature(checker, entry);
    if (owner.form === "record") checkAccessor(checker, entry);
    if (owner.form === "enum" && (takes(symbol, "values") || takes(symbol, "valueOf", string))) {
      checker.report(duplicateDeclaration(node.name.span, "method", showMethod(symbol)));
    }
  }
  for (const { name } of owner.node.components) {
    if (METHODS_OF_OBJECT.has(name.text)) checker.report(illegalComponentName(name.span, name.text));
  }
  for (let outer = owner.enclosingClass; outer && owner.name; outer = outer.enclosingClass) {
    if (outer.name !== owner.name || outer.node.isImplicit) continue;
    checker.report(duplicateDeclaration(owner.span, "class", owner.name));
  }
  if (owner.node.isImplicit && !owner.isFragment) {
    const isMain = (method: MethodSymbol): boolean =>
      (takes(method, "main") || takes(method, "main", arrayOf(string))) &&
      method.returnType === VOID &&
      !method.modifiers.has("private");
    const first = owner.node.body.members.find((member) => member.kind === "method" || member.kind === "field");
    const name = first?.kind === "field" ? first.declarators[0].name : first?.name;
    if (!owner.methods.some(isMain)) checker.report(compactFileWithoutMain(name?.span ?? owner.span));
  }
}

function checkSignature(checker: Checker, { symbol, node }: MethodEntry): void {
  checkTypeParameters(checker, symbol.typeParameters, node.typeParameters);
  symbol.thrownTypes.forEach((type, index) => {
    if (isInDoubt(type) || isSubtype(type, checker.library.type("java.lang.Throwable"))) return;
    checker.report(wrongKindOfType(node.throws[index].span, "a subclass of Throwable", showType(type)));
  });
  if (node.kind === "method" && node.defaultValue && symbol.owner.form !== "annotation") {
    checker.report(misplaced(node.name.span, "A default value", "in an annotation interface"));
  }
  if (node.receiverType && isStatic(symbol)) {
    checker.report(misplaced(node.receiverType.span, "A receiver parameter", "in an instance method"));
  }
}

function checkAccessor(checker: Checker, { symbol, node }: MethodEntry): void {
  const component = componentOf(symbol);
  if (!component) return;
  const faults: readonly [boolean, string][] = [
    [!symbol.modifiers.has("public"), "must be public"],
    [isStatic(symbol), "cannot be static"],
    [symbol.typeParameters.length > 0, "cannot be generic"],
    [symbol.thrownTypes.length > 0, "cannot have a throws clause"],
    [!isSameType(symbol.returnType, component.type), "must return the type of its component"],
  ];
  const fault = faults.find(([applies]) => applies)?.[1];
  if (fault) checker.report(illegalAccessor(node.name.span, symbol.name, showType(component.type), fault));
}
