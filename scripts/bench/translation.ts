/** Times cold builds: against other compilers, and against a tenth of the input. */
import { delimiter } from "node:path";
import { compareSides, peakOf, shown, timed, type Bench, type Sample, type Side } from "./measure.ts";
import { java2typescript, jsweet, unlessFailing } from "./peers.ts";
import { filesIn, lineCount, readJava, underPackage, writeJava } from "./sources.ts";
import { freshFolder, javacOf, JAVATS } from "./tools.ts";

export interface Input {
  readonly folder: string;
  readonly sourcePath: readonly string[];
  /** The same libraries as jars, for javac. Without it, javac reads the source path. */
  readonly classPath: readonly string[];
}

const COPIES = 10;

function build(bench: Bench, name: string, { folder, sourcePath }: Input, ...flags: string[]): Side {
  const libraries = sourcePath.flatMap((path) => ["--source-path", path]);
  const command = [...JAVATS, "build", folder, ...libraries, "--keep-going", "--no-cache", ...flags];
  // With stubs for what it cannot translate, a build writes every module and still fails.
  const buildTo = (to: string): Promise<Sample> =>
    timed(bench, [...command, "-o", to], { isDone: () => filesIn(to, ".ts").length > 0 });
  return { name, run: () => buildTo(freshFolder(bench)) };
}

function javac(bench: Bench, { folder, sourcePath, classPath }: Input): Side {
  const libraries =
    classPath.length > 0
      ? ["-cp", classPath.join(delimiter)]
      : ["-implicit:none", "-sourcepath", [folder, ...sourcePath].join(delimiter)];
  const compile = javacOf(bench, folder, libraries);
  return { name: "javac", run: () => compile(freshFolder(bench)) };
}

export async function benchTranslation(bench: Bench, input: Input): Promise<void> {
  const { peers } = bench;
  const files = readJava(input.folder);
  const others = [javac(bench, input)];
  if (peers !== undefined) {
    others.push(...(await unlessFailing("java2typescript", () => java2typescript(bench, peers, input.folder))));
    others.push(...(await unlessFailing("JSweet", () => jsweet(bench, peers, input.folder))));
  }
  const ours = [build(bench, "build --no-format", input, "--no-format"), build(bench, "build", input)];
  const title = `Translating ${files.length} files, ${lineCount(files)} lines`;
  await compareSides(bench, title, [...ours, ...others], others);
}

export async function benchScale(bench: Bench, input: Input): Promise<void> {
  const files = readJava(input.folder);
  const sides = [1, COPIES].map((count) => {
    const copies = Array.from({ length: count }, (_, index) => underPackage(`copy${index}`, files)).flat();
    const folder = writeJava(freshFolder(bench), copies);
    return build(bench, `${lineCount(copies)} lines`, { ...input, folder }, "--no-format");
  });
  const [small, large] = await compareSides(bench, `${COPIES} times the input`, sides, [sides[0]]);
  console.log(`\nPeak memory grows ${shown(peakOf(large) / peakOf(small), 2)} times.`);
}
