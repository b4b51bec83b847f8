/** Installs the other translators from their registries, and runs them. */
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { timed, type Bench, type Sample, type Side } from "./measure.ts";
import { filesIn, readJava, underPackage, writeJava } from "./sources.ts";
import { freshFolder, javacOf, jdkTool } from "./tools.ts";

const JAVA2TYPESCRIPT = "1.1.0";
const JSWEET = "3.1.0";
const TEAVM = "0.16.0";

/** JSweet reaches into these packages of javac. */
const JAVAC_PACKAGES = ["api", "code", "comp", "file", "main", "model", "parser", "processing", "tree", "util"];

/** A peer that cannot be made to run is left out, with the reason. */
export async function unlessFailing<T>(name: string, prepare: () => Promise<T>): Promise<T[]> {
  try {
    return [await prepare()];
  } catch (error) {
    console.log(`\n${name} is left out. ${error instanceof Error ? error.message : String(error)}`);
    return [];
  }
}

const maven = (bench: Bench, cwd: string, ...args: string[]): Promise<Sample> =>
  timed(bench, ["mvn", "-B", "-q", ...args], { cwd, env: { JAVA_HOME: dirname(dirname(jdkTool("java"))) } });

/** A first run shows whether the translator writes a file for each source. */
async function translator(
  bench: Bench,
  name: string,
  folder: string,
  translate: (to: string) => Promise<Sample>,
): Promise<Side> {
  const trial = freshFolder(bench);
  await translate(trial);
  const [written, given] = [filesIn(trial, ".ts").length, readJava(folder).length];
  if (written < given) throw new Error(`It wrote ${written} files for ${given}.`);
  return { name, run: () => translate(freshFolder(bench)) };
}

export async function java2typescript(bench: Bench, peers: string, folder: string): Promise<Side> {
  const home = join(peers, `java2typescript-${JAVA2TYPESCRIPT}`);
  const script = join(home, "node_modules/java2typescript/output/src/convert.js");
  if (!existsSync(script))
    await timed(bench, ["npm", "install", "--prefix", home, `java2typescript@${JAVA2TYPESCRIPT}`]);
  return translator(bench, "java2typescript", folder, (to) => {
    writeFileSync(join(to, "config.json"), JSON.stringify({ packageRoot: folder, outputPath: to }));
    return timed(bench, [process.execPath, script, join(to, "config.json")], { cwd: home });
  });
}

export async function jsweet(bench: Bench, peers: string, folder: string): Promise<Side> {
  const jar = join(peers, `jsweet-transpiler-${JSWEET}-jar-with-dependencies.jar`);
  if (!existsSync(jar)) {
    mkdirSync(peers, { recursive: true });
    const artifact = `org.jsweet:jsweet-transpiler:${JSWEET}:jar:jar-with-dependencies`;
    await maven(bench, peers, "dependency:copy", `-Dartifact=${artifact}`, `-DoutputDirectory=${peers}`);
  }
  // It crashes on an import in the unnamed package.
  const input = writeJava(freshFolder(bench), underPackage("bench", readJava(folder)));
  const opens = JAVAC_PACKAGES.map((name) => `--add-opens=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`);
  const launcher = [jdkTool("java"), ...opens, "-cp", jar, "org.jsweet.JSweetCommandLineLauncher"];
  return translator(bench, "JSweet", folder, (to) =>
    timed(bench, [...launcher, "--input", input, "--tsout", to, "--tsOnly"], { cwd: to }),
  );
}

const teavmProject = (main: string): string => `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>bench</groupId><artifactId>bench</artifactId><version>1</version>
  <dependencies><dependency>
    <groupId>org.teavm</groupId><artifactId>teavm-classlib</artifactId><version>${TEAVM}</version>
  </dependency></dependencies>
  <build><plugins><plugin>
    <groupId>org.teavm</groupId><artifactId>teavm-maven-plugin</artifactId><version>${TEAVM}</version>
    <configuration>
      <mainClass>${main}</mainClass><targetDirectory>js</targetDirectory>
      <strict>true</strict><optimizationLevel>FULL</optimizationLevel>
    </configuration>
  </plugin></plugins></build>
</project>`;

/** Gives the command that runs TeaVM's JavaScript, with its null and bounds checks on. */
export async function teavm(bench: Bench, folder: string, main: string): Promise<string[]> {
  const project = freshFolder(bench);
  // TeaVM has no System.exit.
  const sources = readJava(folder).map(({ path, text }) => ({
    path,
    text: text.replace(/\bSystem\.exit\((\d+)\);/g, 'if (true) throw new Error("exit $1");'),
  }));
  await javacOf(bench, writeJava(join(project, "java"), sources))(join(project, "target/classes"));
  writeFileSync(join(project, "pom.xml"), teavmProject(main));
  await maven(bench, project, `org.teavm:teavm-maven-plugin:${TEAVM}:compile`);
  writeFileSync(join(project, "main.cjs"), 'require("./js/classes.js").main(process.argv.slice(2));');
  return [process.execPath, join(project, "main.cjs")];
}
