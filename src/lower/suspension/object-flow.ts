/**
 * Follows objects from where they are made to the calls on them, so that one blocking `Runnable` does not reach every
 * `run()`. Each variable and result is one node, and all arrays and JDK containers together are one more. An object
 * that this misses, such as one from TypeScript, waits in place.
 */
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { append, lineageOf, type SourceSet } from "../facts/source-set.ts";
import { isReference, isString } from "../tree/queries.ts";
import { codeOf, isExpression, visit, type Node } from "../tree/walk.ts";
import { makesSharedObject, runsTasks } from "./jdk-roles.ts";

/** Any `Runnable` or `Callable` that an executor hands to the program. */
export const RUNTIME_TASK = "runtime task";
export const SHARED_OBJECT = "shared object";
const CONTAINERS = "containers";

/** A class stands for its instances, and its declaration for `this` within it. */
export type Holder =
  | LocalSymbol
  | FieldSymbol
  | MethodSymbol
  | ClassSymbol
  | java.ClassDeclaration
  | java.Lambda
  | typeof RUNTIME_TASK
  | typeof SHARED_OBJECT
  | typeof CONTAINERS;

export interface ObjectFlow {
  holdersOf(value: java.Expression): readonly Holder[];
  /** Visits each holder that the origin reaches and that is not yet `seen`. */
  follow(origin: Holder, seen: Set<Holder>, reach: (holder: Holder) => void): void;
}

export function traceObjects(classes: readonly java.ClassDeclaration[], set: SourceSet): ObjectFlow {
  const edges = new Map<Holder, Holder[]>();
  const declared = new Set<LocalSymbol>();

  function holdersOf(e: java.Expression): readonly Holder[] {
    if (!isReference(e.type) || isString(e.type) || e.type.kind === "array") return [];
    switch (e.kind) {
      case "local":
        return declared.has(e.symbol) ? [e.symbol] : [e.symbol, CONTAINERS];
      case "field":
        return [e.symbol];
      case "this":
        return [set.declarationOf(e.of) ?? e.of];
      case "lambda":
        return [e];
      case "new":
        return makesSharedObject(e.method) ? [e.type.symbol, SHARED_OBJECT] : [e.type.symbol];
      case "call":
        if (e.method.owner.origin === "source") return [e.method];
        return makesSharedObject(e.method) ? [SHARED_OBJECT] : [CONTAINERS];
      case "cast":
        return holdersOf(e.operand);
      case "assign":
        return holdersOf(e.value);
      case "conditional":
        return [...holdersOf(e.whenTrue), ...holdersOf(e.whenFalse)];
      case "synthetic":
        return e.operands.flatMap(holdersOf);
      case "element":
      case "switchExpression":
        return [CONTAINERS];
      default:
        return [];
    }
  }

  function flow(value: java.Expression | undefined, to: Holder): void {
    for (const from of value ? holdersOf(value) : []) append(edges, from, to);
  }

  /** The caller of an implementation sees only the method that it implements. */
  function implement(method: MethodSymbol, parameters: readonly LocalSymbol[], result: Holder): void {
    const isJdk = method.owner.origin === "jdk";
    append(edges, result, isJdk ? CONTAINERS : method);
    parameters.forEach((parameter, i) => {
      append(edges, set.methodOf(method)?.parameters[i] ?? CONTAINERS, parameter);
      if (runsTasks(method.owner)) append(edges, RUNTIME_TASK, parameter);
    });
  }

  function pass({ method, args }: java.Invocation): void {
    const parameters = set.methodOf(method)?.parameters;
    args.forEach((argument, i) => {
      const isTask = runsTasks(method.owner) && method.parameterTypes[i]?.kind === "class";
      if (!isTask) flow(argument, parameters?.[i] ?? CONTAINERS);
    });
  }

  function walk(code: Node, result: Holder): void {
    if (isExpression(code)) flow(code, result);
    visit(code, (node) => {
      if (node.kind === "lambda") return enterLambda(node);
      if (node.kind === "declare") declared.add(node.symbol);
      if (node.kind === "declare") flow(node.initializer, node.symbol);
      else if (node.kind === "assign")
        flow(node.value, node.target.kind === "element" ? CONTAINERS : node.target.symbol);
      else if (node.kind === "return") flow(node.value, result);
      else if (node.kind === "yield") flow(node.value, CONTAINERS);
      else if (node.kind === "instanceof") flow(node.operand, CONTAINERS);
      else if ("selector" in node) flow(node.selector, CONTAINERS);
      else if (node.kind === "newArray") node.elements?.forEach((element) => flow(element, CONTAINERS));
      else if ("args" in node) pass(node);
      return true;
    });
  }

  function enterLambda({ method, parameters, bound, body }: java.Lambda): false {
    const result = method.owner.origin === "jdk" ? CONTAINERS : method;
    for (const parameter of parameters) declared.add(parameter);
    if (bound) {
      declared.add(bound.symbol);
      walk(bound.value, bound.symbol);
    }
    implement(method, parameters, result);
    walk(body, result);
    return false;
  }

  for (const { symbol, members } of classes) {
    for (const ancestor of lineageOf(symbol)) append(edges, symbol, set.declarationOf(ancestor) ?? symbol);
    for (const member of members) {
      if (member.kind === "methodDeclaration") {
        for (const parameter of member.parameters) declared.add(parameter);
        for (const above of set.overriddenBy(member.symbol)) implement(above, member.parameters, member.symbol);
      }
      const code = codeOf(member);
      if (code) walk(code, "symbol" in member ? member.symbol : CONTAINERS);
    }
  }

  return {
    holdersOf,
    follow(origin, seen, reach) {
      const pending = [origin];
      for (let holder = pending.pop(); holder; holder = pending.pop()) {
        if (seen.has(holder)) continue;
        seen.add(holder);
        reach(holder);
        for (const next of edges.get(holder) ?? []) pending.push(next);
      }
    },
  };
}
