/** Sealed classes and their subclasses (JLS §8.1.1.2, §8.1.6, §9.1.4). */
import { illegalPermit, needlessNonSealed, notPermitted } from "../../diagnostics/java-declarations.ts";
import { openSubclassOfSealed, repeatedType, sealedWithoutSubclasses } from "../../diagnostics/java-declarations.ts";
import type { Checker } from "../checker.ts";
import { SourceClass } from "../declare/source-class.ts";
import { resolveType } from "../names/type-names.ts";
import { hasUnknownAncestor } from "../names/unknown.ts";
import type { ClassSymbol } from "../symbols.ts";
import { declaredSupertypes, isInterface } from "../typing/hierarchy.ts";
import { showType } from "../typing/show.ts";
import { writtenSupertypes } from "./supertypes.ts";

export function checkSealing(checker: Checker, owner: SourceClass, isModule: boolean): void {
  const { name, span, modifiers, nesting } = owner;
  const isLocal = nesting === "local";
  if (modifiers.has("sealed") && owner.form !== "enum" && !isLocal) checkPermits(checker, owner, isModule);
  if (owner.hasUnknownSupertype) return;

  const sealed = writtenSupertypes(owner).filter(([{ symbol }]) => symbol.modifiers.has("sealed"));
  for (const [{ symbol }, place] of sealed) {
    if (isLocal || !permits(symbol, owner)) checker.report(notPermitted(place, name, symbol.name, isLocal));
  }
  if (isLocal) return;
  if (sealed.length === 0) {
    if (modifiers.has("non-sealed")) checker.report(needlessNonSealed(span, name));
  } else if (!modifiers.has("final") && !modifiers.has("sealed") && !modifiers.has("non-sealed")) {
    checker.report(openSubclassOfSealed(span, name, isInterface(owner)));
  }
}

const permits = (sealed: ClassSymbol, subclass: SourceClass): boolean =>
  sealed instanceof SourceClass && sealed.node.permits.length === 0
    ? sealed.span.file === subclass.span.file
    : sealed.permitted.includes(subclass);

function checkPermits(checker: Checker, owner: SourceClass, isModule: boolean): void {
  if (owner.node.permits.length === 0 && owner.permitted.length === 0) {
    checker.report(sealedWithoutSubclasses(owner.span, owner.name));
  }
  const listed = new Set<ClassSymbol>();
  for (const node of owner.node.permits) {
    const type = resolveType(owner.outerScope, node);
    if (type.kind !== "class" || hasUnknownAncestor(type.symbol)) continue;
    const refuse = (reason: string): void => checker.report(illegalPermit(node.span, showType(type), reason));
    if (listed.has(type.symbol)) checker.report(repeatedType(node.span, type.symbol.name));
    else if (node.typeArguments) refuse("it has type arguments");
    else if (!declaredSupertypes(type.symbol).some(({ symbol }) => symbol === owner)) {
      refuse(`it is not a direct subclass of ${owner.name}`);
    } else if (!isModule && type.symbol.packageName !== owner.packageName) refuse("it is in another package");
    listed.add(type.symbol);
  }
}
