// What generated code tells reflection about its classes; see docs/reflection.md. Members are written as Java declares
// them, with binary names: "public static <T> java.util.List<T> of(T[]) throws java.io.IOException".
import type { ClassToken } from "../../../core/type-info.ts";

/** An enum constant is its name, and a class literal its type. The element's own type tells which is meant. */
export type ElementValue = boolean | number | bigint | string | AnnotationDescription | readonly ElementValue[];

export interface AnnotationDescription {
  readonly type: string;
  readonly values?: Readonly<Record<string, ElementValue>>;
}

export interface MemberDetails {
  /** Its name in TypeScript, where that is not its Java name. For a constructor, the static method that stands for it. */
  readonly key?: string;
  /** Does the member's work, given the receiver first if there is one. */
  readonly run?: (...args: never[]) => unknown;
  /** Variable arguments are passed one by one. */
  readonly rest?: boolean;
  /** It exists in Java only. */
  readonly missing?: boolean;
  /** The static field whose value selects this constructor. */
  readonly tag?: string;
  /** For each TypeScript parameter, the index of the Java one, where they differ. */
  readonly order?: readonly number[];
  /** How many parameters the compiler adds before, and after, those of the source. */
  readonly implicit?: readonly [before: number, after: number];
  /** The types to which a bridge casts its arguments. */
  readonly casts?: readonly string[];
  readonly parameterNames?: readonly string[];
  readonly annotations?: readonly AnnotationDescription[];
  readonly parameterAnnotations?: readonly (readonly AnnotationDescription[])[];
  readonly default?: ElementValue;
}

export type MemberDescription = string | readonly [declaration: string, details: MemberDetails];

/** A list that is absent was not asked for, unless `Details` covers it. */
export interface ClassDescription {
  readonly modifiers: string;
  /** Of a JDK class: only the public and protected members are known, and no annotations. */
  readonly partial?: boolean;
  readonly typeParameters?: string;
  readonly superclass?: string;
  readonly interfaces?: readonly string[];
  readonly annotations?: readonly AnnotationDescription[];
  readonly fields?: readonly MemberDescription[];
  readonly methods?: readonly MemberDescription[];
  readonly constructors?: readonly MemberDescription[];
  readonly components?: readonly MemberDescription[];
  readonly classes?: readonly string[];
  readonly permits?: readonly string[];
  /** The method or constructor around a local class. */
  readonly enclosedBy?: MemberDescription;
}

/** What every class and member of a module is described with. */
export type Detail = "annotations" | "generics";

export interface ModuleDescription {
  readonly version: 1;
  readonly details?: readonly Detail[];
  /** Never called. It makes the module load the classes that it names, and a bundler keep them. */
  readonly uses?: () => readonly ClassToken[];
  /** Those that are named, and that neither the program nor the runtime has. */
  readonly absentInterfaces?: readonly string[];
  readonly classes: Readonly<Record<string, ClassDescription>>;
}
