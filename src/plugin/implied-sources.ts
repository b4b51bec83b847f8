/** Which files belong with an imported one, where no configuration says. */
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const IN_PROJECT = /^(.*)[/\\]src[/\\](main|test)[/\\]java[/\\]/;
const COMMENT_OR_STRING = /\/\*[^]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"/g;

/** The sources of the file's Maven or Gradle module, or else the root of its package. */
export function impliedSources(file: string): { sources: string[]; tests: boolean } {
  const [, project, set] = IN_PROJECT.exec(file) ?? [];
  if (project === undefined) return { sources: [packageRoot(file)], tests: false };
  const sets = set === "main" ? ["main"] : ["main", "test"];
  return { sources: sets.map((each) => join(project, "src", each, "java")).filter(existsSync), tests: set === "test" };
}

function packageRoot(file: string): string {
  // A file that cannot be read is reported when it is compiled.
  const text = existsSync(file) ? readFileSync(file, "utf8").replace(COMMENT_OR_STRING, " ") : "";
  const names = /^\s*package\s([^;]+);/.exec(text)?.[1].split(".") ?? [];
  let folder = dirname(file);
  for (const name of names.toReversed()) {
    if (basename(folder) !== name.trim()) return dirname(file);
    folder = dirname(folder);
  }
  return folder;
}
