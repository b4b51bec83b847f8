/** Everything that a compilation read, as digests. If all are the same now, so is the result. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { locateDiagnostics } from "../diagnostics/locate.ts";
import type { Project } from "../project/read-project.ts";
import type { Resources } from "../project/resource-modules.ts";
import type { SourceFile } from "../syntax/source.ts";
import { digest } from "./cache.ts";

/** Resources and other tools' settings are read only on demand, so each is noted as it is read. */
export interface Inputs {
  readonly sources: string;
  resources?: string;
  /** By the path of a source. */
  readonly lombok: Record<string, string>;
  /** By the path of a module. */
  readonly prettier: Record<string, string>;
}

// JSON keeps lone surrogates apart, which UTF-8 would not.
const digestOfData = (data: unknown): string => digest(JSON.stringify([data]));

const digestsOfFiles = new WeakMap<SourceFile, string>();

function digestOfFile(file: SourceFile): string {
  if (!digestsOfFiles.has(file)) digestsOfFiles.set(file, digestOfData([file.path, file.text]));
  return digestsOfFiles.get(file)!;
}

function digestOfSources({ sources, diagnostics, options }: Project): string {
  const files = [sources, options.sourcePathFiles ?? []].map((each) => each.map(digestOfFile));
  const { sourcePathFiles: _files, shortcuts: _shortcuts, ...rest } = options;
  return digestOfData([files, locateDiagnostics(diagnostics), rest]);
}

function digestOfResources(resources: Resources | undefined, found: readonly Diagnostic[]): string {
  const sets = Object.values(resources ?? {}).map((files) => [...files].map(([name, bytes]) => [name, digest(bytes)]));
  return digestOfData([sets, locateDiagnostics(found)]);
}

/** The project, made to fill in the inputs while it is compiled. */
export function observed(project: Project): { project: Project; inputs: Inputs } {
  const { options, formatOptionsOf } = project;
  const inputs: Inputs = { sources: digestOfSources(project), lombok: {}, prettier: {} };
  const observing: Project = {
    ...project,
    options: {
      ...options,
      findResources(report) {
        const found: Diagnostic[] = [];
        const resources = options.findResources?.((each) => void found.push(each));
        inputs.resources = digestOfResources(resources, found);
        for (const each of found) report(each);
        return resources;
      },
    },
    lombokConfigurationsOf(path) {
      const files = [...project.lombokConfigurationsOf(path)];
      inputs.lombok[path] = digestOfData(files);
      return files;
    },
    formatOptionsOf:
      formatOptionsOf &&
      (async (path) => {
        // If they cannot be read, this stays, and matches nothing later.
        inputs.prettier[path] = "";
        const format = await formatOptionsOf(path);
        inputs.prettier[path] = digestOfData(format);
        return format;
      }),
  };
  return { project: observing, inputs };
}

export async function areUnchanged(earlier: Inputs, current: Project): Promise<boolean> {
  const { project, inputs } = observed(current);
  if (inputs.sources !== earlier.sources) return false;
  try {
    if (earlier.resources) project.options.findResources?.(() => {});
    for (const path of Object.keys(earlier.lombok)) project.lombokConfigurationsOf(path);
    for (const path of Object.keys(earlier.prettier)) await project.formatOptionsOf?.(path);
  } catch {
    return false;
  }
  return JSON.stringify(inputs) === JSON.stringify(earlier);
}
