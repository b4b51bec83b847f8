/** The three constructor annotations, and the constructors that `@Builder`, `@Value` and `@Data` imply. */
import type * as ast from "../syntax/ast.ts";
import { defaultMethodName, hasDefault } from "./builder-defaults.ts";
import { nullCheck, parameter } from "./non-null.ts";
import type { Field, Target } from "./target.ts";
import type { Access, Use } from "./uses.ts";

export function addConstructors(target: Target): void {
  const { uses, assignable, header } = target;
  const required = assignable.filter(
    (field) => !field.initializer && (field.modifiers.has("final") || field.isNonNull),
  );
  const asked = [
    { use: uses.get("NoArgsConstructor"), fields: [] },
    { use: uses.get("RequiredArgsConstructor"), fields: required },
    { use: uses.get("AllArgsConstructor"), fields: assignable },
  ];
  for (const { use, fields } of asked) {
    const access = use?.access("access") ?? "public";
    if (!use || access === "none") continue;
    const factory = use.name("staticName");
    addConstructor(target, use, fields, factory || header.form === "enum" ? "private" : access);
    if (factory) addFactory(target, use, fields, access, factory);
  }
  if (asked.some(({ use }) => use) || header.form !== "class") return;

  const builder = uses.get("Builder");
  if (builder && target.constructors.length === 0) addConstructor(target, builder, assignable, "");
  const data = uses.get("Value") ?? uses.get("Data");
  if (!data) return;
  const fields = data.feature === "Value" ? assignable : required;
  const factory = data.name("staticConstructor");
  if (target.constructors.length === 0) addConstructor(target, data, fields, factory ? "private" : "public");
  if (factory && !target.hasMethod(factory, fields.length)) addFactory(target, data, fields, "public", factory);
}

const parameters = (target: Target, fields: readonly Field[]): string =>
  fields.map((field) => parameter(target, field)).join(", ");

const zero = (type: ast.TypeNode): string =>
  type.kind !== "primitiveType" ? "null" : type.name === "boolean" ? "false" : "0";

function addConstructor(target: Target, use: Use, fields: readonly Field[], access: Access): void {
  const assignments = target.assignable.flatMap((field) => {
    const assign = (value: string): string => `this.${field.name} = ${value};`;
    if (fields.includes(field)) return assign(field.name);
    if (hasDefault(field)) return assign(`${target.name}.${defaultMethodName(target, field)}()`);
    return use.boolean("force") && field.modifiers.has("final") ? assign(zero(field.type)) : [];
  });
  const body = [...fields.map(nullCheck), ...assignments].join(" ");
  target.add(use, `${access} ${target.name}(${parameters(target, fields)}) { ${body} }`);
}

function addFactory(target: Target, use: Use, fields: readonly Field[], access: Access, name: string): void {
  const generics = target.context.templates.declare(target.header.typeParameters);
  const creation = `new ${target.type}(${fields.map((field) => field.name).join(", ")})`;
  target.add(
    use,
    `${access} static ${generics} ${target.type} ${name}(${parameters(target, fields)}) { return ${creation}; }`,
  );
}
