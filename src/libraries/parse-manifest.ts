import type { Report } from "../diagnostics/diagnostic.ts";
import { damagedManifest, newerManifest } from "../diagnostics/libraries.ts";
import type { SourceFile } from "../syntax/source.ts";
import { MANIFEST_VERSION, type Manifest } from "./manifest.ts";

/** Gives the path to the first part that does not fit, or undefined if all do. */
type Shape = (value: unknown) => string | undefined;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const where =
  (fits: (value: unknown) => boolean): Shape =>
  (value) =>
    fits(value) ? undefined : "";

function firstFault(entries: [string, unknown, Shape][]): string | undefined {
  for (const [key, value, shape] of entries) {
    const fault = shape(value);
    if (fault !== undefined) return `/${key}${fault}`;
  }
  return undefined;
}

const tableOf =
  (shape: Shape, isTable: (value: unknown) => boolean = isObject): Shape =>
  (value) =>
    isTable(value) ? firstFault(Object.entries(value as object).map(([key, each]) => [key, each, shape])) : "";

const listOf = (shape: Shape): Shape => tableOf(shape, Array.isArray);

const record =
  (required: Record<string, Shape>, optional: Record<string, Shape>): Shape =>
  (value) => {
    if (!isObject(value)) return "";
    const present = Object.entries(optional).filter(([key]) => key in value);
    return firstFault([...Object.entries(required), ...present].map(([key, shape]) => [key, value[key], shape]));
  };

const text = where((value) => typeof value === "string");
const name = where((value) => typeof value === "string" && /^[\p{ID_Continue}$]+$/u.test(value));
const flag = where((value) => typeof value === "boolean");
const oneOf = (...choices: unknown[]): Shape => where((value) => choices.includes(value));
const texts = listOf(text);

const MEMBER = record(
  {},
  {
    names: listOf(name),
    arrows: listOf(where(Number.isInteger)),
    nulls: texts,
    unchecked: texts,
    suspends: oneOf("promise", "blocking", "twin"),
    observes: flag,
  },
);
const CLASS = record(
  {},
  {
    export: name,
    lazy: flag,
    staticInitializer: flag,
    leaksThis: flag,
    lambda: flag,
    threads: oneOf("starts", "waits"),
    unchecked: texts,
    described: texts,
    dispatchers: listOf(record({ name, overloads: texts }, { static: flag })),
    members: tableOf(MEMBER),
  },
);
const MANIFEST = record(
  {
    version: where((value) => value === MANIFEST_VERSION),
    name: text,
    modules: tableOf(record({ java: texts }, { classes: tableOf(CLASS) })),
  },
  { libraries: texts, reflects: texts },
);

export function parseManifest(file: SourceFile, report: Report): Manifest | undefined {
  let value: unknown;
  try {
    value = JSON.parse(file.text);
  } catch {
    return void report(damagedManifest(file.path, "it is not JSON"));
  }
  if (isObject(value) && typeof value.version === "number" && value.version > MANIFEST_VERSION)
    return void report(newerManifest(file.path, value.version, MANIFEST_VERSION));
  const fault = MANIFEST(value);
  if (fault === undefined) return value as Manifest;
  return void report(damagedManifest(file.path, `${fault || "its content"} is missing or has the wrong type`));
}
