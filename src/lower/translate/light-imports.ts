/**
 * A bundler drops no method of a class, so a module imports the lightest export that has all that it calls.
 *   before:  import { System } from "javats/runtime";
 *   after:   import { TinySystem as System } from "javats/runtime";
 */
import type * as ts from "../../emit/tree.ts";
import { LIGHT_CLASSES, type LightClass } from "../../jdk/light-classes.ts";
import { LIGHT_CONTAINERS } from "../../jdk/light-containers.ts";
import type { RuntimeLibrary } from "../../jdk/runtime-library.ts";
import { RUNTIME_MODULE, TESTING_MODULE } from "./bindings.ts";
import { suitsLightContainers } from "./light-containers.ts";
import { visitNodes } from "./visit-nodes.ts";

interface Use {
  /** Of the method that is called, from the class. Empty for a use that is no such call. */
  readonly path: string;
  readonly isStatement: boolean;
  readonly firstArgument?: ts.Expression;
}

type Name = ts.Import["names"][number];

export function withLightClasses(
  imports: readonly ts.Import[],
  items: readonly ts.ModuleItem[],
  runtime: RuntimeLibrary,
): readonly ts.Import[] {
  // No one bundles a test.
  if (imports.some(({ from }) => from === TESTING_MODULE)) return imports;
  return imports.map((each) => {
    if (each.from !== RUNTIME_MODULE) return each;
    const names = each.names.map((name) => lightest(name, items));
    if (imports.length > 1 || !suitsLightContainers(names, items, runtime)) return { ...each, names };
    return {
      ...each,
      names: names.map((name) => ({ ...name, exported: LIGHT_CONTAINERS.get(name.exported) ?? name.exported })),
    };
  });
}

function lightest(name: Name, items: readonly ts.ModuleItem[]): Name {
  const candidates = LIGHT_CLASSES.get(name.exported);
  if (!candidates) return name;
  const uses = usesOf(name.binding, items);
  const light = candidates.find((candidate) => uses.every((use) => serves(candidate, use)));
  return light ? { ...name, exported: light.exportName } : name;
}

function serves({ calls, statements, formats }: LightClass, { path, isStatement, firstArgument }: Use): boolean {
  if (statements?.has(path)) return isStatement;
  if (formats?.has(path)) return firstArgument?.kind === "string" && !/%[^a-z%]*t/i.test(firstArgument.value);
  return calls.has(path);
}

function usesOf(binding: ts.Binding, items: readonly ts.ModuleItem[]): Use[] {
  const uses: Use[] = [];

  function pathTo(callee: ts.Expression): string | undefined {
    if (callee.kind !== "member") return undefined;
    if (callee.object.kind === "identifier") return callee.object.binding === binding ? callee.name : undefined;
    const outer = pathTo(callee.object);
    return outer && `${outer}.${callee.name}`;
  }

  const statements = new Set<ts.Expression>();
  visitNodes(items, (node) => {
    if (node.kind === "expression") statements.add(node.expression);
    if ("binding" in node && node.binding === binding) uses.push({ path: "", isStatement: false });
    if (node.kind !== "call") return node;
    const path = pathTo(node.callee);
    if (path === undefined) return node;
    uses.push({ path, isStatement: statements.has(node), firstArgument: node.args[0] });
    return node.args;
  });
  return uses;
}
