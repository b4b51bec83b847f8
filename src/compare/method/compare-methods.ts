/** Takes a method from its sources to a verdict for each of its overloads. */
import { existsSync, mkdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { ProjectSettings } from "../../config/settings.ts";
import { nothingCompared, sideFailed } from "../../diagnostics/compare-method.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { hasErrors, locateDiagnostics, type LocatedDiagnostic } from "../../diagnostics/locate.ts";
import { stageForeignModules } from "../../libraries/stage-foreign.ts";
import type { StaticMethod } from "../../lower/static-methods.ts";
import type { Project } from "../../project/read-project.ts";
import { readPackageFile } from "../../project/package.ts";
import { ENVIRONMENT } from "../compare-programs.ts";
import { type Jdk, JVM_OPTIONS } from "../jdk.ts";
import { compileForJvm, type JvmProgram, localeOptions } from "../jvm-side.ts";
import { readingsOf } from "../readings.ts";
import { translate } from "../translate.ts";
import { FRAGMENT_MAIN, HOLDER } from "../wrap-fragment.ts";
import { chooseMethods } from "./choose.ts";
import { JvmSide } from "./jvm-side.ts";
import { SIZE_LIMIT, StartFailure } from "./outcome.ts";
import { type MethodResult, search, type SearchOptions, Sides } from "./search.ts";
import { type Staged, stageTranslation } from "./stage.ts";
import { TypeScriptSide } from "./typescript-side.ts";

export interface MethodSetup extends SearchOptions {
  readonly jdk: Jdk;
  /** An empty folder. */
  readonly work: string;
  readonly settings: ProjectSettings;
  readonly name: string;
  readonly against?: string;
  readonly enableAssertions: boolean;
}

export interface MethodComparison {
  readonly verdict: "same" | "different" | "error";
  readonly methods: readonly MethodResult[];
  readonly diagnostics: readonly LocatedDiagnostic[];
}

const CALLER = "javats.compare.MethodCaller";

export async function compareMethods(project: Project, setup: MethodSetup): Promise<MethodComparison> {
  const { work, settings, against } = setup;
  const { modules, staticMethods, diagnostics: all } = await translate(project, "unformatted", { listsMethods: true });
  // The user's own TypeScript can do what the translation cannot.
  const diagnostics = against !== undefined && staticMethods ? [] : all;
  const failed = (...errors: Diagnostic[]): MethodComparison => ({
    verdict: "error",
    methods: [],
    diagnostics: [...diagnostics, ...locateDiagnostics(errors)],
  });
  if (!staticMethods || hasErrors(diagnostics)) return failed();
  const chosen = chooseMethods(staticMethods, setup.name);
  if ("code" in chosen) return failed(chosen);

  const translation = await stageTranslation(join(work, "staged"), modules, chosen);
  const staged =
    against === undefined
      ? ((await stageForeignModules(translation.folder, modules, settings)) ?? translation)
      : await (await import("./against.ts")).stageAgainst(against, translation);
  if ("code" in staged) return failed(staged);
  const jvm = await prepareJvm(project, chosen, setup);
  if ("code" in jvm) return failed(jvm);

  try {
    const methods = await searchAll(jvm, staged, setup);
    if (methods.some(({ difference }) => difference)) return { verdict: "different", methods, diagnostics };
    const idle = methods.filter(({ compared }) => compared === 0).map(({ signature }) => nothingCompared(signature));
    return idle.length > 0 ? { ...failed(...idle), methods } : { verdict: "same", methods, diagnostics };
  } catch (error) {
    if (error instanceof StartFailure) return failed(sideFailed(error.side, error.message));
    throw error;
  }
}

async function prepareJvm(
  project: Project,
  methods: readonly StaticMethod[],
  { jdk, work, enableAssertions }: MethodSetup,
): Promise<JvmSide | Diagnostic> {
  const [{ className, home }] = methods;
  const noMain = { className, modulePath: home.modulePath, exportName: "", methodName: "" };
  const all = readingsOf(project, { ...noMain, isStatic: true, takesArguments: false });
  // Only in the wrapped form are a snippet's methods all static.
  const wrapped = all.filter(({ mainClass }) => mainClass === FRAGMENT_MAIN);
  const usesResources = project.sources.some(({ text }) => /Resource/.test(text));
  const resources = (usesResources ? project.options.findResources?.(() => {})?.main : undefined) ?? new Map();
  const source = { path: "MethodCaller.java", text: readPackageFile("data/compare/MethodCaller.java") };
  const file = { source, name: source.path, packageName: "javats.compare", text: source.text };
  const programs: JvmProgram[] = [
    { id: "subject", readings: wrapped.length > 0 ? wrapped : all, resources },
    { id: "caller", readings: [{ files: [file], mainClass: CALLER }], resources: new Map() },
  ];
  for (const result of await compileForJvm(jdk, work, programs, ENVIRONMENT)) if ("code" in result) return result;

  const folders = programs.map(({ id }) => join(work, id, "classes"));
  const hasHolder = existsSync(join(folders[0], `${HOLDER}.class`));
  const options = [...JVM_OPTIONS, ...localeOptions(), "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xmx256m"];
  const launch = [enableAssertions ? "-ea" : "-da", "-cp", folders.join(delimiter), CALLER, String(SIZE_LIMIT)];
  return new JvmSide(
    [jdk.java, ...options, ...launch, ...(wrapped.length > 0 ? [FRAGMENT_MAIN] : [])],
    methods.map((method) => (method.isInFragment && hasHolder ? { ...method, className: HOLDER } : method)),
    join(work, "java-files"),
  );
}

/** A worker has its process's time zone and folder, so this process takes on those of the comparison meanwhile. */
async function searchAll(jvm: JvmSide, staged: Staged, setup: MethodSetup): Promise<MethodResult[]> {
  const { work, enableAssertions } = setup;
  for (const [name, value] of Object.entries(ENVIRONMENT)) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
  const home = process.cwd();
  for (const side of ["java-files", "typescript-files"]) mkdirSync(join(work, side));
  process.chdir(join(work, "typescript-files"));
  const sides = new Sides(jvm, new TypeScriptSide({ ...staged, enableAssertions }), setup, staged.isHandWritten);
  try {
    const results: MethodResult[] = [];
    for (const [index, callee] of staged.callees.entries()) {
      const result = await search(sides, index, callee, setup);
      results.push(result);
      // A difference may have left the static fields unlike each other.
      if (result.difference) await sides.stop();
    }
    return results;
  } finally {
    await sides.stop();
    process.chdir(home);
  }
}
