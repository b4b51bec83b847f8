import { defineClass } from "../../core/define.ts";
import { doubleToString, floatToString } from "../../core/float-text.ts";
import type { int } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { infoOfValue, type RecordComponent } from "../../core/type-info.ts";
import { Double } from "./Double.ts";
import { Float } from "./Float.ts";
import { JavaObject, equals, hashCode } from "./Object.ts";

/** Derives the implicit members (JLS §8.10.3) from the `components` option of `defineClass`. */
export abstract class JavaRecord extends JavaObject {
  override equals(other: unknown): boolean {
    if (!(other instanceof JavaRecord) || other.constructor !== this.constructor) return false;
    for (const { field } of componentsOf(this)) {
      const [own, others] = [(this as Fields)[field], (other as Fields)[field]];
      // `Object.is` compares numbers as `Double.compare` does.
      if (!Object.is(own, others) && !(typeof own === "object" && own !== null && equals(own, others))) return false;
    }
    return true;
  }

  override hashCode(): int {
    let hash = 0;
    for (const { field, type } of componentsOf(this))
      hash = (Math.imul(hash, 31) + hashOf((this as Fields)[field], type)) | 0;
    return hash;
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

function hashOf(value: unknown, type: string | undefined): int {
  switch (typeof value) {
    case "number":
      return type === "double" ? Double.hashCode(value) : type === "float" ? Float.hashCode(value) : value;
    case "bigint":
      return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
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
