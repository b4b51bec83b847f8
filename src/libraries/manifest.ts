/** What a translated library tells its users. docs/libraries.md gives the format; a version, once written, is read for ever. */
import type { FieldSymbol, MethodSymbol } from "../check/symbols.ts";
import { erasedName } from "../lower/tree/build.ts";

export const MANIFEST_FILE = "javats.library.json";
export const MANIFEST_VERSION = 1;

export interface Manifest {
  readonly version: number;
  /** What the imports of its modules begin with. */
  readonly name: string;
  /** The names of the libraries that it was built against. */
  readonly libraries?: readonly string[];
  /** What its code asks of reflection about classes that it does not know. */
  readonly reflects?: readonly string[];
  /** By path, without an extension. */
  readonly modules: Readonly<Record<string, ModuleRecord>>;
}

export interface ModuleRecord {
  /** The lines of a Java file without code. */
  readonly java: readonly string[];
  /** By binary name. */
  readonly classes?: Readonly<Record<string, ClassRecord>>;
}

/** Each property is left out where it is false, empty, or the same as in Java. */
export interface ClassRecord {
  readonly export?: string;
  readonly lazy?: boolean;
  readonly staticInitializer?: boolean;
  readonly leaksThis?: boolean;
  readonly lambda?: boolean;
  readonly threads?: "starts" | "waits";
  readonly unchecked?: readonly string[];
  readonly described?: readonly string[];
  readonly dispatchers?: readonly DispatcherRecord[];
  /** By `memberKey`. */
  readonly members?: Readonly<Record<string, MemberRecord>>;
}

export interface DispatcherRecord {
  readonly name: string;
  readonly static?: boolean;
  readonly overloads: readonly string[];
}

export interface MemberRecord {
  readonly names?: readonly string[];
  readonly arrows?: readonly number[];
  readonly nulls?: readonly string[];
  readonly suspends?: "promise" | "blocking" | "twin";
  readonly observes?: boolean;
  readonly unchecked?: readonly string[];
}

/** `add(java.lang.String,int)`, a field's name, or `this$0` for the field that holds the enclosing instance. */
export function memberKey(member: FieldSymbol | MethodSymbol): string {
  if (member.kind === "method") return `${member.name}(${member.parameterTypes.map(erasedName).join()})`;
  return member.owner.fields.includes(member) ? member.name : "this$0";
}

/** A place where null can be: the value or a parameter, then a step for each type argument or element. */
export const nullPlace = (slot: "value" | number, path: string): string => [slot, ...path].join(".");
