import type { Options } from "prettier";
import type { Exclusions } from "../config/exclusions.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { LocatedDiagnostic } from "../diagnostics/locate.ts";
import type { PublicClass } from "../emit/tree.ts";
import type { Explanation, Link } from "../explain/explained.ts";
import type { Linkage } from "../libraries/linkage.ts";
import type { JdkCalls } from "../lower/lower.ts";
import type { StaticMethod } from "../lower/static-methods.ts";
import type { FragmentUse } from "../syntax/fragment/read.ts";
import type { SourceFile } from "../syntax/source.ts";
import type { Resources } from "./resource-modules.ts";
import type { Shortcuts } from "./shortcuts.ts";

export interface CompiledModule {
  /** Relative to the output folder, with `/`: `shop/Basket.ts`. */
  readonly path: string;
  readonly text: string;
  readonly sourcePath: string;
  /** The Java line behind each line of `text`, or 0 for none. Absent once the text is formatted. */
  readonly javaLines?: readonly number[];
  /** With `sourceMaps`: the version 3 mappings from `text` to the Java file. `sourceMapOf` makes the whole map. */
  readonly mappings?: string;
  /** With `sourceMaps`: the Java, with LF for every line ending. */
  readonly sourceText?: string;
  /** With `explain`: the Java behind each member, statement and expression, each before those inside it. */
  readonly links?: readonly Link[];
  /** With `explain`: the Java rules that shaped `text`, in source order. */
  readonly explanations?: readonly Explanation[];
  /** With `explain`: the text that their `java` offsets count in. */
  readonly javaText?: string;
  readonly publicClasses?: readonly PublicClass[];
  /** It registers tests. */
  readonly isTest?: boolean;
  /** It comes from a test source, and registers none. */
  readonly isTestSupport?: boolean;
}

/** A `main` method, and how to call it. */
export interface MainMethod {
  /** The binary name of its class. */
  readonly className: string;
  readonly modulePath: string;
  readonly exportName: string;
  readonly methodName: string;
  readonly isStatic: boolean;
  readonly takesArguments: boolean;
  /** Loading the module runs statements. `exportName` is empty for a top-level `main`, and `methodName` too for none. */
  readonly isFragment?: boolean;
}

/** A part of the input that throws when it is reached, or a file that is left out. */
export interface UntranslatedPart {
  /** `shop.Basket.total()`, a field or a class; for a whole file, its path. */
  readonly name: string;
  /** The first error in it. */
  readonly diagnostic: LocatedDiagnostic;
}

/** Plain data, so that it can leave a worker. After an error it holds no modules, unless it kept going. */
export interface Compilation {
  /** Present if `keepGoing` got past every error. The errors stay among the diagnostics. */
  readonly untranslated?: readonly UntranslatedPart[];
  readonly modules: readonly CompiledModule[];
  /** In source order. */
  readonly mainMethods: readonly MainMethod[];
  /** With `listsMethods`, if the Java is valid. */
  readonly staticMethods?: readonly StaticMethod[];
  readonly diagnostics: readonly LocatedDiagnostic[];
  readonly sourceCount: number;
  /** The text of a library's manifest. */
  readonly manifest?: string;
  /** Counted only when diagnostics are the goal, and the Java is valid. */
  readonly jdkCalls: JdkCalls;
}

/** How far a compilation goes. `nullAudit` is for the test of null types, and gives code that only it can run. */
export type Goal = "diagnostics" | "unformatted" | "formatted" | "nullAudit";

/** What the user can choose. Plain data, so that it can enter a worker. */
export interface CompileOptions {
  /** Lets a single file, or standard input, be a fragment. */
  readonly fragments?: FragmentUse;
  /** Where to look for a prettier configuration. */
  readonly outputFolder?: string;
  /** Unknown classes and names, and what the runtime lacks, are warnings instead of errors. */
  readonly allowUnknown?: boolean;
  /** Code with an error becomes code that throws, and all else is written. */
  readonly keepGoing?: boolean;
  /** Whether to read a project's tests, or to leave out even those among other sources. */
  readonly tests?: "include" | "omit";
  /** The paths of the sources that are tests. */
  readonly testSources?: readonly string[];
  /** Folders and jars with the rest of the project, which is not emitted. */
  readonly sourcePath?: readonly string[];
  /** The files of the source path, once read. */
  readonly sourcePathFiles?: readonly SourceFile[];
  /** Set inside the worker, and called only for a program that looks for resources. */
  readonly findResources?: (report: Report) => Resources | undefined;
  /** Set inside the worker, by a session. */
  readonly shortcuts?: Shortcuts;
  /** Set inside the worker, where other threads can take a share. */
  readonly formatInPool?: Format;
  /** Give each module its `mappings`. */
  readonly sourceMaps?: boolean;
  /** Give each module its `links` and `explanations`. Not for use with `shortcuts`, which skip the recording. */
  readonly explain?: boolean;
  /** Describe the `staticMethods`. Not for a session. */
  readonly listsMethods?: boolean;
  /** Leave out the checks of array indexes, array stores and casts. */
  readonly unchecked?: boolean;
  /** Files to leave out of the sources and resources. */
  readonly exclude?: Exclusions;
  /** Every warning, or those with these codes. */
  readonly warningsAsErrors?: boolean | readonly string[];
  /** Libraries and mappings. */
  readonly linkage?: Linkage;
  /** Java's name for the encoding of the source files. */
  readonly encoding?: string;
}

export type Format = (text: string, options: Options | undefined) => Promise<string>;

/** The prettier options for a module, or undefined where the user has none. Rejects if they cannot be read. */
export type FormatOptionsOf = (modulePath: string) => Promise<Options | undefined>;
