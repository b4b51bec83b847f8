/** Sends classes and `native` methods to TypeScript that someone else wrote. */
import type { MethodSymbol } from "../check/symbols.ts";
import type { ClassDeclaration, CompilationUnit, Member } from "../check/tree.ts";
import type { TypeSystem } from "../check/type-system.ts";
import { VOID } from "../check/types.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { idleMapping } from "../diagnostics/libraries.ts";
import type { External } from "../lower/facts/external.ts";
import { block, evaluate, read, returning, thisOf } from "../lower/tree/build.ts";
import { isStatic } from "../lower/tree/queries.ts";
import { operation, type Operation } from "../lower/tree/synthetic.ts";
import type * as ast from "../syntax/ast.ts";
import { classNamesIn, type Externals } from "./link.ts";
import { memberKey } from "./manifest.ts";

export interface Mapping {
  /** A package, or a path from the output folder that starts with a dot. `*` stands for the class's simple name. */
  readonly module: string;
  readonly export?: string;
}

/** By `shop.Clock`, `shop.*`, `shop.Clock#now`, `shop.Clock#now(int)` or `shop.Clock#*`. */
export type Mappings = Readonly<Record<string, Mapping>>;

/** Looks mappings up, the most specific key first, and remembers which keys fit something. */
export class Mapper {
  private readonly mappings: ReadonlyMap<string, Mapping>;
  private readonly idle: Set<string>;

  constructor(mappings: Mappings = {}) {
    this.mappings = new Map(Object.entries(mappings));
    this.idle = new Set(this.mappings.keys());
  }

  /** A file goes as a whole, with the first of its classes that is mapped. */
  mapFiles(units: readonly ast.CompilationUnit[]): Externals {
    const externals = new Map<ast.CompilationUnit, External>();
    for (const unit of this.mappings.size > 0 ? units : []) {
      classNamesIn(unit).forEach((qualified, i) => {
        const name = unit.classes[i].name.text;
        const mapping = this.find([qualified, `${qualified.slice(0, -name.length)}*`], name);
        if (!mapping || externals.has(unit)) return;
        // The module for a package may leave out the classes that are not used.
        const exported = mapping.export ?? (this.mappings.has(qualified) ? name : undefined);
        const alias = exported === undefined ? undefined : ([name, exported] as const);
        externals.set(unit, { kind: "mapped", module: mapping.module, alias });
      });
    }
    return externals;
  }

  /** Gives each mapped `native` method a body that calls the function, with `this` first if it has one. */
  bindNatives(unit: CompilationUnit, types: TypeSystem): CompilationUnit {
    const bindClass = (declaration: ClassDeclaration): ClassDeclaration => ({
      ...declaration,
      members: declaration.members.map(bind),
    });
    const bind = (member: Member): Member => {
      if (member.kind === "classDeclaration") return bindClass(member);
      if (member.kind !== "methodDeclaration" || !member.symbol.modifiers.has("native")) return member;
      const { symbol, span, parameters } = member;
      const mapping = this.find(keysOf(symbol), symbol.owner.name);
      if (!mapping) return member;
      const receiver = isStatic(symbol) ? [] : [thisOf(symbol.owner, types, span)];
      const args = [...receiver, ...parameters.map((parameter) => read(parameter, span))];
      const call: Operation = {
        ...operation("imported", mapping.export ?? symbol.name, args, { type: symbol.returnType, span }),
        from: mapping.module,
      };
      return { ...member, body: block([symbol.returnType === VOID ? evaluate(call) : returning(call)], span) };
    };
    return this.mappings.size > 0 ? { ...unit, classes: unit.classes.map(bindClass) } : unit;
  }

  reportIdle(report: Report): void {
    for (const key of this.idle) report(idleMapping(key));
  }

  private find(keys: readonly string[], className: string): Mapping | undefined {
    for (const key of keys) this.idle.delete(key);
    const mapping = keys.map((key) => this.mappings.get(key)).find(Boolean);
    return mapping && { ...mapping, module: mapping.module.replaceAll("*", () => className) };
  }
}

function keysOf(method: MethodSymbol): string[] {
  return [memberKey(method), method.name, "*"].map((member) => `${method.owner.binaryName}#${member}`);
}
