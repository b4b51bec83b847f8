import { describeRuntime } from "../../scripts/runtime-manifest.ts";

const JAVA_OBJECT = `
  export class JavaObject {
    equals(other: unknown): boolean {}
    hashCode(): int {}
    toString(): string {}
  }
  export function clone(self: unknown): unknown {}
  export function equals(self: unknown, other: unknown): boolean {}`;

/** The manifest of a runtime with these files under runtime/java, each of which sees the exports of all. */
export function sampleManifest(sources: Record<string, string>) {
  const files = Object.entries({ "lang/Object": JAVA_OBJECT, ...sources });
  const exported = (text: string) => [...text.matchAll(/export (?:abstract )?\w+ (\w+)/g)].map((match) => match[1]);
  const all = files.flatMap(([, text]) => exported(text));
  const texts = new Map([["runtime/index.ts", files.map(([path]) => `export * from "./java/${path}.ts";`).join("\n")]]);
  for (const [path, text] of files) {
    const imports = all.filter((name) => !exported(text).includes(name));
    const index = `${"../".repeat(path.split("/").length)}index.ts`;
    texts.set(`runtime/java/${path}.ts`, `import { ${imports} } from "${index}";\n${text}`);
  }
  return describeRuntime((path) => texts.get(path));
}
