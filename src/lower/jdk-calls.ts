/** Counts the calls that a source set makes to the JDK, and those that the runtime cannot serve. */
import type { MethodSymbol } from "../check/symbols.ts";
import type { CompilationUnit } from "../check/tree.ts";
import type { RuntimeLibrary } from "../jdk/runtime-library.ts";
import { visitMembers } from "./tree/outline.ts";

/** By the package that declares the method or constructor. */
export type JdkCalls = Record<string, { total: number; missing: number }>;

/** The units must be flat, so that every body is a member's. */
export function countJdkCalls(units: readonly CompilationUnit[], runtime: RuntimeLibrary): JdkCalls {
  const calls: JdkCalls = {};
  const isServed = (method: MethodSymbol): boolean =>
    method.owner.binaryName === "java.lang.Object" ||
    (runtime.findMethod(method) ?? runtime.findFunction(method)) !== undefined;
  for (const { members } of units.flatMap(({ classes }) => classes)) {
    visitMembers(members, ["call", "new"], (node, member) => {
      if (member.kind === "methodDeclaration" && member.isImplicit) return;
      if (node.method.owner.origin !== "jdk") return;
      const count = (calls[node.method.owner.packageName] ??= { total: 0, missing: 0 });
      count.total++;
      if (!isServed(node.method)) count.missing++;
    });
  }
  return calls;
}
