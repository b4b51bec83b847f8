/** What discovery finds in a test class: the calls of `testing/suites` that will register it. */
import type { ClassSymbol, Constant, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { JavaType } from "../../check/types.ts";

/** An expression in a registration. An instance member is used on the test's instance. */
export type Value =
  | { readonly kind: "constant"; readonly value: Constant; readonly type?: JavaType }
  | { readonly kind: "list"; readonly elements: readonly Value[] }
  | { readonly kind: "options"; readonly options: Options }
  | { readonly kind: "helper"; readonly name: string; readonly args: readonly Value[] }
  | { readonly kind: "type"; readonly type: JavaType }
  | { readonly kind: "use"; readonly member: FieldSymbol | MethodSymbol; readonly args: readonly Value[] }
  | { readonly kind: "assign"; readonly field: FieldSymbol; readonly value: Value }
  /** An arrow function. It takes the instance first, if it uses it or the suite hands it to every `step`. */
  | { readonly kind: "function"; readonly parameters: readonly string[]; readonly body: Value }
  /** A parameter of the nearest function. */
  | { readonly kind: "argument"; readonly index: number };

export type Options = Readonly<Record<string, Value | undefined>>;

export type Hook = "beforeAll" | "afterAll" | "beforeEach" | "afterEach" | "rule" | "classRule";

/** A test or a hook. */
export interface Step {
  readonly form: Hook | "test" | "each" | "repeat" | "factory";
  readonly member?: FieldSymbol | MethodSymbol;
  readonly title?: string;
  readonly options?: Options;
  readonly parameters?: readonly string[];
  /** Absent for a test that cannot run. */
  readonly body?: Value;
}

export interface Suite {
  readonly symbol: ClassSymbol;
  readonly title: string;
  readonly options: Options;
  /** A function that calls the constructor. */
  readonly create?: Value;
  readonly steps: readonly Step[];
  readonly nested: readonly Suite[];
}

export const constant = (value: Constant, type?: JavaType): Value => ({ kind: "constant", value, type });
export const optional = (value: Constant | undefined): Value | undefined =>
  value === undefined ? undefined : constant(value);
export const list = (elements: readonly Value[]): Value => ({ kind: "list", elements });
export const listIfAny = (elements: readonly Value[]): Value | undefined =>
  elements.length > 0 ? list(elements) : undefined;
export const texts = (values: readonly string[]): Value[] => values.map((value) => constant(value));
export const helper = (name: string, ...args: Value[]): Value => ({ kind: "helper", name, args });
export const typeValue = (type: JavaType): Value => ({ kind: "type", type });
export const use = (member: FieldSymbol | MethodSymbol, args: readonly Value[] = []): Value => ({
  kind: "use",
  member,
  args,
});
export const lambda = (body: Value, parameters: readonly string[] = []): Value => ({
  kind: "function",
  parameters,
  body,
});
export const argument = (index: number): Value => ({ kind: "argument", index });

/** A trailing argument, which is left out when it would be empty. */
export const optionsIfAny = (options: Options): Value[] =>
  Object.values(options).some(Boolean) ? [{ kind: "options", options }] : [];

export const withNested = (suite: Suite): Suite[] => [suite, ...suite.nested.flatMap(withNested)];

export function membersUsedBy(value: Value | undefined): (FieldSymbol | MethodSymbol)[] {
  switch (value?.kind) {
    case "list":
      return value.elements.flatMap(membersUsedBy);
    case "options":
      return Object.values(value.options).flatMap(membersUsedBy);
    case "helper":
      return value.args.flatMap(membersUsedBy);
    case "use":
      return [value.member, ...value.args.flatMap(membersUsedBy)];
    case "assign":
      return [value.field, ...membersUsedBy(value.value)];
    case "function":
      return membersUsedBy(value.body);
    default:
      return [];
  }
}

/** All that one suite's registration evaluates, its nested suites aside. */
export const valuesOf = ({ options, create, steps }: Suite): (Value | undefined)[] => [
  ...Object.values(options),
  create,
  ...steps.flatMap((step) => [step.body, ...Object.values(step.options ?? {})]),
];
