/** Reads every file each time, so neither a missed event nor a misleading time stamp does harm. */
import type { CompileOptions } from "../project/compilation.ts";
import { type Project, readProject } from "../project/read-project.ts";
import type { Decoder } from "../project/read-sources.ts";
import { decode } from "../syntax/decode.ts";
import type { SourceFile } from "../syntax/source.ts";
import { attempt, type Outcome, replay } from "./recall.ts";

interface Decoded extends Outcome<SourceFile | undefined> {
  readonly bytes: Uint8Array;
}

export class Reader {
  private decoded = new Map<string, Decoded>();
  private files = new Map<string, SourceFile>();

  /** A file with the same text as last time is the same object, which is how later stages know it. */
  read(paths: readonly string[], options: CompileOptions): Project {
    const [decoded, files] = [this.decoded, this.files];
    [this.decoded, this.files] = [new Map(), new Map()];
    const decoder: Decoder = (path, bytes, report, encoding) => {
      const key = `${encoding?.name} ${path}`;
      let known = decoded.get(key);
      if (!known || Buffer.compare(known.bytes, bytes) !== 0)
        known = { bytes, ...attempt((own) => decode(path, bytes, own, encoding)) };
      this.decoded.set(key, known);
      return replay(known, report);
    };
    // A file that is both a source and on the source path is two objects.
    const kept = (role: string, all: readonly SourceFile[] = []): SourceFile[] =>
      all.map((file) => {
        const key = `${role} ${file.path}`;
        const known = files.get(key);
        const same = known?.text === file.text ? known : { ...file };
        this.files.set(key, same);
        return same;
      });
    const project = readProject(paths, options, decoder);
    return {
      ...project,
      sources: kept("source", project.sources),
      options: { ...project.options, sourcePathFiles: kept("other", project.options.sourcePathFiles) },
    };
  }
}
