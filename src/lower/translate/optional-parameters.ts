/**
 * Constructors that one parameter list can serve. Java code never passes `undefined`, so an argument is `undefined`
 * exactly where the constructor that Java chose lacks it.
 */
import type { LocalSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { asOperation } from "../tree/synthetic.ts";
import { assignedLocals, hasEffects, isInert, isStatic, splitConstructor } from "../tree/queries.ts";
import { contains, rewrite, visit, type Node } from "../tree/walk.ts";
import type { Translation } from "./translation.ts";

export interface Constructor {
  readonly declaration: java.MethodDeclaration;
  readonly t: Translation;
}

export const isInitializationGuard = (s: java.Statement): boolean =>
  s.kind === "expression" && asOperation(s.expression, "runtime", "initialize") !== undefined;

const arity = ({ declaration }: Constructor): number => declaration.parameters.length;

/** Shortest first, unless two have one length. */
function byArity(constructors: readonly Constructor[]): Constructor[] | undefined {
  if (new Set(constructors.map(arity)).size < constructors.length) return undefined;
  return [...constructors].sort((a, b) => arity(a) - arity(b));
}

/** Reads the parameter of `to` in the same position wherever the code reads one of `from`. */
function withParameters<N extends Node>(code: N, from: readonly LocalSymbol[], to: readonly LocalSymbol[]): N {
  const replace = (e: java.Expression): java.Expression =>
    e.kind === "local" && from.includes(e.symbol) ? { ...e, symbol: to[from.indexOf(e.symbol)] } : e;
  return rewrite(code, { expression: replace }) as N;
}

function passesOn({ args }: java.ConstructorCall, parameters: readonly LocalSymbol[]): boolean {
  return parameters.every((parameter, i) => args[i]?.kind === "local" && args[i].symbol === parameter);
}

export interface Defaults {
  readonly longest: Constructor;
  readonly values: readonly (java.Expression | undefined)[];
}

/**
 * Where every other constructor only passes its parameters on and adds more, what it adds are default values. Those
 * are evaluated from left to right before the body, as the arguments of `this(...)` are (JLS §12.5).
 *   before:  Grid() { this(8); }  Grid(int width) { this(width, width); }  Grid(int width, int height) { ... }
 *   after:   constructor(width: int = 8, height: int = width) { ... }
 */
export function findDefaults(constructors: readonly Constructor[]): Defaults | undefined {
  const shorter = byArity(constructors);
  if (!shorter) return undefined;
  const longest = shorter.pop()!;
  const { parameters: all } = longest.declaration;
  const values: (java.Expression | undefined)[] = all.map(() => undefined);
  for (const { declaration, t } of shorter) {
    const { parameters } = declaration;
    const { prologue, call, epilogue } = splitConstructor(declaration);
    if (call.target !== "this" || epilogue.length > 0 || !prologue.every(isInitializationGuard)) return undefined;
    if (!passesOn(call, parameters) || assignedLocals(call).size > 0) return undefined;
    const isAlike = (parameter: LocalSymbol, i: number): boolean =>
      t.types.isSameType(parameter.type, all[i].type) && t.facts.isNullable(parameter) === t.facts.isNullable(all[i]);
    for (let i = parameters.length; i < call.args.length; i++) {
      const [argument, known] = [call.args[i], values[i]];
      const readsParameters = contains(argument, (node) => node.kind === "local" && parameters.includes(node.symbol));
      // A lambda would see the longest constructor assign the parameter.
      if (readsParameters && (!parameters.every(isAlike) || all.some((p) => longest.t.isReassigned(p))))
        return undefined;
      if (known && !isSameValue(known, argument)) return undefined;
      if (prologue.length > 0 && !needsNoGuard(argument, t)) return undefined;
      values[i] = withParameters(argument, parameters, all);
    }
  }
  return { longest, values };
}

function isSameValue(a: java.Expression, b: java.Expression): boolean {
  if (a.kind === "literal" && b.kind === "literal") return Object.is(a.constant, b.constant);
  return a.kind === "field" && b.kind === "field" && a.symbol === b.symbol && !a.target && !b.target;
}

/** A default is evaluated before the body initializes the class. Reading the class's own field does that first. */
function needsNoGuard(e: java.Expression, { owner }: Translation): boolean {
  if (e.kind !== "field") return isInert(e) && !hasEffects(e);
  const isFixed = e.symbol.owner.origin === "jdk" && e.symbol.owner.binaryName !== "java.lang.System";
  return isStatic(e.symbol) && !e.target && (e.constant !== undefined || e.symbol.owner === owner.symbol || isFixed);
}

/**
 * Where each parameter list starts the next longer one, the constructors share the longest. Each either calls
 * `super(...)`, or passes its first parameters to the next shorter one, which all longer ones then do too.
 *   before:  Box(String name) { ... }  Box(String name, int size) { this(name); resize(size); }
 *   after:   constructor(name: string, size?: int) { ...  if (size !== undefined) { this.resize(size); } }
 * The result is shortest first, and reads the parameters of the last.
 */
export function shareParameters(constructors: readonly Constructor[]): Constructor[] | undefined {
  const sorted = byArity(constructors);
  if (!sorted) return undefined;
  const all = sorted.at(-1)!.declaration.parameters;
  const isChain = splitConstructor(sorted[1].declaration).call.target === "this";

  const fits = ({ declaration, t }: Constructor, position: number): boolean => {
    const { parameters, body, symbol } = declaration;
    const { prologue, call, epilogue } = splitConstructor(declaration);
    const isAlike = (parameter: LocalSymbol, i: number): boolean =>
      parameter.name === all[i].name &&
      t.types.isSameType(parameter.type, all[i].type) &&
      t.facts.isNullable(parameter) === t.facts.isNullable(all[i]) &&
      !t.isReassigned(parameter);
    if (!parameters.every(isAlike) || symbol.typeParameters.length > 0) return false;
    // The test for `undefined` narrows a `T` to a type that a local variable would take over.
    const isGeneric = parameters.slice(arity(sorted[0])).some(({ type }) => type.kind === "variable");
    if (contains(body!, (node) => node.kind === "declare" && (isGeneric || node.isStandIn === true))) return false;
    if (isChain && contains(body!, (node) => node.kind === "return")) return false;
    if (!isChain || position === 0) return call.target === "super";
    const previous = sorted[position - 1].declaration;
    return (
      call.method === previous.symbol &&
      passesOn(call, parameters.slice(0, call.args.length)) &&
      prologue.every(isInitializationGuard) &&
      !epilogue.some(readsField)
    );
  };
  if (!sorted.every(fits)) return undefined;
  return sorted.map(({ declaration, t }) => {
    const { body, parameters } = declaration;
    const shared = { body: withParameters(body!, parameters, all), parameters: all.slice(0, parameters.length) };
    return { declaration: { ...declaration, ...shared }, t };
  });
}

/** TypeScript would narrow the field by what the shorter constructor assigned, which no pass has allowed for. */
function readsField(statement: java.Statement): boolean {
  const fields = new Set<Node>();
  const targets = new Set<Node>();
  visit(statement, (node) => {
    if (node.kind === "assign") targets.add(node.target);
    if (node.kind === "field" && node.constant === undefined && !targets.has(node)) fields.add(node);
  });
  return fields.size > 0;
}
