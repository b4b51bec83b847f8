/** How a compilation meets code that it does not translate. */
import type { CompilationUnit } from "../check/tree.ts";
import type { TypeSystem } from "../check/type-system.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { RuntimeLibrary } from "../jdk/runtime-library.ts";
import type { External } from "../lower/facts/external.ts";
import type { Recall } from "../project/shortcuts.ts";
import type * as ast from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source.ts";
import { classNamesIn, parseLibraries, withoutCode } from "./link.ts";
import type { Manifest } from "./manifest.ts";
import { Mapper, type Mappings } from "./mappings.ts";

/** Plain data, so that it can enter a worker. */
export interface Linkage {
  /** Present if the output is a library. */
  readonly library?: { readonly name: string; readonly reflection?: boolean };
  /** Of the libraries to build against, and of those that they need. */
  readonly manifests?: readonly Manifest[];
  readonly mappings?: Mappings;
}

export class Linker {
  /** The libraries' files, and those of the source path that no library replaces. */
  readonly others: readonly ast.CompilationUnit[];
  /** The files whose code does not run, so that their errors do not matter. */
  readonly externals: ReadonlyMap<SourceFile, External>;
  private readonly library: Linkage["library"];
  private readonly mapper: Mapper;
  private readonly report: Report;

  constructor(
    { library, manifests = [], mappings }: Linkage,
    input: readonly ast.CompilationUnit[],
    sourcePath: readonly ast.CompilationUnit[],
    report: Report,
    recall: Recall,
  ) {
    this.library = library;
    this.mapper = new Mapper(mappings);
    this.report = report;
    const libraries = parseLibraries(manifests, input, report, recall);
    const taken = new Set([...libraries.keys()].flatMap(classNamesIn));
    const remaining = sourcePath.filter((unit) => !classNamesIn(unit).some((name) => taken.has(name)));
    const mapped = this.mapper.mapFiles([...input, ...remaining]);
    this.others = [...remaining, ...libraries.keys()];
    this.externals = new Map([...libraries, ...mapped].map(([{ file }, external]) => [file, external]));
  }

  /** Marks the checked units for lowering, and binds their `native` methods. */
  link(
    units: readonly CompilationUnit[],
    types: TypeSystem,
    runtime: RuntimeLibrary,
    testSources: readonly string[] | undefined,
    recall: Recall,
  ): CompilationUnit[] {
    const tests = new Set(testSources);
    const linked = units.map((unit): CompilationUnit => {
      const external = this.externals.get(unit.file);
      if (external)
        return recall(unit, "external", this.report, () => ({
          ...withoutCode(unit, types, runtime),
          external,
          isOnSourcePath: true,
        }));
      const bound = this.mapper.bindNatives(unit, types);
      if (!this.library || unit.isOnSourcePath || tests.has(unit.file.path)) return bound;
      const describesAll = this.library.reflection;
      return recall(bound, "offered", this.report, () => ({ ...bound, hasUnknownUsers: true, describesAll }));
    });
    this.mapper.reportIdle(this.report);
    return linked;
  }
}
