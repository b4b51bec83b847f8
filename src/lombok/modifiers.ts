/** `@Value` and `@UtilityClass` change modifiers, before any member is generated. */
import { has, type Target, withModifier } from "./target.ts";

export function applyValue(target: Target): void {
  const use = target.uses.get("Value");
  if (!use) return;
  if (!target.uses.has("experimental.NonFinal")) target.header = withModifier(target.header, "final", use);
  target.members = target.members.map((member) => {
    if (member.kind !== "field" || has(member, "static") || member.declarators[0].name.text.startsWith("$"))
      return member;
    const hidden = has(member, "public") || has(member, "protected") ? member : withModifier(member, "private", use);
    return target.usesOn(member, "field").has("experimental.NonFinal") ? hidden : withModifier(hidden, "final", use);
  });
}

export function applyUtilityClass(target: Target): void {
  const use = target.uses.get("experimental.UtilityClass");
  if (!use) return;
  if (target.constructors.length > 0)
    return target.refuse(use, "A utility class cannot declare a constructor.", "Remove the constructor.");
  target.header = withModifier(target.header, "final", use);
  if (target.enclosing.length > 0) target.header = withModifier(target.header, "static", use);
  target.members = target.members.map((member) =>
    member.kind === "field" || member.kind === "method" || member.kind === "classDeclaration"
      ? withModifier(member, "static", use)
      : member,
  );
  const message = "This is a utility class and cannot be instantiated";
  target.add(use, `private ${target.name}() { throw new java.lang.UnsupportedOperationException("${message}"); }`);
}
