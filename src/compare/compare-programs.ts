/** Takes programs from their sources to a verdict each. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { ProjectSettings } from "../config/settings.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { hasErrors, locateDiagnostics, type LocatedDiagnostic } from "../diagnostics/locate.ts";
import { stageForeignModules } from "../libraries/stage-foreign.ts";
import { chooseMain } from "../project/choose-main.ts";
import type { Project } from "../project/read-project.ts";
import { stageProgram } from "../project/stage-program.ts";
import type { Comparison } from "./comparison.ts";
import type { Jdk } from "./jdk.ts";
import { judge } from "./judge.ts";
import { compileForJvm, frameFinder, type Invocation, type JvmProgram, runOnJvm } from "./jvm-side.ts";
import { readingsOf } from "./readings.ts";
import type { Limits } from "./run-limited.ts";
import { translate } from "./translate.ts";
import { runTranslation } from "./typescript-side.ts";

export interface Subject {
  readonly name: string;
  readonly project: Project;
  readonly args: readonly string[];
  readonly input?: Uint8Array;
}

export interface Setup {
  readonly jdk: Jdk;
  /** An empty folder. */
  readonly work: string;
  readonly settings: ProjectSettings;
  readonly limits: Limits;
  readonly mainClass?: string;
  readonly enableAssertions: boolean;
}

interface Prepared {
  readonly diagnostics: readonly LocatedDiagnostic[];
  /** Absent after an error. */
  readonly program?: JvmProgram;
}

/** For both sides. A translated program takes this locale for en-US. */
export const ENVIRONMENT: NodeJS.ProcessEnv = {
  LC_ALL: "C.UTF-8",
  TZ: "UTC",
  JAVA_TOOL_OPTIONS: undefined,
  JDK_JAVA_OPTIONS: undefined,
  _JAVA_OPTIONS: undefined,
};

/** All are translated before any runs, since translating would hold up the timers and pipes of a running one. */
export async function* comparePrograms(subjects: readonly Subject[], setup: Setup): AsyncGenerator<Comparison> {
  const { jdk, work, limits, enableAssertions } = setup;
  const prepared: Prepared[] = [];
  for (const [index, { project }] of subjects.entries()) prepared.push(await prepare(project, String(index), setup));
  const programs = prepared.flatMap(({ program }) => program ?? []);
  const compiled = await compileForJvm(jdk, work, programs, ENVIRONMENT);

  for (const [index, { name, args, input }] of subjects.entries()) {
    const { program, diagnostics } = prepared[index];
    const reading = program && compiled[programs.indexOf(program)];
    if (!program || !reading || "code" in reading) {
      const refusal = reading && "code" in reading ? locateDiagnostics([reading]) : [];
      yield { name, args, verdict: "error", differences: [], diagnostics: [...diagnostics, ...refusal] };
      continue;
    }
    const inFolder = (side: string): Invocation => {
      const cwd = join(work, program.id, side);
      mkdirSync(cwd);
      return { args, input, limits, enableAssertions, cwd, env: ENVIRONMENT };
    };
    const [onJvm, translated] = await Promise.all([
      runOnJvm(jdk, work, program.id, reading, inFolder("java-files")),
      runTranslation(join(work, program.id, "staged"), inFolder("typescript-files")),
    ]);
    // A translation's stack trace has the lines of the sources as given.
    const files = reading.files.map((file) => ({ ...file, lines: undefined }));
    yield { name, args, ...judge(onJvm, { ...translated, lineOfFrame: frameFinder({ files }) }), diagnostics };
  }
}

async function prepare(project: Project, id: string, { work, settings, mainClass }: Setup): Promise<Prepared> {
  const compilation = await translate(project, "unformatted");
  const { diagnostics, modules } = compilation;
  if (hasErrors(diagnostics)) return { diagnostics };
  const failed = (error: Diagnostic): Prepared => ({ diagnostics: [...diagnostics, ...locateDiagnostics([error])] });
  const main = chooseMain(compilation, mainClass);
  if ("code" in main) return failed(main);

  const folder = join(work, id, "staged");
  await stageProgram(folder, modules, main);
  const failure = await stageForeignModules(folder, modules, settings);
  if (failure) return failed(failure);
  const usesResources = project.sources.some(({ text }) => /Resource/.test(text));
  const resources = (usesResources ? project.options.findResources?.(() => {})?.main : undefined) ?? new Map();
  return { diagnostics, program: { id, readings: readingsOf(project, main), resources } };
}
