import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { SourceClass } from "./declare/source-class.ts";
import type { ClassTable } from "./names/class-table.ts";
import { Presumptions } from "./presume/presumptions.ts";
import { Library } from "./typing/library.ts";

/** All that checking a piece of code leaves behind, apart from its tree. */
export interface Findings {
  readonly diagnostics: Diagnostic[];
  /** Local and anonymous classes, in the order in which they take their numbers. */
  readonly classes: SourceClass[];
}

/** The state of one run. */
export class Checker {
  readonly classes: ClassTable;
  readonly presumed: Presumptions;
  findings: Findings = { diagnostics: [], classes: [] };
  /** A failure of our own in a member is reported as an error of that member. */
  keepsGoing = false;
  private cachedLibrary?: Library;
  private openHeaders = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(classes: ClassTable, namesakes: ReadonlySet<string> = new Set()) {
    this.presumed = new Presumptions(namesakes);
    this.classes = classes;
  }

  get library(): Library {
    return (this.cachedLibrary ??= new Library(this.classes));
  }

  report(diagnostic: Diagnostic): void {
    this.findings.diagnostics.push(diagnostic);
  }

  /** Runs `work` without a trace. Its findings count only if they are committed. */
  speculate<Result>(work: () => Result): [Result, Findings] {
    const outer = this.findings;
    const findings: Findings = { diagnostics: [], classes: [] };
    this.findings = findings;
    const result = work();
    this.findings = outer;
    return [result, findings];
  }

  commit({ diagnostics, classes }: Findings): void {
    for (const diagnostic of diagnostics) this.report(diagnostic);
    for (const symbol of classes) this.findings.classes.push(symbol);
  }

  /** Resolves supertypes or bounds. Until that is done, questions about subtypes have no reliable answer. */
  inHeader<Result>(work: () => Result): Result {
    this.openHeaders++;
    const result = work();
    if (--this.openHeaders === 0) for (const check of this.waiting.splice(0)) check();
    return result;
  }

  afterHeaders(check: () => void): void {
    if (this.openHeaders === 0) check();
    else this.waiting.push(check);
  }
}
