/** The modifiers that a declaration has without saying so. */
import type * as ast from "../../syntax/ast.ts";
import type { ClassSymbol, Modifier } from "../symbols.ts";
import { isInterface } from "../typing/hierarchy.ts";

export function modifiersOf(node: ast.Modified, ...implied: readonly Modifier[]): Set<Modifier> {
  const modifiers = new Set<Modifier>();
  for (const { keyword } of node.modifiers) modifiers.add(keyword);
  for (const keyword of implied) modifiers.add(keyword);
  return modifiers;
}

export function classModifiers(
  node: ast.ClassDeclaration,
  enclosing: ClassSymbol | undefined,
  nesting: ClassSymbol["nesting"],
): Set<Modifier> {
  const modifiers = modifiersOf(node);
  const { form, body } = node;
  if (nesting === "member" && enclosing && isInterface(enclosing)) modifiers.add("public").add("static");
  if (nesting !== "top" && form !== "class") modifiers.add("static");
  if (form === "interface" || form === "annotation") modifiers.add("abstract");
  if (form === "record" || node.isImplicit) modifiers.add("final");
  if (form === "enum") {
    modifiers.add(body.members.some((member) => member.kind === "enumConstant" && member.body) ? "sealed" : "final");
    if (body.members.some((member) => member.kind === "method" && modifiersOf(member).has("abstract"))) {
      modifiers.add("abstract");
    }
  }
  return modifiers;
}

export const fieldModifiers = (node: ast.FieldDeclaration, owner: ClassSymbol): Set<Modifier> =>
  isInterface(owner) ? modifiersOf(node, "public", "static", "final") : modifiersOf(node);

export function methodModifiers(
  node: ast.MethodDeclaration | ast.ConstructorDeclaration,
  owner: ClassSymbol,
): Set<Modifier> {
  const modifiers = modifiersOf(node);
  if (node.kind === "constructor" && owner.form === "enum") modifiers.add("private");
  if (isInterface(owner) && !modifiers.has("private")) modifiers.add("public");
  if (isInterface(owner) && !node.body) modifiers.add("abstract");
  return modifiers;
}

/** JLS §8.8.9, §8.9.2, §8.10.4. */
export const implicitConstructorModifiers = (owner: ClassSymbol): Modifier[] =>
  owner.form === "enum"
    ? ["private"]
    : (["public", "protected", "private"] as const).filter((access) => owner.modifiers.has(access));
