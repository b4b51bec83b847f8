/** The keys of javats.config.json. The validator and data/config.schema.json are both made from this table. */
import { dirname, resolve } from "node:path";
import { findEncoding } from "../project/encodings.ts";
import { exportsOf } from "../vendor/runtime-files.ts";
import { choice, converted, described, either, flag, listOf, objectOf, recordOf, text } from "./shapes.ts";

export const FORMAT_VERSION = 1;

const withSlashes = (path: string): string => path.replaceAll("\\", "/");
/** In JSON, the `\t` of `src\test` is a tab. */
const PATH_TEXT = /^[ -~\u0080-\uffff]+$/;

/** Read as an absolute path. */
export const path = converted(text("a path, with / or \\\\ between folders", PATH_TEXT), (value, { file }) =>
  resolve(dirname(file.path), withSlashes(value)),
);
const glob = converted(text("a glob, with / or \\\\ between folders", PATH_TEXT), withSlashes);
const encoding = text("Java's name for an encoding, such as UTF-8 or Shift_JIS", /./, (name) => !!findEncoding(name));
const barrelName = text('a file name such as "index.ts"', /^[\w$][\w$.-]*$/, (name) => !name.endsWith(".d.ts"));
const runtimeName = text("a name that javats/runtime exports", /^[\w$]+$/, (name) =>
  exportsOf("runtime/index").some(({ alias }) => alias === name),
);
const packageOrPath = converted(text("a package, or a path that starts with a dot", PATH_TEXT), (value, { file }) =>
  value.startsWith(".") ? resolve(dirname(file.path), withSlashes(value)) : value,
);
const libraryName = described(text("a package name", /^[^.\s/\\]\S*[^\s/]$|^\w$/), "What its users import it by.");
const reflection = described(flag, "Describe every class in full, for users that reflect on them.", false);
const mapped = text('"shop.Clock", "shop.*", "shop.Clock#now" or "shop.Clock#now(int)"', /^[^\s#]+(#\S+)?$/);
const exportName = text('the name of an export, "default" or "*"', /^([A-Za-z_$][\w$]*|\*)$/);

export const KEYS = {
  $schema: described(text("a path or address"), "Where an editor finds this schema."),
  version: described(choice(FORMAT_VERSION), "The version of this file's format.", FORMAT_VERSION),
  sources: described(
    either(
      converted(path, (one): readonly string[] => [one]),
      listOf(path, 1),
    ),
    "Java files, folders, Maven or Gradle projects and sources jars, translated as one unit.",
    ["."],
  ),
  output: described(path, "The folder that build writes."),
  exclude: described(listOf(glob), "Globs for the files and folders to leave out of the sources.", []),
  encoding: described(encoding, "The encoding of the sources, by its Java name."),
  sourcePath: described(listOf(path), "More of the project, read for its types and not translated.", []),
  importStyle: described(choice("js", "ts", "none"), "The extension in imports between generated modules.", "js"),
  barrel: described(either(flag, barrelName), "Write a module that exports every public class.", false),
  language: described(
    choice("typescript", "javascript"),
    "Write TypeScript, or JavaScript with .d.ts declarations.",
    "typescript",
  ),
  warningsAsErrors: described(
    either(flag, listOf(text('a code such as "JT4001"', /^JT[1-5][0-9]{3}$/))),
    "Fail on every warning, or on those with these codes.",
    false,
  ),
  format: described(flag, "Format the output with prettier.", true),
  tests: described(flag, "Let build translate the test sources too.", true),
  keepGoing: described(flag, "Turn code with errors into code that throws, and go on.", false),
  unchecked: described(flag, "Leave out the checks of array indexes, array stores and casts, unlike the JVM.", false),
  sourceMaps: described(flag, "Write a source map to the Java beside each module.", false),
  vendorRuntime: described(
    either(flag, listOf(runtimeName)),
    "Copy the runtime files in use into the output, and those of any exports listed here.",
    false,
  ),
  library: described(
    either(flag, objectOf({ name: libraryName, reflection })),
    "Write a manifest, so that other projects can build against the output.",
    false,
  ),
  libraries: described(listOf(packageOrPath), "Translated libraries to build against.", []),
  mappings: described(
    recordOf(mapped, either(packageOrPath, objectOf({ module: packageOrPath, export: exportName }, ["module"]))),
    "Sends Java classes, packages and native methods to hand-written TypeScript or npm packages.",
    {},
  ),
};

export const CONFIGURATION = objectOf(KEYS, [], {
  include: "sources",
  files: "sources",
  input: "sources",
  src: "sources",
  sourceDirectory: "sources",
  rootDir: "sources",
  out: "output",
  outDir: "output",
  outputDir: "output",
  outputDirectory: "output",
  ignore: "exclude",
  charset: "encoding",
  classpath: "sourcePath",
  imports: "importStyle",
  index: "barrel",
  barrelFile: "barrel",
  target: "language",
  declaration: "language",
  werror: "warningsAsErrors",
  prettier: "format",
  dependencies: "libraries",
});

export function configurationSchema(): object {
  return { $schema: "http://json-schema.org/draft-07/schema#", title: "javats.config.json", ...CONFIGURATION.schema };
}
