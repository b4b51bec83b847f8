/** The files that are analysed together, compiled again only after a change. */
import { statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { compileOptionsOf, type ProjectSettings, shownPath } from "../config/settings.ts";
import { locateDiagnostics } from "../diagnostics/locate.ts";
import { openSession, type Session } from "../incremental/session.ts";
import type { Compilation } from "../project/compilation.ts";
import { compilerOutOfMemory, internalError } from "../project/errors.ts";
import { isPassedOver } from "../project/file-tree.ts";
import { isOutOfMemory } from "../project/workers.ts";
import { isWithin, realPath } from "./paths.ts";
import { Translation } from "./translation.ts";

export interface Watched {
  readonly files: readonly string[];
  /** With all that is in them, now or later. */
  readonly folders: readonly string[];
}

const SOURCE_FOLDER = /([/\\]src[/\\](?:main|test)[/\\])java(?:[/\\].*)?$/;

export class Unit {
  readonly settings: ProjectSettings;
  readonly sources: readonly string[];
  /** The sources, the source path and their resources. */
  private readonly inputs: readonly string[];
  private readonly session: Session;
  /** Every file that a compilation has named. A failed one names few. */
  private readonly knownFiles = new Set<string>();
  private current: Promise<Translation> | undefined;

  constructor(settings: ProjectSettings, expectsEdits: boolean = false) {
    this.settings = settings;
    this.sources = settings.sources.map(realPath);
    const read = [...this.sources, ...settings.sourcePath.map(realPath)];
    this.inputs = [...new Set(read.flatMap((path) => [path, path.replace(SOURCE_FOLDER, "$1resources")]))];
    const options = { ...compileOptionsOf(settings), sourceMaps: true };
    this.session = openSession({ paths: settings.sources.map(shownPath), goal: "unformatted", options, expectsEdits });
  }

  reads(path: string): boolean {
    return this.inputs.some((input) => isWithin(path, input) && !relative(input, path).split(sep).some(isPassedOver));
  }

  expire(): void {
    this.current = undefined;
  }

  translation(): Promise<Translation> {
    return (this.current ??= this.translate());
  }

  private async translate(): Promise<Translation> {
    const compilation = await this.session.compile().catch(crashed);
    const translation = new Translation(compilation, this.settings.output ?? this.settings.root);
    for (const { file } of translation.ids.values()) this.knownFiles.add(file);
    for (const { location } of compilation.diagnostics) if (location) this.knownFiles.add(realPath(location.file));
    return translation;
  }

  /** A folder that holds the application is not watched whole, or writing the bundle would start the next build. */
  watched(applicationRoot: string): Watched {
    const narrowed = (folder: string): string[] => {
      if (!isWithin(applicationRoot, folder)) return [folder];
      const inside = [...this.knownFiles].filter((file) => file !== folder && isWithin(file, folder));
      return [...new Set(inside.map((file) => join(folder, relative(folder, file).split(sep)[0])))].flatMap(narrowed);
    };
    const [files, folders]: string[][] = [this.settings.file === undefined ? [] : [this.settings.file], []];
    for (const path of this.inputs.flatMap(narrowed)) {
      const status = statSync(path, { throwIfNoEntry: false });
      if (status) (status.isDirectory() ? folders : files).push(path);
    }
    return { files, folders };
  }

  close(): Promise<void> {
    return this.session.close();
  }
}

function crashed(error: unknown): Compilation {
  if (process.env.JAVATS_DEBUG) throw error;
  const diagnostics = locateDiagnostics([isOutOfMemory(error) ? compilerOutOfMemory() : internalError(error)]);
  return { modules: [], mainMethods: [], diagnostics, sourceCount: 0, jdkCalls: {} };
}
