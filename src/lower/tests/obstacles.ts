import type { Diagnostic, Report } from "../../diagnostics/diagnostic.ts";
import type { SourceSet } from "../facts/source-set.ts";
import { optional, type Value } from "./plan.ts";

/** Collects what keeps a test or a suite from running, so that it fails with the first of them. */
export class Obstacles {
  readonly set: SourceSet;
  private readonly report: Report;
  private first?: Diagnostic;

  constructor(set: SourceSet, report: Report) {
    this.set = set;
    this.report = report;
  }

  add(diagnostic: Diagnostic): [] {
    this.first ??= diagnostic;
    this.report(diagnostic);
    return [];
  }

  /** A new collection, for a part that can fail alone. */
  inner(): Obstacles {
    return new Obstacles(this.set, this.report);
  }

  get option(): Value | undefined {
    return optional(this.first && `${this.first.code}: ${this.first.message}`);
  }
}
