/** `@Builder.Default`: the initializer moves to a static method, so a constructor that the user wrote does not run it. */
import type { Target, Variable } from "./target.ts";
import { capitalized, freeName, namesOf } from "./templates.ts";

export const hasDefault = ({ uses }: Variable): boolean => uses.has("Builder.Default");

export function defaultMethodName(target: Target, { name }: Variable): string {
  const written = namesOf(target.header.body.members.filter((member) => member.kind === "method"));
  return freeName(`default${capitalized(name)}`, [...written, ...target.fields.map((field) => field.name)]);
}

export function moveDefaults(target: Target): void {
  const generics = target.context.templates.declare(target.header.typeParameters);
  for (const field of target.properties) {
    const use = field.uses.get("Builder.Default");
    if (!use) continue;
    if (!field.initializer || field.uses.has("Singular")) {
      target.refuse(
        use,
        "@Builder.Default needs an initializer, and excludes @Singular.",
        "Add the one, or remove the other.",
      );
      continue;
    }
    target.removeInitializer(field, true);
    const signature = `${generics} ${target.embed(field.type)} ${defaultMethodName(target, field)}()`;
    target.add(use, `private static ${signature} { return ${target.embedValue(field.type, field.initializer)}; }`);
  }
}
