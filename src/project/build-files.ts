/** What a pom.xml or a Gradle script says in so many words. Neither is run. */
import type { FileTree } from "./file-tree.ts";

export const BUILD_FILES: readonly string[] = ["pom.xml", "build.gradle", "build.gradle.kts"];

export interface BuildSettings {
  readonly encoding?: { readonly name: string; readonly declaredIn: string; readonly mayBeOverridden?: boolean };
  /** Relative to the build file, each with a final `/`. Empty where the convention holds. */
  readonly mainFolders: readonly string[];
  readonly testFolders: readonly string[];
}

/** `folder` is empty or ends with `/`. Undefined if it has no build file. */
export function buildSettings(tree: Omit<FileTree, "files">, folder: string): BuildSettings | undefined {
  for (const name of BUILD_FILES) {
    const bytes = tree.read(folder + name);
    if (bytes === undefined) continue;
    const text = new TextDecoder().decode(bytes);
    const { encoding, mayBeOverridden, main, test } = name === "pom.xml" ? fromPom(text) : fromGradle(text);
    return {
      encoding: encoding ? { name: encoding, declaredIn: tree.pathOf(folder + name), mayBeOverridden } : undefined,
      mainFolders: main.map(asFolder),
      testFolders: test.map(asFolder),
    };
  }
  return undefined;
}

interface Declared {
  readonly encoding: string | undefined;
  /** A parent POM can give the compiler plugin an encoding that goes before the property. */
  readonly mayBeOverridden?: boolean;
  readonly main: readonly string[];
  readonly test: readonly string[];
}

const asFolder = (path: string): string =>
  `${path.replaceAll("\\", "/")}/`.replace(/^(?:\$\{?[\w.]*(?:basedir|projectDir)\}?|\.)\//, "").replace(/\/+$/, "/");

function between(text: string, opening: string, closing: string): string | undefined {
  const start = text.indexOf(opening);
  const end = text.indexOf(closing, start);
  return start < 0 || end < 0 ? undefined : text.slice(start + opening.length, end).trim();
}

function fromPom(xml: string): Declared {
  const text = xml.replace(/<!--[^]*?(?:-->|$)|<profiles>[^]*?(?:<\/profiles>|$)/g, "");
  const element = (name: string, within = text): string | undefined => between(within, `<${name}>`, `</${name}>`);
  const expanded = (value: string | undefined, depth = 0): string | undefined => {
    const property = /^\$\{(.*)\}$/.exec(value ?? "")?.[1];
    return property === undefined ? value : depth < 8 ? expanded(element(property), depth + 1) : undefined;
  };
  const compiler = text
    .split("<plugin>")
    .filter((part) => part.split("</plugin>")[0].includes("maven-compiler-plugin"));
  const configured = compiler.map((part) => element("encoding", part.split("</plugin>")[0])).find(Boolean);
  const outsidePlugins = text.replace(/<plugins>[^]*?(?:<\/plugins>|$)/g, "");
  const folders = (name: string): string[] => [expanded(element(name, outsidePlugins)) ?? []].flat();
  return {
    encoding: expanded(configured) ?? expanded(element("project.build.sourceEncoding")),
    mayBeOverridden: expanded(configured) === undefined && element("parent") !== undefined,
    main: folders("sourceDirectory"),
    test: folders("testSourceDirectory"),
  };
}

function fromGradle(script: string): Declared {
  const text = script.replace(/^[ \t]*(?:\/\/.*|\/\*[^]*?\*\/)/gm, "");
  const folders = (set: string): string[] => {
    const setting = String.raw`\b${set}\b["')\]]*\s*[.{]\s*java\s*[.{]\s*(?:setS|s)rcDirs?\b([^\n}]*)`;
    const values = new RegExp(setting).exec(text)?.[1] ?? "";
    const named = Array.from(values.matchAll(/["']([^"']+)["']/g), ([, folder]) => folder);
    return named.length === 0 || /^\s*=|listOf/.test(values) ? named : [`src/${set}/java`, ...named];
  };
  const encoding = /(?:options\*?\.encoding|compileOptions\s*[.{]\s*encoding)(?:\s*=\s*|\s+|\()["']([\w.:-]+)["']/;
  return { encoding: encoding.exec(text)?.[1], main: folders("main"), test: folders("test") };
}
