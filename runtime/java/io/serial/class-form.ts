// How one class of a hierarchy appears in a stream.
import type { int, long } from "../../../core/primitives.ts";
import type { ObjectInputStream } from "../ObjectInputStream.ts";
import type { ObjectOutputStream } from "../ObjectOutputStream.ts";
import { ClassFlag } from "./protocol.ts";

export interface SerialField {
  readonly name: string;
  /** As in a class file: `I`, `[B`, `Ljava/lang/String;`. */
  readonly signature: string;
}

export type FieldValues = Readonly<Record<string, unknown>>;

export interface Descriptor {
  readonly name: string;
  /** Undefined where the JVM would derive it from the class file. */
  readonly uid: long | undefined;
  readonly flags: int;
  readonly fields: readonly SerialField[];
}

export interface Behaviour<T = unknown> {
  valuesOf?(object: T): FieldValues;
  assign?(object: T, values: FieldValues): void;
  /** These two take the place of writing and reading the fields, as `writeObject` and `readObject` do. */
  write?(object: T, output: ObjectOutputStream): void;
  read?(object: T, input: ObjectInputStream): void;
  /** The rest count only for the object's own class. Without `create`, a plain object collects the fields. */
  create?(): T;
  replace?(object: T): unknown;
  resolve?(object: T): unknown;
}

export interface ClassForm extends Descriptor, Behaviour {
  readonly parent?: ClassForm;
  /** A record reads the data of any version of itself. */
  readonly ignoresUid?: boolean;
}

export const isPrimitive = ({ signature }: SerialField): boolean => signature.length === 1;

/** From the topmost serializable class down. */
export function hierarchyOf<D extends { readonly parent?: D }>(leaf: D | undefined): D[] {
  return leaf ? [...hierarchyOf(leaf.parent), leaf] : [];
}

/** `fields` is like `"size:I comparator:Ljava/util/Comparator;"`, in the stream's order. */
export function jdkForm<T>(
  name: string,
  uid: long,
  fields: string,
  behaviour: Behaviour<T> & { parent?: ClassForm; flags?: int } = {},
): ClassForm {
  return {
    name,
    uid,
    flags: ClassFlag.serializable | (behaviour.write ? ClassFlag.customData : 0),
    fields: Array.from(fields.matchAll(/(\w+):(\S+)/g), ([, name, signature]) => ({ name, signature })),
    ...behaviour,
  } as ClassForm;
}

/** The form of an immutable class, whose instance is made once all of its data has been read. */
export function valueForm<T, Fields>(
  name: string,
  uid: long,
  fields: string,
  behaviour: { valuesOf(object: T): Fields; resolve(values: Fields): unknown; parent?: ClassForm; flags?: int },
): ClassForm {
  return jdkForm(name, uid, fields, { ...(behaviour as Behaviour<object>), assign: Object.assign });
}
