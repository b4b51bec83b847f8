/** Classes and members that exist nowhere at run time. Only when keeping going is any of them absent. */
import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import { erase, type ClassType, type JavaType } from "../../check/types.ts";
import type { TypeSystem } from "../../check/type-system.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { unavailableClass } from "../../diagnostics/keep-going.ts";
import { missingFromRuntime } from "../../diagnostics/translation.ts";
import type { RuntimeLibrary } from "../../jdk/runtime-library.ts";
import type { Span } from "../../syntax/source.ts";
import { valuesUsedBy } from "../facts/module-graph.ts";
import type { Node } from "../tree/walk.ts";
import { isStub } from "./stubs.ts";

export const isAbsent = (symbol: ClassSymbol, runtime: RuntimeLibrary): boolean =>
  !!runtime.stubsMissing && (!!symbol.isPresumed || (symbol.origin === "jdk" && !runtime.findClass(symbol)));

export const absence = (span: Span, symbol: ClassSymbol): Diagnostic =>
  symbol.isPresumed ? unavailableClass(span, symbol) : missingFromRuntime(span, symbol);

export const isRootConstructor = ({ owner }: MethodSymbol): boolean =>
  /^java\.lang\.(Object|Enum|Record)$/.test(owner.binaryName);

/** Whether evaluating the node itself may reach a stub. It errs towards yes, as for a call that needs no runtime. */
export function mayBeStubbed(node: Node, runtime: RuntimeLibrary): boolean {
  if (!runtime.stubsMissing || ("constant" in node && node.constant !== undefined)) return false;
  if (isStub(node) || valuesUsedBy(node).some((symbol) => isAbsent(symbol, runtime))) return true;
  if (node.kind === "field") return node.symbol.owner.origin === "jdk" && !runtime.findField(node.symbol);
  if (node.kind !== "call" && node.kind !== "new" && node.kind !== "constructorCall") return false;
  const { method } = node;
  if (method.owner.origin === "source") return method.modifiers.has("native");
  if (method.name === "<init>" && isRootConstructor(method)) return false;
  return !runtime.findMethod(method) && !runtime.findFunction(method);
}

/** The superclass that is written: the nearest that exists. Where one is skipped, the constructors throw. */
export function presentSuperclass(symbol: ClassSymbol, runtime: RuntimeLibrary, types: TypeSystem): ClassType {
  let ancestor = symbol.superclass!;
  if (!isAbsent(ancestor.symbol, runtime)) return ancestor;
  while (isAbsent(ancestor.symbol, runtime))
    ancestor = ancestor.symbol.superclass ?? types.thisType(types.classNamed("java.lang.Object"));
  return types.asSuper(types.thisType(symbol), ancestor.symbol) ?? ancestor;
}

/** The interfaces that are written: an absent one gives way to those that it extends. */
export function presentInterfaces(symbol: ClassSymbol, runtime: RuntimeLibrary, types: TypeSystem): ClassType[] {
  const present = (type: ClassType): ClassType[] =>
    isAbsent(type.symbol, runtime)
      ? type.symbol.interfaces.flatMap((above) => present(types.asSuper(type, above.symbol) ?? above))
      : [type];
  return [...new Map(symbol.interfaces.flatMap(present).map((type) => [type.symbol, type])).values()];
}

/** Nothing can throw an absent exception that is checked or unknown, so a `catch` may ignore it. */
export function isNeverThrown(type: JavaType, runtime: RuntimeLibrary, types: TypeSystem): boolean {
  const erased = erase(type);
  if (erased.kind !== "class" || !isAbsent(erased.symbol, runtime)) return false;
  const isBelow = (name: string): boolean => types.isSubclass(erased.symbol, types.classNamed(name));
  return !!erased.symbol.isPresumed || !(isBelow("java.lang.RuntimeException") || isBelow("java.lang.Error"));
}
