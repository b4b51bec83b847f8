/**
 * Follows objects from where they are made to their uses, so that one blocking `Runnable` does not reach every `run()`,
 * nor one contended lock every `synchronized`. Each variable and result is one node, and what it contains is another.
 * An object that this misses, such as one from TypeScript, waits in place.
 */
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import type { JavaType } from "../../check/types.ts";
import { append, lineageOf, memoized, type SourceSet } from "../facts/source-set.ts";
import { erasedName } from "../tree/build.ts";
import { isReference, isString } from "../tree/queries.ts";
import { codeOf, isExpression, visit, type Node } from "../tree/walk.ts";
import { givesView, makesSharedObject, makesSynchronizedCollection, runsTasks, storesUntyped } from "./jdk-roles.ts";

/** Any `Runnable` or `Callable` that an executor hands to the program. */
export const RUNTIME_TASK = "runtime task";

/** The elements of an array or of a JDK container at any depth, or the arguments and results of a JDK function. */
interface Contents {
  readonly kind: "contents";
}

/**
 * A class stands for its instances, and its declaration for `this` within it. An expression stands for what it makes,
 * and the name of a class for its `Class`.
 */
export type Holder =
  LocalSymbol | FieldSymbol | MethodSymbol | ClassSymbol | java.ClassDeclaration | java.Expression | Contents | string;

export interface ObjectFlow {
  holdersOf(value: java.Expression): readonly Holder[];
  contentsOf(value: java.Expression): readonly Holder[];
  /** Visits each holder that the origin reaches and that is not yet `seen`. */
  follow(origin: Holder, seen: Set<Holder>, reach?: (holder: Holder) => void): void;
  /** The holders of the synchronized and concurrent objects that a second thread can reach. */
  sharedHolders(): ReadonlySet<Holder>;
  /** The origins of collections whose methods take their own monitor. */
  readonly selfLocking: ReadonlySet<Holder>;
  /** Where the value may have been made. Empty if that is unknown. */
  originsOf(value: java.Expression): ReadonlySet<Holder>;
}

