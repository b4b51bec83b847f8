/** Settles the names of a module's bindings so that no declaration hides another that its scope uses, and lists the imports. */
import { compareText } from "../../compare-text.ts";
import type * as ts from "../../emit/tree.ts";
import { append } from "../facts/source-set.ts";
import { RUNTIME_MODULE, TESTING_MODULE, type Origin } from "./bindings.ts";

interface NameScope {
  readonly declared: Set<ts.Binding>;
  /** What the scope and those inside it refer to. */
  readonly used: Set<ts.Binding>;
  readonly inner: NameScope[];
}

const newScope = (): NameScope => ({ declared: new Set(), used: new Set(), inner: [] });

const SCOPE_KINDS: ReadonlySet<unknown> = new Set([
  "class",
  "interface",
  "method",
  "arrow",
  "function",
  "block",
  "for",
  "forOf",
  "switch",
]);

export function chooseNames(
  items: readonly ts.ModuleItem[],
  moduleLevel: ReadonlyMap<ts.Binding, Origin>,
): ts.Import[] {
  const top = newScope();
  const values = new Set<ts.Binding>();

  /** Bindings are found by the property that holds them, whatever the kind of node. */
  function scan(value: unknown, scope: NameScope, sharesScope = false): void {
    if (typeof value !== "object" || value === null) return;
    if (Array.isArray(value)) {
      for (let i = 0; i < value.length; i++) scan(value[i], scope);
      return;
    }
    const node = value as Record<string, unknown>;
    if (node.kind === "identifier" || node.kind === "reference") {
      scope.used.add(node.binding as ts.Binding);
      if (node.kind === "identifier") values.add(node.binding as ts.Binding);
      return scan(node.args, scope);
    }
    const isHandler = node.kind === undefined && "binding" in node && "body" in node;
    const own = isHandler || (SCOPE_KINDS.has(node.kind) && !sharesScope) ? newScope() : scope;
    for (const key in node) {
      const child = node[key];
      if (typeof child !== "object") continue;
      if (key === "span" || key === "trivia" || key === "comments" || key === "closingComments" || key === "label")
        continue;
      if (key !== "binding" && key !== "target") scan(child, own, key === "body" && own !== scope);
      else
        for (const binding of (Array.isArray(child) ? child : [child]) as (ts.Binding | undefined)[])
          if (binding && !moduleLevel.has(binding)) own.declared.add(binding);
    }
    if (own === scope) return;
    scope.inner.push(own);
    for (const binding of own.used) if (!own.declared.has(binding)) scope.used.add(binding);
  }
  scan(items, top);

  const imports = nameModuleLevel(
    [...moduleLevel].filter(([binding, { kind }]) => kind === "own" || top.used.has(binding)),
    values,
  );
  // Only a fragment has locals at the top level.
  for (const binding of moduleLevel.keys()) if (moduleLevel.get(binding)?.kind === "own") top.used.add(binding);
  nameLocals(top);
  return imports;
}

function freeName(preferred: readonly string[], taken: Set<string>): string {
  let name = preferred.find((candidate) => !taken.has(candidate));
  for (let n = 2; name === undefined; n++) if (!taken.has(preferred[0] + n)) name = preferred[0] + n;
  taken.add(name);
  return name;
}

const isOurs = (from: string): boolean => from === RUNTIME_MODULE || from === TESTING_MODULE;

function nameModuleLevel(entries: readonly [ts.Binding, Origin][], values: ReadonlySet<ts.Binding>): ts.Import[] {
  const taken = new Set(entries.filter(([, { kind }]) => kind === "own").map(([{ name }]) => name));
  const byModule = new Map<string, ts.Import["names"][number][]>();
  // The author's own classes keep their names before the runtime's, and both before JavaScript's globals.
  for (const isRuntime of [false, true]) {
    for (const [binding, origin] of entries) {
      if (origin.kind !== "import" || isOurs(origin.from) !== isRuntime) continue;
      binding.name = freeName([binding.name, origin.alternative], taken);
      append(byModule, origin.from, { exported: origin.exported, binding, isTypeOnly: !values.has(binding) });
    }
  }
  for (const [binding, { kind }] of entries) {
    if (kind === "global" && taken.has(binding.name)) binding.name = `globalThis.${binding.name}`;
  }
  const order = (from: string): string => (isOurs(from) ? ` ${from}` : from);
  return [...byModule]
    .sort(([a], [b]) => compareText(order(a), order(b)))
    .map(([from, names]) => ({
      from,
      names: names.sort(
        (a, b) =>
          compareText(a.exported.toLowerCase(), b.exported.toLowerCase()) || compareText(a.exported, b.exported),
      ),
    }));
}

function nameLocals(scope: NameScope): void {
  const outer = [...scope.used].filter((binding) => !scope.declared.has(binding));
  const taken = new Set(outer.map(({ name }) => name));
  const clashing = [...scope.declared].filter(({ name }) => taken.size === taken.add(name).size);
  for (const binding of clashing) binding.name = freeName([binding.name], taken);
  scope.inner.forEach(nameLocals);
}
