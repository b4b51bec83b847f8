import type { ClassSymbol, LocalSymbol } from "../../check/symbols.ts";
import type { TypeVariable } from "../../check/types.ts";
import type * as ts from "../../emit/tree.ts";
import { memoize } from "../../jdk/memoize.ts";
import { isTestLibrary } from "../../jdk/test-libraries.ts";
import type { UnitContext } from "../pass.ts";
import { safeName, safeVariableName } from "./reserved-words.ts";

export const RUNTIME_MODULE = "javats/runtime";
export const TESTING_MODULE = "javats/testing";

/** Where a module-level name comes from. */
export type Origin =
  | { readonly kind: "own" }
  | { readonly kind: "global" }
  | { readonly kind: "import"; readonly from: string; readonly exported: string; readonly alternative: string };

/** The names that one module uses. Each starts out as its preferred spelling; `chooseNames` settles clashes. */
export class Bindings {
  readonly moduleLevel = new Map<ts.Binding, Origin>();
  readonly standIns = new Set<TypeVariable>();
  /** By name, with the class that each is taken from. */
  readonly staticImports = new Map<string, { readonly owner: ClassSymbol; readonly binding: ts.Binding }>();
  private readonly known = new Map<object | string, ts.Binding>();
  private readonly context: UnitContext;
  private readonly modulePath: string;

  constructor(context: UnitContext, modulePath: string) {
    this.context = context;
    this.modulePath = modulePath;
  }

  ofLocal(symbol: LocalSymbol): ts.Binding {
    return this.find(symbol, () => safeVariableName(symbol.name));
  }

  ofTypeVariable(variable: TypeVariable): ts.Binding {
    return this.find(variable, () => safeName(variable.name));
  }

  /** A type that the module declares for itself, once `standIns` lists it. */
  ofStandIn(variable: TypeVariable): ts.Binding {
    this.standIns.add(variable);
    const isTaken = (name: string): boolean => [...this.moduleLevel.keys()].some((binding) => binding.name === name);
    const freeName = (): string => {
      let name = variable.name;
      for (let count = 2; isTaken(name); count++) name = variable.name + count;
      return name;
    };
    return this.find(variable, freeName, { kind: "own" });
  }

  /** A fragment's function or shared variable, by its name as a member. */
  ofTopLevel(name: string): ts.Binding {
    const classNames = new Set(
      [...this.known].flatMap(([key, binding]) =>
        typeof key === "string" ? [] : this.moduleLevel.has(binding) ? [binding.name] : [],
      ),
    );
    return this.find(`member ${name}`, () => (classNames.has(name) ? `${name}_` : safeVariableName(name)), {
      kind: "own",
    });
  }

  /** Undefined if a method of another class has taken the name. */
  ofStaticImport(owner: ClassSymbol, name: string): ts.Binding | undefined {
    const binding = this.find(`static ${name}`, () => name, { kind: "own" });
    if (!this.staticImports.has(name)) this.staticImports.set(name, { owner, binding });
    return this.staticImports.get(name)!.owner === owner ? binding : undefined;
  }

  global(name: string): ts.Binding {
    return this.find(`global ${name}`, () => name, { kind: "global" });
  }

  readonly runtime = memoize((name: string): ts.Binding => {
    const alternative = /^[A-Z]/.test(name) ? `Java${name}` : `${name}_`;
    return this.find(`runtime ${name}`, () => name, {
      kind: "import",
      from: RUNTIME_MODULE,
      exported: name,
      alternative,
    });
  });

  testing(name: string): ts.Binding {
    const alternative = /^[A-Z]/.test(name) ? `Testing${name}` : `${name}_`;
    return this.find(`testing ${name}`, () => name, {
      kind: "import",
      from: TESTING_MODULE,
      exported: name,
      alternative,
    });
  }

  imported(name: string, from: string): ts.Binding {
    return this.find(`${from} ${name}`, () => name, { kind: "import", from, exported: name, alternative: `${name}_` });
  }

  mapped(exported: string, module: string): ts.Binding {
    const from = mappedImport(this.modulePath, module);
    const name = safeVariableName(exported);
    return this.find(`${from} ${exported}`, () => name, { kind: "import", from, exported, alternative: `${name}_` });
  }

  /** For a JDK class, only if the runtime has it. */
  ofClass(symbol: ClassSymbol): ts.Binding {
    const exportName = symbol.origin === "jdk" ? this.context.runtime.findClass(symbol)!.exportName : undefined;
    if (exportName) return isTestLibrary(symbol.packageName) ? this.testing(exportName) : this.runtime(exportName);
    const existing = this.known.get(symbol);
    if (existing) return existing;
    const { library, modulePath, name } = this.context.facts.exportOf(symbol);
    if (library === undefined && modulePath === this.modulePath) return this.find(symbol, () => name, { kind: "own" });
    const qualifier = symbol.enclosingClass?.name || symbol.packageName.split(".").at(-1) || "other";
    const alternative = safeName(qualifier[0].toUpperCase() + qualifier.slice(1) + name);
    return this.find(symbol, () => name, {
      kind: "import",
      from: library === undefined ? relativeImport(this.modulePath, modulePath) : `${library}/${modulePath}.js`,
      exported: name,
      alternative,
    });
  }

  private find(key: object | string, name: () => string, origin?: Origin): ts.Binding {
    let binding = this.known.get(key);
    if (!binding) {
      binding = { name: name() };
      this.known.set(key, binding);
      if (origin) this.moduleLevel.set(binding, origin);
    }
    return binding;
  }
}

/** A mapping's path starts at the output folder. */
export function mappedImport(from: string, module: string): string {
  if (!module.startsWith(".")) return module;
  const up = "../".repeat(from.split("/").length - 1);
  return up ? up + module.replace(/^\.\//, "") : module;
}

export function relativeImport(from: string, to: string): string {
  const [start, end] = [from.split("/").slice(0, -1), to.split("/")];
  let shared = 0;
  while (shared < start.length && shared < end.length - 1 && start[shared] === end[shared]) shared++;
  const up = "../".repeat(start.length - shared) || "./";
  return `${up}${end.slice(shared).join("/")}.js`;
}
