/** What one field or parameter adds to a builder. */
import { defaultMethodName, hasDefault } from "./builder-defaults.ts";
import { nullCheck, parameter } from "./non-null.ts";
import type { Target, Variable } from "./target.ts";
import { capitalized, freeName } from "./templates.ts";
import { type Shown, shownValue } from "./to-string.ts";

export interface BuilderMethod {
  readonly name: string;
  readonly parameters: readonly string[];
  /** Without the closing `return this`. */
  readonly body: string;
}

export interface Part {
  readonly fields: readonly { readonly name: string; readonly type: string }[];
  readonly methods: readonly BuilderMethod[];
  readonly shown: readonly Shown[];
  /** The statements of `build` that come before `argument`. */
  readonly preparation: string;
  readonly argument: string;
}

export interface Naming {
  readonly setter: (name: string) => string;
  /** Code in a builder that the user wrote may refer to Lombok's own names for its fields. */
  readonly isHandWritten: boolean;
  readonly taken: readonly string[];
}

export function plainPart(target: Target, variable: Variable, naming: Naming): Part {
  const { name } = variable;
  const type = target.embed(variable.type);
  const setter = (body: string): BuilderMethod => ({
    name: naming.setter(name),
    parameters: [parameter(target, variable)],
    body: `${nullCheck(variable)} ${body}`,
  });
  if (!hasDefault(variable)) {
    return {
      fields: [{ name, type }],
      methods: [setter(`this.${name} = ${name};`)],
      shown: [{ label: `${name}=`, value: shownValue(`this.${name}`, variable.type) }],
      preparation: "",
      argument: `this.${name}`,
    };
  }
  const value = naming.isHandWritten ? `${name}$value` : name;
  const isSet = naming.isHandWritten ? `${name}$set` : freeName(`has${capitalized(name)}`, naming.taken);
  const fallback = `${target.name}.${defaultMethodName(target, variable)}()`;
  return {
    fields: [
      { name: value, type },
      { name: isSet, type: "boolean" },
    ],
    methods: [setter(`this.${value} = ${name}; this.${isSet} = true;`)],
    shown: [{ label: `${name}$value=`, value: shownValue(`this.${value}`, variable.type) }],
    preparation: `${type} ${name} = this.${isSet} ? this.${value} : ${fallback};`,
    argument: name,
  };
}
