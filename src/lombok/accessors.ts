/** `@Getter`, `@Setter` and `@With`. */
import { nullCheck, parameter } from "./non-null.ts";
import { type Field, has, type Target } from "./target.ts";
import { capitalized, freeName } from "./templates.ts";
import type { Access, Use } from "./uses.ts";

const isBoolean = ({ type }: Field): boolean => type.kind === "primitiveType" && type.name === "boolean";

/** `Open`, for `open` and for a boolean `isOpen`. */
const stem = (field: Field): string =>
  isBoolean(field) && /^is[^\p{Ll}]/u.test(field.name) ? field.name.slice(2) : capitalized(field.name);

/** The name to generate, then those that also count as written by hand. */
const methodNames = (field: Field, prefixes: readonly string[]): string[] =>
  prefixes.flatMap((prefix) => [prefix + stem(field), prefix + capitalized(field.name)]);

export const getterNames = (field: Field): string[] => methodNames(field, isBoolean(field) ? ["is", "get"] : ["get"]);

export const isLazy = ({ uses }: Field): boolean => !!uses.get("Getter")?.boolean("lazy");

interface Request {
  readonly field: Field;
  readonly use: Use;
  readonly access: Access;
  readonly modifiers: string;
  /** `this`, or the class for a static field. */
  readonly owner: string;
}

/** A field's own annotation wins over the class's, which reaches only the `eligible` fields. */
function requests(target: Target, feature: Use["feature"], eligible: readonly Field[], implied?: Use): Request[] {
  return target.fields.flatMap((field) => {
    const use =
      field.uses.get(feature) ?? (eligible.includes(field) ? (target.uses.get(feature) ?? implied) : undefined);
    const access = use?.access("value") ?? "public";
    if (!use || access === "none") return [];
    const isStatic = field.modifiers.has("static");
    return {
      field,
      use,
      access,
      modifiers: isStatic ? `${access} static` : access,
      owner: isStatic ? target.name : "this",
    };
  });
}

export function addGetters(target: Target): void {
  const implied = target.uses.get("Data") ?? target.uses.get("Value");
  for (const request of requests(target, "Getter", target.properties, implied)) {
    const { field, use, access, modifiers, owner } = request;
    const names = getterNames(field);
    if (names.some((name) => target.hasMethod(name, 0))) continue;
    const signature = `${target.embed(field.type)} ${names[0]}()`;
    if (isLazy(field)) {
      addLazyGetter(target, request, signature);
    } else {
      target.add(use, `${modifiers} ${signature} { return ${owner}.${field.name}; }`);
      if (access === "private" || has(target.header, "final")) target.plainGetters.add(names[0]);
    }
  }
}

function addLazyGetter(target: Target, { field, use, modifiers, owner }: Request, signature: string): void {
  if (!field.initializer || !field.modifiers.has("private") || !field.modifiers.has("final"))
    return target.refuse(use, "A lazy getter needs a private final field with an initializer.", "Declare it so.");
  const flag = freeName(
    `${field.name}Computed`,
    target.fields.map(({ name }) => name),
  );
  target.removeInitializer(field, false);
  target.add(
    use,
    `private ${owner === "this" ? "" : "static"} boolean ${flag};

    ${modifiers} ${signature} {
      if (!${owner}.${flag}) {
        ${owner}.${field.name} = ${target.embedValue(field.type, field.initializer)};
        ${owner}.${flag} = true;
      }
      return ${owner}.${field.name};
    }`,
  );
}

export function addSetters(target: Target): void {
  const eligible = target.properties.filter(({ modifiers }) => !modifiers.has("final"));
  for (const { field, use, modifiers, owner } of requests(target, "Setter", eligible, target.uses.get("Data"))) {
    const names = methodNames(field, ["set"]);
    if (field.modifiers.has("final") || names.some((name) => target.hasMethod(name, 1))) continue;
    const body = `${nullCheck(field)} ${owner}.${field.name} = ${field.name};`;
    target.add(use, `${modifiers} void ${names[0]}(${parameter(target, field)}) { ${body} }`);
  }
}

export function addWithers(target: Target): void {
  const { assignable, header } = target;
  for (const { field, use, access } of requests(target, "With", assignable)) {
    const names = methodNames(field, ["with"]);
    if (!assignable.includes(field) || names.some((name) => target.hasMethod(name, 1))) continue;
    const signature = `${target.type} ${names[0]}(${parameter(target, field)})`;
    if (has(header, "abstract")) {
      target.add(use, `${access} abstract ${signature};`);
      continue;
    }
    const { name, type } = field;
    // Strings have no identity here, and `==` on them would draw a warning that the user cannot act on.
    const isString = type.kind === "namedType" && type.name.text === "String";
    const isSame = isString ? `java.util.Objects.equals(this.${name}, ${name})` : `this.${name} == ${name}`;
    const args = assignable.map((each) => (each === field ? name : `this.${each.name}`));
    const copy = `new ${target.type}(${args.join(", ")})`;
    target.add(use, `${access} ${signature} { ${nullCheck(field)} return ${isSame} ? this : ${copy}; }`);
  }
}
