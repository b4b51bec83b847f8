/** A shape says what a JSON value may be, once: as a JSON Schema for editors, and as a reader that reports. */
import type { Node } from "jsonc-parser";
import { invalidValue, missingKey, repeatedKey, unknownKey } from "../diagnostics/configuration.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { nearestSpelling } from "../diagnostics/spelling.ts";
import type { SourceFile, Span } from "../syntax/source.ts";

export interface Reading {
  readonly file: SourceFile;
  readonly report: Report;
}

export interface Shape<T> {
  readonly schema: Readonly<Record<string, unknown>>;
  /** Completes "must be …". */
  readonly expected: string;
  readonly types: readonly Node["type"][];
  /** The node has one of `types`. Undefined after a report. */
  readonly read: (node: Node, name: string, reading: Reading) => T | undefined;
}

export type ValueOf<S> = S extends Shape<infer T> ? T : never;

export const spanOf = ({ offset, length }: Node, { file }: Reading): Span => ({
  file,
  start: offset,
  end: offset + length,
});

export function readValue<T>(shape: Shape<T>, node: Node, name: string, reading: Reading): T | undefined {
  if (shape.types.includes(node.type)) return shape.read(node, name, reading);
  return void reading.report(invalidValue(spanOf(node, reading), name, shape.expected));
}

export const flag: Shape<boolean> = {
  schema: { type: "boolean" },
  expected: "true or false",
  types: ["boolean"],
  read: (node) => node.value === true,
};

/** `isValid` is for what a schema cannot say. */
export function text(expected: string, pattern: RegExp = /./, isValid?: (value: string) => boolean): Shape<string> {
  return {
    schema: { type: "string", pattern: pattern.source },
    expected,
    types: ["string"],
    read(node, name, reading) {
      const value = String(node.value);
      if (pattern.test(value) && (isValid?.(value) ?? true)) return value;
      return void reading.report(invalidValue(spanOf(node, reading), name, expected));
    },
  };
}

export function choice<const T extends string | number>(...values: readonly T[]): Shape<T> {
  const quoted = values.map((value) => JSON.stringify(value));
  const expected = [quoted.slice(0, -1).join(", "), quoted.at(-1)].filter(Boolean).join(" or ");
  return {
    schema: { enum: values },
    expected,
    types: ["string", "number"],
    read(node, name, reading) {
      const found = values.find((value) => value === node.value);
      if (found !== undefined) return found;
      const nearest = nearestSpelling(
        String(node.value),
        values.filter((value) => typeof value === "string"),
      );
      return void reading.report(invalidValue(spanOf(node, reading), name, expected, nearest));
    },
  };
}

export function listOf<T>(item: Shape<T>, minItems: 0 | 1 = 0): Shape<readonly T[]> {
  const expected = `a list${minItems > 0 ? " that is not empty" : ""}, each item ${item.expected}`;
  return {
    schema: { type: "array", items: item.schema, ...(minItems > 0 && { minItems }) },
    expected,
    types: ["array"],
    read(node, name, reading) {
      const items = (node.children ?? []).map((child, index) => readValue(item, child, `${name}[${index}]`, reading));
      if (items.length < minItems) return void reading.report(invalidValue(spanOf(node, reading), name, expected));
      return items.every((each) => each !== undefined) ? items : undefined;
    },
  };
}

/** The two must differ in their JSON types. */
export function either<A, B>(first: Shape<A>, second: Shape<B>): Shape<A | B> {
  return {
    schema: { anyOf: [first.schema, second.schema] },
    expected: `${first.expected}, or ${second.expected}`,
    types: [...first.types, ...second.types],
    read: (node, name, reading) => (first.types.includes(node.type) ? first : second).read(node, name, reading),
  };
}

/** Changes the value that is read, and not what is allowed. */
export function converted<A, B>(shape: Shape<A>, convert: (value: A, reading: Reading) => B): Shape<B> {
  return {
    ...shape,
    read(node, name, reading) {
      const value = shape.read(node, name, reading);
      return value === undefined ? undefined : convert(value, reading);
    },
  };
}

/** Adds what an editor shows. */
export function described<T>(shape: Shape<T>, description: string, byDefault?: unknown): Shape<T> {
  return { ...shape, schema: { description, ...shape.schema, ...(byDefault !== undefined && { default: byDefault }) } };
}

/** An object with keys of the user's choosing. */
export function recordOf<T>(key: Shape<string>, value: Shape<T>): Shape<Readonly<Record<string, T>>> {
  return {
    schema: { type: "object", propertyNames: key.schema, additionalProperties: value.schema },
    expected: "an object",
    types: ["object"],
    read(node, name, reading) {
      const entries = propertiesOf(node, reading).flatMap(([keyNode, valueNode]) => {
        const readKey = readValue(key, keyNode, `${name}'s key`, reading);
        const read = readValue(value, valueNode, `${name}.${keyNode.value}`, reading);
        return readKey === undefined || read === undefined ? [] : [[readKey, read] as const];
      });
      return Object.fromEntries(entries);
    },
  };
}

type Fields = Readonly<Record<string, Shape<unknown>>>;
type ObjectOf<F extends Fields, R extends keyof F> = { readonly [K in keyof F]?: ValueOf<F[K]> } & {
  readonly [K in R]: ValueOf<F[K]>;
};

/** An object with these keys alone. `synonyms` leads from what other tools call a key to ours. */
export function objectOf<F extends Fields, const R extends keyof F & string = never>(
  fields: F,
  required: readonly R[] = [],
  synonyms: Readonly<Record<string, keyof F & string>> = {},
): Shape<ObjectOf<F, R>> {
  const keys = Object.keys(fields);
  const meantBy = (key: string): string | undefined => {
    if (Object.hasOwn(synonyms, key)) return synonyms[key];
    return nearestSpelling(key, keys) ?? synonyms[nearestSpelling(key, Object.keys(synonyms)) ?? ""];
  };
  return {
    schema: {
      type: "object",
      properties: Object.fromEntries(keys.map((key) => [key, fields[key].schema])),
      ...(required.length > 0 && { required }),
      additionalProperties: false,
    },
    expected: "an object",
    types: ["object"],
    read(node, name, reading) {
      const values: Record<string, unknown> = {};
      for (const [keyNode, valueNode] of propertiesOf(node, reading)) {
        const key = String(keyNode.value);
        if (keys.includes(key)) values[key] = readValue(fields[key], valueNode, name ? `${name}.${key}` : key, reading);
        else reading.report(unknownKey(spanOf(keyNode, reading), key, meantBy(key), keys));
      }
      for (const key of required) if (!(key in values)) reading.report(missingKey(spanOf(node, reading), name, key));
      return required.every((key) => values[key] !== undefined) ? (values as ObjectOf<F, R>) : undefined;
    },
  };
}

function propertiesOf(node: Node, reading: Reading): (readonly [key: Node, value: Node])[] {
  const seen = new Set<unknown>();
  return (node.children ?? []).map(({ children: [key, value] = [] }) => {
    if (seen.has(key.value)) reading.report(repeatedKey(spanOf(key, reading), String(key.value)));
    seen.add(key.value);
    return [key, value];
  });
}
