import { existsSync, statSync } from "node:fs";
import { basename, isAbsolute, relative, resolve, sep } from "node:path";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import { locateDiagnostics } from "../diagnostics/locate.ts";
import { noMatchingTests, noTests } from "../diagnostics/test-run.ts";
import type { Compilation, CompileOptions } from "../project/compilation.ts";
import { compile } from "../project/compile.ts";
import { lombokConfigurationsOf } from "../project/lombok-configurations.ts";
import { readResources } from "../project/read-resources.ts";
import { readSources, readSourcesAndTests } from "../project/read-sources.ts";
import { charactersIn, withoutInlining } from "../project/v8-flags.ts";
import type { SourceFile } from "../syntax/source.ts";
import { parseFilter } from "./filter.ts";
import { methodLinesOf } from "./method-lines.ts";
import { classesOf, neededSources } from "./needed-sources.ts";
import type { TestFile } from "./protocol.ts";

export interface TestJob {
  readonly paths: readonly string[];
  readonly filters: readonly string[];
  readonly options: CompileOptions;
}

/** A test source that was asked for. It may turn out to hold no test. */
export interface ChosenSource extends Omit<TestFile, "modulePath"> {
  readonly sourcePath: string;
}

export interface TestCompilation extends Compilation {
  readonly chosen: readonly ChosenSource[];
  /** The paths of the sources that come from the source path. */
  readonly dependencies: readonly string[];
}

/** The folder of the project or module whose tests a path is among. */
const projectAbove = (path: string): string | undefined =>
  /^(.*)[/\\]src[/\\]test(?:[/\\]java(?:[/\\].*)?)?$/.exec(resolve(path))?.[1];

function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}

/** Translates the chosen tests with what they need. A path among a project's tests chooses those, from the whole project. */
export async function compileTests({ paths, filters, options }: TestJob): Promise<TestCompilation> {
  const found: Diagnostic[] = [];
  const report: Report = (diagnostic) => void found.push(diagnostic);
  const projects = paths.map((path) => {
    const project = existsSync(path) ? projectAbove(path) : undefined;
    return project === undefined ? path : isAbsolute(path) ? project : relative(".", project) || ".";
  });
  const { sources, tests } = readSourcesAndTests([...new Set(projects)], report, options.encoding, options.exclude);
  const libraries = readSources(options.sourcePath ?? [], report, options.encoding);

  const filter = parseFilter(filters);
  const isAsked = (file: SourceFile): boolean =>
    paths.some((path, index) => path === projects[index] || isWithin(path, file.path));
  const chosen = tests.filter(
    (file) => isAsked(file) && (filters.length === 0 || classesOf(file).some(filter.mayHold)),
  );
  const isPathFault = ({ span, severity }: Diagnostic): boolean => severity === "error" && span === undefined;
  if (chosen.length === 0 && !found.some(isPathFault))
    report(tests.some(isAsked) ? noMatchingTests(filters) : noTests(paths));
  if (found.some(isPathFault)) {
    const diagnostics = locateDiagnostics(found.filter(isPathFault));
    return { modules: [], mainMethods: [], diagnostics, sourceCount: 0, jdkCalls: {}, chosen: [], dependencies: [] };
  }

  // A whole run takes every class of the project, since a test may compute the name of one.
  const needed = neededSources(chosen.length === tests.length ? sources : chosen, [...sources, ...libraries]);
  const neededPaths = new Set(needed.map(({ path }) => path));
  const leftOut = new Set([...sources, ...libraries].map(({ path }) => path).filter((path) => !neededPaths.has(path)));
  const compilation = await withoutInlining(charactersIn(needed), () =>
    compile(
      needed,
      "unformatted",
      {
        keepGoing: true,
        linkage: options.linkage,
        unchecked: options.unchecked,
        findResources: (reportFault) =>
          readResources(
            [...new Set(projects), ...(options.sourcePath ?? [])],
            reportFault,
            options.outputFolder,
            options.exclude,
          ),
        testSources: tests.map(({ path }) => path).filter((path) => neededPaths.has(path)),
      },
      found.filter(({ span }) => !span || !leftOut.has(span.file.path)),
      undefined,
      lombokConfigurationsOf,
    ),
  );
  const own = new Set(sources);
  return {
    ...compilation,
    chosen: chosen.map((file) => ({
      sourcePath: file.path,
      sourceFile: basename(file.path),
      methods: methodLinesOf(file.text),
      className: mainClassOf(file),
      workingFolder: workingFolderOf(file, projects),
    })),
    dependencies: needed.filter((file) => !own.has(file)).map(({ path }) => path),
  };
}

function mainClassOf(file: SourceFile): string {
  const classes = classesOf(file);
  const name = basename(file.path, ".java");
  return classes.find((each) => `.${each}`.endsWith(`.${name}`)) ?? classes[0] ?? name;
}

/** The test's own module, as under Maven and Gradle; else the folder that was given; for a jar or a file, ours. */
function workingFolderOf(file: SourceFile, projects: readonly string[]): string {
  const module = projectAbove(file.path);
  if (module !== undefined && existsSync(module)) return module;
  const given = projects.find((path) => path !== "-" && isWithin(path, file.path) && statSync(path).isDirectory());
  return resolve(given ?? ".");
}
