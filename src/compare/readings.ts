/**
 * What javac is given for a program. The text as written comes first wherever it could be valid Java, so that the JVM's
 * side owes nothing to our own reading of it. Then comes the text with its paste damage mended and its imports supplied.
 */
import { basename } from "node:path";
import { impliedPackages } from "../check/names/implied-imports.ts";
import { createJdkClassPath } from "../jdk/class-path.ts";
import type { MainMethod } from "../project/compilation.ts";
import type { Project } from "../project/read-project.ts";
import { readPackageFile } from "../project/package.ts";
import type { CompilationUnit, Name } from "../syntax/ast.ts";
import { lineStarts } from "../syntax/lines.ts";
import { parse } from "../syntax/parse.ts";
import { ELIDED_MESSAGE } from "../syntax/paste/elisions.ts";
import type { SourceFile } from "../syntax/source.ts";
import type { JavaLine } from "./comparison.ts";
import { JavaWriter } from "./java-writer.ts";
import { FRAGMENT_MAIN, nodesIn, wrapFragment } from "./wrap-fragment.ts";

export interface JvmFile {
  readonly source: SourceFile;
  readonly name: string;
  readonly packageName: string;
  readonly text: string;
  /** For each line of `text`, the line of the source. Absent if they are the same. */
  readonly lines?: readonly number[];
}

export interface Reading {
  readonly files: readonly JvmFile[];
  readonly mainClass: string;
}

export function javaLineOf({ source, lines }: JvmFile, written: number): JavaLine | undefined {
  const line = lines ? lines[written - 1] : written;
  const starts = lineStarts(source);
  if (!(line >= 1 && line <= starts.length)) return undefined;
  return { file: source.path, line, text: source.text.slice(starts[line - 1], starts[line]).trimEnd() };
}

const dotted = (names: readonly Name[] = []): string => names.map(({ text }) => text).join(".");

/** For a project that translates without an error. */
export function readingsOf({ sources, options }: Project, main: MainMethod): Reading[] {
  const parsed = sources
    .filter(({ path }) => basename(path) !== "module-info.java")
    .map((source) => ({ source, unit: parse(source, () => {}, options.fragments) }));
  const asWritten = parsed.map(({ source, unit }): JvmFile => {
    const first = unit?.classes.at(0);
    const name = first?.isImplicit ? `${first.name.text}.java` : basename(source.path);
    const packageName = dotted(unit?.package?.name) || (unit ? "" : main.className.replace(/\.?[^.]*$/, ""));
    return { source, name: /^[^<>]+\.java$/.test(name) ? name : "Main.java", packageName, text: source.text };
  });
  const mended = (printsResult: boolean): JvmFile[] =>
    parsed.map(({ unit }, index) => ({ ...asWritten[index], ...(unit && mend(unit, main, printsResult)) }));

  const holder = parsed[0].unit?.classes.at(0);
  const mainClass = holder?.fragment ? holder.name.text : main.className;
  if (!holder?.fragment) return [asWritten, mended(false)].map((files) => ({ files, mainClass }));
  const [printing, silent] = [true, false].map((printsResult) => ({
    files: mended(printsResult),
    mainClass: FRAGMENT_MAIN,
  }));
  return [
    ...(holder.fragment.isCompactFile ? [{ files: asWritten, mainClass }] : []),
    printing,
    ...(silent.files[0].text === printing.files[0].text ? [] : [silent]),
  ];
}

function mend(unit: CompilationUnit, main: MainMethod, printsResult: boolean): Pick<JvmFile, "text" | "lines"> {
  const out = new JavaWriter(unit.file);
  if (unit.impliedImports) out.write(...impliedImports(unit, out));
  // A body whose end was left out has gained a `throw` at its closing brace.
  for (const { span } of unit.file.text.match(/\.\.\.|[…⋮]/) ? nodesIn(unit.classes, "throw") : []) {
    const [token] = out.within(span);
    if (token?.text === "}")
      out.replacements.set(token, `throw new UnsupportedOperationException("${ELIDED_MESSAGE}"); }`);
  }
  const holder = unit.classes.at(0);
  if (holder?.fragment) {
    out.write(...unit.imports.map(({ span }) => span), holder.fragment.isCompactFile ? "import module java.base;" : "");
    wrapFragment(out, holder, { main, printsResult });
  } else out.write(out.tokens);
  return { text: out.text, lines: out.lines };
}

let classPath: ReturnType<typeof createJdkClassPath> | undefined;

function impliedImports({ imports, classes }: CompilationUnit, { tokens }: JavaWriter): string[] {
  const jdk = (classPath ??= createJdkClassPath(readPackageFile));
  const taken = new Set([...imports.map(({ name }) => name.at(-1)?.text), ...classes.map(({ name }) => name.text)]);
  const opened = ["java.lang", ...imports.filter(({ isOnDemand }) => isOnDemand).map(({ name }) => dotted(name))];
  const names = new Set(
    tokens.filter(({ kind, text }) => kind === "identifier" && /^[A-Z]/.test(text)).map(({ text }) => text),
  );
  return [...names].flatMap((name) => {
    const has = (packageName: string): boolean =>
      jdk.hasPackage(packageName) && jdk.classNames(packageName).includes(name);
    if (taken.has(name) || opened.some(has)) return [];
    const home = name === "Entry" ? "java.util.Map" : impliedPackages(name).find(has);
    return home === undefined ? [] : `import ${home}.${name};`;
  });
}
