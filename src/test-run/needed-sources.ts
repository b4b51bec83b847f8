/** Which files some others need, told from their words alone: parsing is the cost that this saves. It errs towards more. */
import type { SourceFile } from "../syntax/source.ts";

interface Outline {
  readonly packageName: string;
  readonly topLevelClasses: readonly string[];
  /** Dotted names, also those in strings, where `@MethodSource` and `Class.forName` have theirs. */
  readonly names: ReadonlySet<string>;
  /** The packages that it imports whole. */
  readonly imported: readonly string[];
}

export const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[^]*?\*\/|"""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const DOTTED_NAME = /[\p{L}_$][\p{ID_Continue}$]*(?:\s*\.\s*[\p{L}_$][\p{ID_Continue}$]*)*/gu;
const BRACE_OR_DECLARATION = /[{}]|(?<![.\w])(?:class|interface|enum|record)\s+([\p{ID_Continue}$]+)/gu;

const outlines = new WeakMap<SourceFile, Outline>();

function outlineOf(file: SourceFile): Outline {
  let outline = outlines.get(file);
  if (outline === undefined) outlines.set(file, (outline = readOutline(file.text)));
  return outline;
}

function readOutline(text: string): Outline {
  const names = new Set<string>();
  const collect = (part: string): void => {
    for (const [name] of part.matchAll(DOTTED_NAME)) names.add(name.replace(/\s/g, ""));
  };
  const code = text.replace(COMMENT_OR_LITERAL, (found) => {
    if (found.startsWith('"') && found.includes(".")) collect(found.replaceAll("$", "."));
    return " ";
  });
  collect(code);
  const topLevelClasses: string[] = [];
  let depth = 0;
  for (const [found, name] of code.matchAll(BRACE_OR_DECLARATION)) {
    if (name === undefined) depth += found === "{" ? 1 : -1;
    else if (depth === 0) topLevelClasses.push(name);
  }
  return {
    packageName: /\bpackage\s+([^;]+);/.exec(code)?.[1].replace(/\s/g, "") ?? "",
    topLevelClasses,
    names,
    imported: [...code.matchAll(/\bimport\s+([^;*]+)\.\s*\*/g)].map(([, name]) => name.replace(/\s/g, "")),
  };
}

const qualified = (packageName: string, name: string): string => (packageName ? `${packageName}.${name}` : name);

/** The binary names of the file's top-level classes. */
export function classesOf(file: SourceFile): string[] {
  const { packageName, topLevelClasses } = outlineOf(file);
  return topLevelClasses.map((name) => qualified(packageName, name));
}

/** `roots` and all that they lead to, in the order of `files`. Of two files with one class, the first counts. */
export function neededSources(roots: readonly SourceFile[], files: readonly SourceFile[]): SourceFile[] {
  const fileByClass = new Map<string, SourceFile>();
  for (const file of files.toReversed()) {
    const { packageName } = outlineOf(file);
    if (file.path.endsWith("package-info.java")) fileByClass.set(qualified(packageName, "package-info"), file);
    for (const name of classesOf(file)) fileByClass.set(name, file);
  }
  const needed = new Set(roots);
  const need = (name: string): void => {
    const file = fileByClass.get(name);
    if (file) needed.add(file);
  };
  for (const file of needed) {
    const { packageName, names, imported } = outlineOf(file);
    need(qualified(packageName, "package-info"));
    for (const name of names) {
      const parts = name.split(".");
      for (const visible of [packageName, ...imported]) need(qualified(visible, parts[0]));
      for (let count = 2; count <= parts.length; count++) need(parts.slice(0, count).join("."));
    }
  }
  return files.filter((file) => needed.has(file));
}