export function traceObjects(classes: readonly java.ClassDeclaration[], set: SourceSet): ObjectFlow {
  const [forwards, backwards] = [new Map<Holder, Holder[]>(), new Map<Holder, Holder[]>()];
  const origins = new Set<Holder>();
  const threadSafe = new Set<Holder>();
  const selfLocking = new Set<Holder>();
  const captured = new Set<Holder>();
  const contents = new Map<Holder, Contents>();

  function inside(holder: Holder): Contents {
    if (typeof holder === "object" && holder.kind === "contents") return holder;
    if (!contents.has(holder)) contents.set(holder, { kind: "contents" });
    return contents.get(holder)!;
  }

  function holdersOf(e: java.Expression): readonly Holder[] {
    if (!isReference(e.type) || isString(e.type)) return [];
    switch (e.kind) {
      case "local":
      case "field":
        return [e.symbol];
      case "this":
        return [set.declarationOf(e.of) ?? e.of];
      case "classLiteral":
        return [erasedName(e.of)];
      case "lambda":
      case "newArray":
      case "switchExpression":
        return [e];
      case "new":
        return [e.type.symbol.origin === "jdk" ? e : e.type.symbol];
      case "call":
        if (e.method.owner.origin === "source") return [e.method];
        if (givesView(e.method) && e.target) return holdersOf(e.target);
        return [makesSharedObject(e.method) ? e : inside(e)];
      case "cast":
        return holdersOf(e.operand);
      case "assign":
        return holdersOf(e.value);
      case "conditional":
        return [...holdersOf(e.whenTrue), ...holdersOf(e.whenFalse)];
      case "synthetic":
        return e.operands.flatMap(holdersOf);
      case "element":
        return contentsOf(e.array);
      default:
        return [];
    }
  }

  const contentsOf = (e: java.Expression): Holder[] => holdersOf(e).map(inside);

  function connect(from: Holder, to: Holder): void {
    if (from === to) return;
    append(forwards, from, to);
    append(backwards, to, from);
  }

  /** What is stored through either name of a container can be read through the other. */
  function share(a: Holder, b: Holder): void {
    connect(inside(a), inside(b));
    connect(inside(b), inside(a));
  }

  function move(from: Holder, to: Holder): void {
    connect(from, to);
    share(from, to);
  }

  function flow(value: java.Expression | undefined, to: Holder): void {
    for (const from of value ? holdersOf(value) : []) move(from, to);
  }

  /** The caller of an implementation sees only the method that it implements. Gives where the result goes. */
  function implement(method: MethodSymbol, self: Holder, parameters: readonly LocalSymbol[]): Holder {
    parameters.forEach((parameter, i) => {
      move(set.methodOf(method)?.parameters[i] ?? inside(self), parameter);
      if (runsTasks(method.owner)) connect(RUNTIME_TASK, parameter);
    });
    return method.owner.origin === "jdk" ? inside(self) : method;
  }

  function passToSource({ method, args }: java.Invocation): void {
    const { owner, name } = method;
    const isCanonical = name === "<init>" && args.length === owner.recordComponents.length;
    const parameters = set.methodOf(method)?.parameters;
    args.forEach((argument, i) => {
      if (parameters?.[i]) flow(argument, parameters[i]);
      if (isCanonical) flow(argument, componentsOf(owner)[i]);
    });
  }

  /** The JDK may keep an argument of a variable type, and mix the contents of a generic one with the receiver's. */
  function passToJdk(e: java.Call | java.New | java.ConstructorCall, self: Holder): void {
    const { method, args } = e;
    const place = e.kind === "constructorCall" ? self : e;
    if (makesSharedObject(method)) threadSafe.add(place);
    if (makesSynchronizedCollection(method)) {
      origins.add(place);
      selfLocking.add(place);
    }
    if (e.kind === "new") connect(e.type.symbol, e);
    if (e.kind === "call" && e.target) for (const receiver of holdersOf(e.target)) share(receiver, e);
    args.forEach((argument, i) => {
      const declared = method.parameterTypes[i];
      if (declared?.kind === "variable" || storesUntyped(method)) flow(argument, inside(place));
      else if (declared && isGeneric(declared)) for (const holder of holdersOf(argument)) share(holder, place);
    });
  }

  function match(pattern: java.Pattern, holders: readonly Holder[]): void {
    if (pattern.kind === "record")
      pattern.components.forEach((p, i) => match(p, [componentsOf(pattern.type.symbol)[i]]));
    else if (pattern.binding) for (const holder of holders) move(holder, pattern.binding);
  }

  function enterSwitch(node: java.SwitchStatement | java.SwitchExpression): void {
    for (const { labels, body } of node.cases) {
      for (const label of labels) if (label.kind === "pattern") match(label.pattern, holdersOf(node.selector));
      for (const statement of node.kind === "switchExpression" ? body : []) {
        visit(statement, (inner) => {
          if (inner.kind === "yield") flow(inner.value, node as java.SwitchExpression);
          return !isExpression(inner);
        });
      }
    }
  }

  function walk(code: Node, result: Holder, self: Holder): void {
    if (isExpression(code)) flow(code, result);
    visit(code, (node) => {
      switch (node.kind) {
        case "lambda":
          for (const local of capturedBy(node)) captured.add(local);
          if (node.bound) walk(node.bound.value, node.bound.symbol, self);
          walk(node.body, implement(node.method, node, node.parameters), self);
          // Its default methods run with the lambda as `this`.
          for (const ancestor of node.type.kind === "class" ? lineageOf(node.type.symbol) : [])
            if (ancestor.origin === "source") connect(node, set.declarationOf(ancestor) ?? ancestor);
          return false;
        case "declare":
          flow(node.initializer, node.symbol);
          break;
        case "assign":
          for (const to of node.target.kind === "element" ? contentsOf(node.target.array) : [node.target.symbol])
            flow(node.value, to);
          break;
        case "return":
          flow(node.value, result);
          break;
        case "forEach":
          for (const element of contentsOf(node.iterable)) move(element, node.variable);
          break;
        case "instanceof":
          match(node.pattern, holdersOf(node.operand));
          break;
        case "switch":
        case "switchExpression":
          enterSwitch(node);
          break;
        case "newArray":
          node.elements?.forEach((element) => flow(element, inside(node)));
          break;
        case "call":
        case "new":
        case "constructorCall":
          if (node.method.owner.origin === "jdk") passToJdk(node, self);
          else passToSource(node);
      }
      if (node.kind === "new" || node.kind === "newArray" || node.kind === "classLiteral")
        for (const made of holdersOf(node)) origins.add(made);
      return true;
    });
  }

  for (const declaration of classes) {
    const { symbol, members } = declaration;
    origins.add(symbol);
    for (const ancestor of lineageOf(symbol)) move(symbol, set.declarationOf(ancestor) ?? symbol);
    for (const component of componentsOf(symbol)) {
      const accessor = symbol.methods.find((m) => m.name === component.name && m.parameterTypes.length === 0);
      if (accessor) move(component, accessor);
    }
    for (const member of members) {
      if (member.kind === "methodDeclaration")
        for (const above of set.overriddenBy(member.symbol))
          move(member.symbol, implement(above, declaration, member.parameters));
      const code = codeOf(member);
      if (code) walk(code, "symbol" in member ? member.symbol : declaration, symbol);
    }
  }

  const originsOf = memoized((value: java.Expression) => {
    const reached = new Set(holdersOf(value));
    for (const holder of reached) for (const earlier of backwards.get(holder) ?? []) reached.add(earlier);
    return new Set([...reached].filter((holder) => origins.has(holder)));
  });

  function follow(origin: Holder, seen: Set<Holder>, reach?: (holder: Holder) => void): void {
    const pending = [origin];
    for (let holder = pending.pop(); holder; holder = pending.pop()) {
      if (seen.has(holder)) continue;
      seen.add(holder);
      reach?.(holder);
      for (const next of forwards.get(holder) ?? []) pending.push(next);
    }
  }

  function sharedHolders(): Set<Holder> {
    const isHeap = (holder: Holder): boolean =>
      typeof holder === "object" && (holder.kind === "field" || holder.kind === "contents");
    const escaping = new Set([...captured, ...[...backwards.keys()].filter(isHeap)]);
    for (const holder of escaping) for (const earlier of backwards.get(holder) ?? []) escaping.add(earlier);
    const shared = new Set<Holder>();
    for (const made of threadSafe) if (escaping.has(made)) follow(made, shared);
    return shared;
  }

  return { holdersOf, contentsOf, follow, sharedHolders, originsOf, selfLocking };
}

function capturedBy({ body }: java.Lambda): Set<LocalSymbol> {
  const locals = new Set<LocalSymbol>();
  const own = new Set<LocalSymbol>();
  visit(body, (node) => {
    if (node.kind === "declare") own.add(node.symbol);
    if (node.kind === "local" && !own.has(node.symbol)) locals.add(node.symbol);
  });
  return locals;
}

const componentsOf = ({ recordComponents, fields }: ClassSymbol): FieldSymbol[] =>
  recordComponents.map(({ name }) => fields.find((field) => field.name === name)!);

const isGeneric = (type: JavaType): boolean =>
  type.kind === "array"
    ? isGeneric(type.element)
    : type.kind === "class"
      ? type.args.length > 0
      : type.kind === "variable";
