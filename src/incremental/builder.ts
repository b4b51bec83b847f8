/** What a session does inside its worker. */
import type { Options } from "prettier";
import type { Compilation, FormatOptionsOf } from "../project/compilation.ts";
import { compileProject } from "../project/compile-paths.ts";
import type { Project } from "../project/read-project.ts";
import { NO_SHORTCUTS, type Progress, type Shortcuts } from "../project/shortcuts.ts";
import { CacheFile, digest } from "./cache.ts";
import { IncrementalChecker } from "./check-again.ts";
import { compilerIdentity } from "./compiler-identity.ts";
import { areUnchanged, type Inputs, observed } from "./inputs.ts";
import { createLoweringSteps } from "./lower-again.ts";
import { Reader } from "./read-again.ts";
import { createRecall } from "./recall.ts";
import type { SessionJob } from "./session.ts";

interface Stored {
  readonly compiler: string;
  readonly inputs: Inputs;
  readonly compilation: Compilation;
  /** What prettier gave, by the digest of what it got. */
  readonly formatted: readonly (readonly [key: string, text: string])[];
}

export class Builder {
  private readonly job: SessionJob;
  private readonly onProgress: (progress: Progress) => void;
  private readonly cache?: CacheFile<Stored>;
  private readonly compiler: string = "";
  /** Trees are worth their memory only where another build follows. */
  private trees?: Pick<Shortcuts, "recall" | "check" | "lowering">;
  private readonly reader = new Reader();
  private formatOptions = new Map<string, Promise<Options | undefined>>();
  private formatted = new Map<string, string>();
  private unsaved?: Pick<Stored, "inputs" | "compilation">;
  private isFirst = true;
  private isWarm = false;

  constructor(job: SessionJob, cacheFolder?: string, onProgress: (progress: Progress) => void = () => {}) {
    this.job = job;
    this.onProgress = onProgress;
    if (cacheFolder === undefined || job.paths.includes("-")) return;
    this.cache = new CacheFile(
      cacheFolder,
      JSON.stringify([process.cwd(), job.paths, job.goal, { ...job.options, linkage: undefined }]),
    );
    this.compiler = compilerIdentity();
  }

  async compile(changedPaths?: readonly string[]): Promise<Compilation> {
    const { isFirst } = this;
    this.isFirst = false;
    if (!isFirst && !changedPaths?.every((path) => path.endsWith(".java"))) await this.forgetFormatOptions();
    const project = this.read();
    const stored = isFirst ? this.cache?.read() : undefined;
    if (stored?.compiler === this.compiler) {
      this.formatted = new Map(stored.formatted);
      if (await areUnchanged(stored.inputs, project)) return stored.compilation;
    }
    return this.build(project, !isFirst || !!this.job.expectsEdits);
  }

  /** After a result from disk, makes the trees that the first edit will need. */
  async warmUp(): Promise<void> {
    if (!this.isWarm && !this.job.paths.includes("-")) await this.build(this.read(), true);
  }

  /** Writes the last result to the cache, if it is not there. */
  save(): void {
    const { unsaved, compiler } = this;
    this.unsaved = undefined;
    if (unsaved) this.cache?.write({ compiler, ...unsaved, formatted: [...this.formatted] });
  }

  private async build(read: Project, keepsTrees: boolean): Promise<Compilation> {
    const { options, goal } = this.job;
    if (keepsTrees && !options.fragments) this.trees ??= createTreeMemory();
    const { project, inputs } = observed(read);
    const shortcuts = { ...NO_SHORTCUTS, ...this.trees, format: this.format, onProgress: this.onProgress };
    const compilation = await compileProject(
      { ...project, options: { ...project.options, shortcuts } },
      goal,
      this.formatted.size === 0,
    );
    // A failed build has no modules, and its texts are wanted again once the error is mended.
    const texts = new Set(compilation.modules.map(({ text }) => text));
    if (texts.size > 0) this.formatted = new Map([...this.formatted].filter(([, text]) => texts.has(text)));
    this.unsaved = { inputs, compilation };
    this.isWarm = keepsTrees;
    return compilation;
  }

  private read(): Project {
    const project = this.reader.read(this.job.paths, this.job.options);
    return { ...project, formatOptionsOf: project.formatOptionsOf && this.remembering(project.formatOptionsOf) };
  }

  private remembering(optionsOf: FormatOptionsOf): FormatOptionsOf {
    return (path) => this.formatOptions.get(path) ?? this.formatOptions.set(path, optionsOf(path)).get(path)!;
  }

  private async forgetFormatOptions(): Promise<void> {
    if (this.formatOptions.size > 0) await (await import("prettier")).clearConfigCache();
    this.formatOptions.clear();
  }

  private readonly format: Shortcuts["format"] = async (text, options, work) => {
    const key = digest(JSON.stringify([text, options]));
    const formatted = this.formatted.get(key) ?? (await work());
    this.formatted.set(key, formatted);
    return formatted;
  };
}

function createTreeMemory(): Pick<Shortcuts, "recall" | "check" | "lowering"> {
  const checker = new IncrementalChecker();
  return { recall: createRecall(), check: checker.check, lowering: createLoweringSteps(() => checker.users) };
}
