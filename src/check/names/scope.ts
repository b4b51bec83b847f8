import { duplicateDeclaration } from "../../diagnostics/java-names.ts";
import type { Span } from "../../syntax/source.ts";
import type { Checker } from "../checker.ts";
import type { SourceClass } from "../declare/source-class.ts";
import type { Operand } from "../inference/operand.ts";
import type { ClassSymbol, LocalSymbol, MethodSymbol } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import type { JavaType, TypeVariable } from "../types.ts";
import type { Imports } from "./imports.ts";

/** What is declared inside the current class's member, innermost first. */
export interface Link {
  readonly symbol: LocalSymbol | ClassSymbol | TypeVariable;
  /** A `var` inside its own initializer. */
  readonly hasNoTypeYet?: boolean;
  readonly next: Link | undefined;
  /** How many links the chain has from here on. */
  readonly length: number;
}

export const linkTo = (next: Link | undefined, symbol: Link["symbol"], hasNoTypeYet: boolean = false): Link => ({
  symbol,
  hasNoTypeYet,
  next,
  length: (next?.length ?? 0) + 1,
});

/** A `return` or `yield` whose value is built once the target type is known. */
export interface PendingResult {
  readonly span: Span;
  readonly operand?: Operand;
  readonly statement: { value?: Expression };
}

/** Never changed, so an operand can be checked later in the scope where it stands. */
export interface Scope {
  readonly checker: Checker;
  readonly imports: Imports;
  readonly packageName: string;
  readonly currentClass?: SourceClass;
  /** Whether `this` of the current class can be used: not in a static context, and not yet before `super(...)`. */
  readonly instance: "none" | "early" | "ready";
  readonly names?: Link;
  readonly method?: MethodSymbol;
  /** Absent where `return` cannot stand. `found` gathers the types that a fragment's script returns. */
  readonly returns?: { readonly type: JavaType; readonly found?: JavaType[] } | { readonly pending: PendingResult[] };
  readonly yields?: PendingResult[];
  readonly jumps?: Jumps;
}

export interface Jumps {
  readonly canBreak?: boolean;
  readonly canContinue?: boolean;
  readonly labels?: readonly { readonly name: string; readonly isLoop: boolean }[];
}

/** Every scope has every property, in one order, since the engine copies and reads objects of one shape fastest. */
export const emptyScope = (
  checker: Checker,
  imports: Imports,
  currentClass: SourceClass | undefined,
  instance: Scope["instance"],
): Scope => ({
  checker,
  imports,
  packageName: imports.packageName,
  currentClass,
  instance,
  names: undefined,
  method: undefined,
  returns: undefined,
  yields: undefined,
  jumps: undefined,
});

export function withNames(scope: Scope, symbols: readonly Link["symbol"][]): Scope {
  if (symbols.length === 0) return scope;
  const { checker, imports, packageName, currentClass, instance, method, returns, yields, jumps } = scope;
  const names = symbols.reduce<Link | undefined>((next, symbol) => linkTo(next, symbol), scope.names);
  return { checker, imports, packageName, currentClass, instance, names, method, returns, yields, jumps };
}

/** Adds variables, none of which may shadow another of the same member (JLS §6.4). */
export function declareLocals(scope: Scope, symbols: readonly LocalSymbol[]): Scope {
  for (const symbol of symbols) {
    if (symbol.name === "_") continue;
    if (symbol.span && findLink(scope, symbol.name, "variable")) {
      scope.checker.report(duplicateDeclaration(symbol.span, "variable", symbol.name));
    }
    scope = withNames(scope, [symbol]);
  }
  return scope;
}

export function findLink(scope: Scope, name: string, space: "variable" | "type"): Link | undefined {
  let link = scope.names;
  while (link && (link.symbol.name !== name || (link.symbol.kind === "local") !== (space === "variable"))) {
    const stretch: Stretch | undefined = link.length % STRETCH === 0 ? stretchFrom(link) : undefined;
    link = stretch && !stretch.names.has(name) ? stretch.next : link.next;
  }
  return link;
}

/** So many links at a time are skipped, for generated methods with thousands of variables. */
const STRETCH = 64;

interface Stretch {
  readonly names: ReadonlySet<string>;
  readonly next: Link | undefined;
}

const stretches = new WeakMap<Link, Stretch>();

function stretchFrom(first: Link): Stretch {
  let stretch = stretches.get(first);
  if (!stretch) {
    const names = new Set<string>();
    let next: Link | undefined = first;
    for (; next && next.length > first.length - STRETCH; next = next.next) names.add(next.symbol.name);
    stretches.set(first, (stretch = { names, next }));
  }
  return stretch;
}

/** One class on the way out from a use of a name. */
export interface Level {
  readonly scope: Scope;
  /** A static class lies between, so variables and type variables declared here are out of reach. */
  readonly isBeyondStaticClass: boolean;
  readonly instance: Scope["instance"];
}

export const innermostLevel = (scope: Scope): Level => ({
  scope,
  isBeyondStaticClass: false,
  instance: scope.instance,
});

export function outerLevel({ scope: { currentClass }, isBeyondStaticClass, instance }: Level): Level | undefined {
  if (!currentClass) return undefined;
  const scope = currentClass.outerScope;
  return {
    scope,
    isBeyondStaticClass: isBeyondStaticClass || currentClass.modifiers.has("static"),
    instance: instance === "none" ? "none" : scope.instance,
  };
}

export function levels(start: Scope): Level[] {
  const all: Level[] = [];
  for (let level: Level | undefined = innermostLevel(start); level; level = outerLevel(level)) all.push(level);
  return all;
}
