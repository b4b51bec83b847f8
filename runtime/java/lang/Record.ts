import { runCompiled } from "../../core/compile.ts";
import { defineClass } from "../../core/define.ts";
import { doubleToString, floatToString } from "../../core/float-text.ts";
import type { int } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { defineHidden, infoOfValue, type RecordComponent } from "../../core/type-info.ts";
import { Double } from "./Double.ts";
import { Float } from "./Float.ts";
import { longHash } from "./long-halves.ts";
import { JavaObject, equals, hashCode } from "./Object.ts";

/** Derives the implicit members (JLS §8.10.3) from the `components` option of `defineClass`. */
export abstract class JavaRecord extends JavaObject {
  override equals(other: unknown): boolean {
    return derivedFor(this).equals.call(this, other);
  }

  override hashCode(): int {
    return derivedFor(this).hashCode.call(this);
  }

  override toString(): string {
    const listed = componentsOf(this).map(
      ({ name, field, type }) => `${name}=${textOf((this as Fields)[field], type)}`,
    );
    return `${this.getClass().getSimpleName()}[${listed.join(", ")}]`;
  }
}
defineClass(JavaRecord, "java.lang.Record");

type Fields = JavaRecord & Readonly<Record<string, unknown>>;

function componentsOf(record: JavaRecord): readonly RecordComponent[] {
  const info = infoOfValue(record);
  return (info.recordComponents ??= (info.options.components ?? []).map((component) => {
    const [name, type] = component.split(": ");
    return { name, field: `_${name}`, type };
  }));
}

interface Derived {
  equals(this: JavaRecord, other: unknown): boolean;
  hashCode(this: JavaRecord): int;
}

const derivedByClass = new WeakMap<object, Derived>();

/** On first use a record's class gets these methods as its own, unless it has declared them. */
function derivedFor(record: JavaRecord): Derived {
  const type = record.constructor;
  let derived = derivedByClass.get(type);
  if (derived === undefined) {
    derived = compiledMethods(type, componentsOf(record)) ?? interpretedMethods(type, componentsOf(record));
    derivedByClass.set(type, derived);
    for (const name of ["equals", "hashCode"] as const) {
      if (record[name] === JavaRecord.prototype[name]) defineHidden(type.prototype as object, name, derived[name]);
    }
  }
  return derived;
}

function compiledMethods(type: object, components: readonly RecordComponent[]): Derived | undefined {
  const quote = JSON.stringify;
  const tests = components.map(({ field }) => `&& areSame(this[${quote(field)}], other[${quote(field)}])`);
  const steps = components.map(({ field, type }) => `hash = mix(hash, this[${quote(field)}], ${quote(type)});`);
  return runCompiled(
    `return {
      equals(other) { return other?.constructor === type ${tests.join(" ")}; },
      hashCode() { let hash = 0; ${steps.join(" ")} return hash; },
    };`,
    { type, areSame, mix },
  );
}

function interpretedMethods(type: object, components: readonly RecordComponent[]): Derived {
  return {
    equals(other) {
      if (other?.constructor !== type) return false;
      return components.every(({ field }) => areSame((this as Fields)[field], (other as Fields)[field]));
    },
    hashCode() {
      return components.reduce((hash, { field, type }) => mix(hash, (this as Fields)[field], type), 0);
    },
  };
}

/** `Object.is` compares numbers as `Double.compare` does. */
function areSame(own: unknown, others: unknown): boolean {
  return Object.is(own, others) || (typeof own === "object" && own !== null && equals(own, others));
}

function mix(hash: int, value: unknown, type: string | undefined): int {
  return (Math.imul(hash, 31) + (typeof value === "number" && type === undefined ? value : hashOf(value, type))) | 0;
}

function hashOf(value: unknown, type: string | undefined): int {
  switch (typeof value) {
    case "number":
      return type === "double" ? Double.hashCode(value) : type === "float" ? Float.hashCode(value) : value;
    case "bigint":
      return longHash(value);
    case "boolean":
      return value ? 1231 : 1237;
    default:
      return value === null ? 0 : hashCode(value);
  }
}

function textOf(value: unknown, type: string | undefined): string {
  if (typeof value !== "number" || type === undefined) return stringOf(value);
  return type === "char" ? String.fromCharCode(value) : type === "float" ? floatToString(value) : doubleToString(value);
}
