import type { Diagnostic, DiagnosticCode } from "../../diagnostics/diagnostic.ts";
import type { SourceFile, Span } from "../../syntax/source.ts";
import type { ClassSymbol } from "../symbols.ts";
import type { ClassType, JavaType, TypeVariable } from "../types.ts";
import { unboxed } from "../typing/library.ts";

/** Rules about overriding, sealing, exhaustiveness and checked exceptions, which need every declaration in sight. */
const NEEDS_ALL: ReadonlySet<DiagnosticCode> = new Set([
  "JT2701",
  "JT2702",
  "JT2703",
  "JT2707",
  "JT2708",
  "JT2709",
  "JT2816",
  "JT2823",
  "JT2825",
  "JT2826",
  "JT2827",
  "JT2828",
  "JT2829",
  "JT2838",
  "JT2840",
]);

/** One warning for each name says that it is unknown. */
const INTRODUCES: ReadonlySet<DiagnosticCode> = new Set(["JT4101", "JT4102"]);

const isBasic = (type: ClassType): boolean =>
  !!unboxed(type) || /^(Object|String|StringBuilder|Math|System|Arrays|List|ArrayList)$/.test(type.symbol.name);

/** What one run of the checker has presumed. */
export class Presumptions {
  /** By binary name. */
  readonly classes = new Map<string, ClassSymbol>();
  readonly variables = new Map<string, TypeVariable>();
  /** Operators whose context turned out to tell the types of their operands. */
  readonly settled = new Set<Span | undefined>();

  /** The names of JDK classes that were used in a way that they do not allow. */
  readonly misused = new Set<string>();
  /** Names that a fragment means for classes of its own project, though the JDK has them too. */
  readonly namesakes: ReadonlySet<string>;

  constructor(namesakes: ReadonlySet<string>) {
    this.namesakes = namesakes;
  }

  noteMisuse(type: JavaType): void {
    if (type.kind === "class" && type.symbol.origin === "jdk" && !isBasic(type)) this.misused.add(type.symbol.name);
  }

  /** Of diagnostics in source order, those that still hold in the light of what was presumed. */
  sift(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const introduced = new Map<SourceFile | undefined, Map<string, Diagnostic>>();
    for (const each of diagnostics.filter(({ code }) => INTRODUCES.has(code)).toReversed()) {
      const file = each.span?.file;
      introduced.set(file, (introduced.get(file) ?? new Map<string, Diagnostic>()).set(each.message, each));
    }
    return diagnostics.filter((each) => {
      const first = introduced.get(each.span?.file);
      if (INTRODUCES.has(each.code)) return first?.get(each.message) === each;
      return !this.settled.has(each.span) && !(first && NEEDS_ALL.has(each.code));
    });
  }
}
