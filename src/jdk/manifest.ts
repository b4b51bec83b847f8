/** What the runtime declares, as the build records it in `dist/runtime-manifest.json`. */
import type { ReadData } from "./index-file.ts";

export const MANIFEST_PATH = "dist/runtime-manifest.json";
export const MANIFEST_VERSION = 1;

/**
 * The members of a union, with aliases expanded. Each is a primitive alias, `string`, `null`, `unknown`, `VARIABLE`,
 * `ARROW`, a typed array's name or a class's key, and may end in `[]`s.
 */
export type DeclaredType = readonly string[];

/** Any type parameter. */
export const VARIABLE = "'";
/** Any function type. */
export const ARROW = "=>";

export interface DeclaredSignature {
  readonly typeParameterCount: number;
  /** All but a rest parameter. */
  readonly parameters: readonly DeclaredType[];
  readonly requiredCount: number;
  /** The element type of a rest parameter. */
  readonly rest?: DeclaredType;
  readonly result: DeclaredType;
}

/** A member that is not private. */
export interface DeclaredMember {
  readonly name: string;
  readonly isStatic?: true;
  /** Declared `abstract`, or only in an interface. */
  readonly isAbstract?: true;
  /** Of a method. */
  readonly signatures?: readonly DeclaredSignature[];
  /** Of a field or getter. */
  readonly type?: DeclaredType;
}

/** A class, an interface, or both merged. */
export interface DeclaredClass {
  /** Its name in `javats/runtime`, `testing#name` if `javats/testing` exports it, and otherwise `file#name`. */
  readonly key: string;
  readonly isExported: boolean;
  readonly file: string;
  readonly binaryName?: string;
  /** Which of `defineClass` and `defineInterface` registers it. */
  readonly definedAs?: "class" | "interface";
  readonly isConcrete: boolean;
  readonly superclass?: string;
  /** What its `interface` declaration extends. */
  readonly typeSupertypes: readonly string[];
  /** The interfaces that it is registered with. */
  readonly definedSupertypes: readonly string[];
  /** Absent when it inherits its constructor; empty when that is private. */
  readonly constructors?: readonly DeclaredSignature[];
  readonly members: readonly DeclaredMember[];
}

/** An exported function whose first parameter is `self`. Its signatures leave that parameter out. */
export interface DeclaredFunction {
  readonly name: string;
  readonly self: DeclaredType;
  readonly signatures: readonly DeclaredSignature[];
}

export interface Manifest {
  readonly version: number;
  readonly classes: readonly DeclaredClass[];
  readonly functions: readonly DeclaredFunction[];
}

export const exportNameOf = ({ key }: DeclaredClass): string => key.slice(key.indexOf("#") + 1);

export function readManifest(readData: ReadData): Manifest {
  const manifest = JSON.parse(readData(MANIFEST_PATH) ?? "{}") as Manifest;
  if (manifest.version !== MANIFEST_VERSION) {
    throw new Error(
      `${MANIFEST_PATH} is missing or has an unknown format. Run \`npm run build\`, or reinstall javats.`,
    );
  }
  return manifest;
}
