/**
 * A bundler drops no method of a class, so a module imports the lightest export that has all that it calls.
 *   before:  import { System } from "javats/runtime";
 *   after:   import { TinySystem as System } from "javats/runtime";
 */
import type * as ts from "../../emit/tree.ts";
import { LIGHT_CLASSES } from "../../jdk/light-classes.ts";
import { RUNTIME_MODULE, TESTING_MODULE } from "./bindings.ts";

interface Use {
  /** Of the method that is called, from the class. Empty for a use that is no such call. */
  readonly path: string;
  readonly isStatement: boolean;
}

export function withLightClasses(imports: readonly ts.Import[], items: readonly ts.ModuleItem[]): readonly ts.Import[] {
  // No one bundles a test.
  if (imports.some(({ from }) => from === TESTING_MODULE)) return imports;
  const lightest = (name: ts.Import["names"][number]): typeof name => {
    const candidates = LIGHT_CLASSES.get(name.exported);
    if (!candidates) return name;
    const uses = usesOf(name.binding, items);
    const light = candidates.find(({ calls, statements }) =>
      uses.every(({ path, isStatement }) => calls.has(path) || (isStatement && statements.has(path))),
    );
    return light ? { ...name, exported: light.exportName } : name;
  };
  return imports.map((each) => (each.from === RUNTIME_MODULE ? { ...each, names: each.names.map(lightest) } : each));
}

const WITHOUT_CODE: ReadonlySet<string> = new Set(["span", "trivia", "comments", "closingComments", "binding"]);

function usesOf(binding: ts.Binding, items: readonly ts.ModuleItem[]): Use[] {
  const uses: Use[] = [];

  function pathTo(callee: ts.Expression): string | undefined {
    if (callee.kind !== "member") return undefined;
    if (callee.object.kind === "identifier") return callee.object.binding === binding ? callee.name : undefined;
    const outer = pathTo(callee.object);
    return outer && `${outer}.${callee.name}`;
  }

  function scan(value: unknown, isStatement: boolean): void {
    if (typeof value !== "object" || value === null) return;
    const node = value as ts.Expression | ts.Statement | ts.Type;
    const path = node.kind === "call" ? pathTo(node.callee) : undefined;
    if (path !== undefined) {
      uses.push({ path, isStatement });
      return scan((node as ts.Invocation).args, false);
    }
    if ("binding" in node && node.binding === binding) uses.push({ path: "", isStatement });
    for (const key in node) if (!WITHOUT_CODE.has(key)) scan(Reflect.get(node, key), node.kind === "expression");
  }

  scan(items, false);
  return uses;
}
