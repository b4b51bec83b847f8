import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../syntax/source.ts";

/** Keeps the diagnostics of the sources apart from those of files that are read only for their types. */
export class Findings {
  /** What the user is shown. */
  readonly own: Diagnostic[];
  private readonly elsewhere: ReadonlyMap<SourceFile | undefined, Diagnostic[]>;

  constructor(own: Diagnostic[], otherFiles: readonly SourceFile[]) {
    this.own = own;
    this.elsewhere = new Map(otherFiles.map((file) => [file, []]));
  }

  readonly report: Report = (diagnostic) => this.sortInto(this.own, diagnostic);

  sortInto(own: Diagnostic[], diagnostic: Diagnostic): void {
    (this.elsewhere.get(diagnostic.span?.file) ?? own).push(diagnostic);
  }

  isElsewhere(file: SourceFile): boolean {
    return this.elsewhere.has(file);
  }

  /** Undefined for one of the sources. */
  ofOtherFile(file: SourceFile): readonly Diagnostic[] | undefined {
    return this.elsewhere.get(file);
  }
}
