/** A seed's program: well typed, ending and deterministic by construction. */
import type { SourceFile } from "../../src/syntax/source.ts";
import { hierarchyProgram } from "./hierarchy-program.ts";
import { initializationProgram } from "./initialization-program.ts";
import { Random } from "./random.ts";
import { block } from "./scope.ts";
import { valueProgram } from "./value-program.ts";

export interface Draft {
  /** Members of `Main`. */
  readonly members: readonly string[];
  /** The body of `main`. */
  readonly main: readonly string[];
  /** Other classes and interfaces. */
  readonly types: readonly { readonly name: string; readonly text: string }[];
}

export interface Program {
  readonly seed: number;
  readonly packageName: string;
  /** In the folder of the package. They also need `Log.java`. */
  readonly files: readonly SourceFile[];
}

export function generate(seed: number): Program {
  const random = new Random(seed);
  const { members, main, types } = random.choose<Draft>(
    [2, () => valueProgram(random)],
    [1, () => hierarchyProgram(random)],
    [1, () => initializationProgram(random)],
  );
  const packageName = `seed${seed}`;
  const file = (name: string, ...texts: readonly string[]): SourceFile => ({
    path: `${packageName}/${name}.java`,
    text: `package ${packageName};\n\nimport static fuzz.Log.*;\n\n${texts.join("\n\n")}\n`,
  });
  const mainClass = (...nested: readonly string[]): string =>
    block("public class Main", [...nested, ...members, block("public static void main(String[] args)", main)]);
  const texts = types.map(({ text }) => text);
  const files = random.choose<SourceFile[]>(
    [1, () => [file("Main", mainClass(...texts.map((text) => `static ${text}`)))]],
    [1, () => [file("Main", ...random.shuffled([mainClass(), ...texts]))]],
    [1, () => [file("Main", mainClass()), ...types.map(({ name, text }) => file(name, text))]],
  );
  return { seed, packageName, files };
}
