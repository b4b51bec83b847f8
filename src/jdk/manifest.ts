/** What the runtime declares, as the build records it in `dist/runtime-manifest.json`. */
import type { ReadData } from "./index-file.ts";

export const MANIFEST_PATH = "dist/runtime-manifest.json";
export const MANIFEST_VERSION = 2;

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
  /** The exports that load none of `CONTAINER_INTERFACES`, and so take a light container for any other object. */
  readonly containerFree: readonly string[];
}

export const exportNameOf = ({ key }: DeclaredClass): string => key.slice(key.indexOf("#") + 1);

/** What it takes to find a class, without its members. */
export interface ClassEntry extends Pick<DeclaredClass, "key" | "isExported" | "binaryName"> {
  /** Gives the same object each time. */
  read(): DeclaredClass;
}

export interface ManifestIndex {
  readonly classes: readonly ClassEntry[];
  readonly functions: readonly DeclaredFunction[];
  readonly containerFree: readonly string[];
}

/** Exported or not, its key and binary name, and the length of its line. */
type IndexRow = readonly [isExported: boolean, key: string, binaryName: string | null, length: number];

const CLASSES = ',"classes":[\n';
const SEPARATOR = ",\n";

/** JSON with an index in its first line and then a line for each class, so that a class can be parsed alone. */
export function formatManifest({ version, classes, functions, containerFree }: Manifest): string {
  const lines = classes.map((declared) => JSON.stringify(declared));
  const index = classes.map(({ isExported, key, binaryName }, at): IndexRow => [
    isExported,
    key,
    binaryName ?? null,
    lines[at].length,
  ]);
  return `${JSON.stringify({ version, index, functions, containerFree }).slice(0, -1)}${CLASSES}${lines.join(SEPARATOR)}\n]}\n`;
}

export function readManifest(readData: ReadData): ManifestIndex {
  const text = readData(MANIFEST_PATH) ?? "";
  const headEnd = text.indexOf(CLASSES);
  const head = JSON.parse(headEnd < 0 ? "{}" : `${text.slice(0, headEnd)}}`) as Manifest & { index: IndexRow[] };
  if (head.version !== MANIFEST_VERSION) {
    throw new Error(
      `${MANIFEST_PATH} is missing or has an unknown format. Run \`npm run build\`, or reinstall javats.`,
    );
  }
  let offset = headEnd + CLASSES.length;
  const classes = head.index.map((row): ClassEntry => {
    const start = offset;
    const end = start + row[3];
    offset = end + SEPARATOR.length;
    let declared: DeclaredClass | undefined;
    const read = (): DeclaredClass => (declared ??= JSON.parse(text.slice(start, end)) as DeclaredClass);
    return { isExported: row[0], key: row[1], binaryName: row[2] ?? undefined, read };
  });
  return { classes, functions: head.functions, containerFree: head.containerFree };
}
