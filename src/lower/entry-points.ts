import type { ClassSymbol, MethodSymbol } from "../check/symbols.ts";
import type { CompilationUnit } from "../check/tree.ts";
import { VOID } from "../check/types.ts";
import type { SourceFile } from "../syntax/source.ts";
import type { Facts } from "./facts/facts.ts";
import { lineageOf } from "./facts/source-set.ts";
import { erasedName } from "./tree/build.ts";
import { isInterface, isPrivate, isStatic, scriptOf } from "./tree/queries.ts";
import { contains } from "./tree/walk.ts";

export interface EntryPoint {
  /** The binary name. */
  readonly className: string;
  readonly source: SourceFile;
  readonly modulePath: string;
  readonly exportName: string;
  readonly methodName: string;
  readonly isStatic: boolean;
  readonly takesArguments: boolean;
  readonly isFragment?: boolean;
}

/** The classes of a file that can be launched, top-level ones first. */
export function entryPointsOf(unit: CompilationUnit, facts: Facts): EntryPoint[] {
  const rank = ({ nesting }: ClassSymbol): number => (nesting === "top" ? 0 : 1);
  const classes = [...unit.classes].sort((a, b) => rank(a.symbol) - rank(b.symbol) || a.span.start - b.span.start);
  const script = classes.map(scriptOf).find(Boolean)?.body;
  const callsMain = !!script && contains(script, (node) => node.kind === "call" && node.method.name === "main");
  const hasNestedMain = !callsMain && classes.some(({ symbol }) => mainOf(symbol));
  return classes.flatMap(({ symbol }) => {
    const main = callsMain && symbol.isFragment ? undefined : mainOf(symbol);
    if (!main && (!symbol.isFragment || hasNestedMain)) return [];
    const { modulePath, name } = facts.exportOf(symbol);
    const launch = {
      methodName: main ? facts.methodNames(main)[0] : "",
      isStatic: !main || isStatic(main),
      takesArguments: !!main?.parameterTypes.length,
      ...(script && { isFragment: true }),
    };
    return [
      { className: symbol.binaryName, source: unit.file, modulePath: `${modulePath}.ts`, exportName: name, ...launch },
    ];
  });
}

/** A `main` that takes the arguments goes before one that takes none (JLS §12.1.4). */
function mainOf(symbol: ClassSymbol): MethodSymbol | undefined {
  if (symbol.nesting !== "top" && symbol.nesting !== "member") return undefined;
  const candidates = lineageOf(symbol)
    .filter(({ origin }) => origin === "source")
    .flatMap(({ methods }) => methods)
    .filter(
      (m) =>
        m.name === "main" &&
        m.returnType === VOID &&
        !isPrivate(m) &&
        (m.owner === symbol || !(isStatic(m) && isInterface(m.owner))),
    );
  const taking = (parameters: string): MethodSymbol | undefined =>
    candidates.find((m) => m.parameterTypes.map(erasedName).join() === parameters);
  const main = taking("java.lang.String[]") ?? taking("");
  const canConstruct =
    !symbol.modifiers.has("abstract") &&
    !symbol.hasOuterInstance &&
    symbol.constructors.some((c) => c.parameterTypes.length === 0 && !isPrivate(c));
  return main && (isStatic(main) || canConstruct) ? main : undefined;
}
