/** Lists the places at which a thread might pause, each with the body that holds it and the locks held there. */
import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { erase } from "../../check/types.ts";
import { isTestLibrary } from "../../jdk/test-libraries.ts";
import { lineageOf, type SourceSet } from "../facts/source-set.ts";
import { read } from "../tree/build.ts";
import { isLoop } from "../tree/queries.ts";
import { codeOf, contains, forEachChild, type Node } from "../tree/walk.ts";
import { monitorLockOf } from "../passes/statements/lower-synchronized.ts";
import { iterationMethods } from "./iterator-loops.ts";
import { isCalledEverywhere, releasesLock, repeatsCallback, runsTasks, takesLock } from "./jdk-roles.ts";
import { jdkHasTwin } from "./steps.ts";

/** Why a body cannot suspend. A test has nothing beneath it that could want to run, so it needs no warning. */
export type Obstacle = "constructor" | "initializer" | "callback" | "runtime method" | "test";

/** A method, lambda or initializer. */
export interface Body {
  readonly code: java.Member | java.Lambda;
  readonly owner: ClassSymbol;
  readonly obstacle?: Obstacle;
  /** The call of the JDK that takes this lambda and runs it in place. */
  readonly takenBy?: Node;
}

/** A stretch of code that holds a monitor or a `Lock`. */
export interface Hold {
  readonly lock: java.Expression;
  readonly isMonitor: boolean;
  /** No end of it is in sight. */
  readonly isOpen?: boolean;
}

export interface Site {
  /** A call, a loop, a `synchronized` statement or method, or a resource, for its `close`. */
  readonly node: Node | java.MethodDeclaration;
  readonly body: Body;
  readonly holds: readonly Hold[];
  /** What it calls, and on what. For the methods of an iterator, an enhanced `for` gives what it iterates over. */
  readonly method?: MethodSymbol;
  readonly receiver?: java.Expression;
  /** A call that is a statement. */
  readonly isDiscarded?: boolean;
  /** The hold that begins here. */
  readonly takes?: Hold;
}

export interface Sites {
  readonly bodies: readonly Body[];
  readonly sites: readonly Site[];
}

export function listSites(classes: readonly java.ClassDeclaration[], set: SourceSet): Sites {
  const bodies: Body[] = [];
  const sites: Site[] = [];

  function enter(body: Body, code: Node, own?: Hold): void {
    bodies.push(body);
    let holds: readonly Hold[] = own ? [own] : [];
    /** The place in the innermost block, and the statement of that block after which each lock is free. */
    let place: { statements: readonly java.Statement[]; index: number; ends: Map<Hold, Node> } | undefined;
    const add = (node: Node, details?: Pick<Site, "method" | "receiver" | "takes" | "isDiscarded">): void =>
      void sites.push({ node, body, holds, ...details });

    function walkBlock({ statements }: java.Block): void {
      const outer = place;
      const ends = new Map<Hold, Node>();
      statements.forEach((statement, index) => {
        place = { statements, index, ends };
        walk(statement);
        if (ends.size > 0) holds = holds.filter((hold) => ends.get(hold) !== statement);
      });
      place = outer;
    }

    function takeLock(call: java.Call): void {
      const end = place?.statements
        .slice(place.index)
        .findLast((s) => contains(s, (n) => n.kind === "call" && releasesLock(n.method)));
      const takes = { lock: call.target!, isMonitor: false, isOpen: !end };
      add(call, { method: call.method, receiver: call.target, takes });
      if (!end) return;
      place!.ends.set(takes, end);
      holds = [...holds, takes];
    }

    function iterate(loop: java.ForEach): void {
      if (loop.iterable.type.kind === "array") return;
      const { iterator, hasNext, next } = iterationMethods(set.types);
      add(loop, { method: iterator, receiver: loop.iterable });
      for (const method of [hasNext, next]) add(loop, { method, receiver: loop.iterable });
    }

    function walk(node: Node, parent?: Node): void {
      const walkChildren = (): void => forEachChild(node, (child) => walk(child, node));
      if (node.kind === "block") {
        walkBlock(node);
      } else if (node.kind === "lambda") {
        if (node.bound) walk(node.bound.value);
        enter({ code: node, owner: body.owner, ...placeOf(node, parent, body, set) }, node.body);
      } else if (node.kind === "synchronized") {
        const takes = { lock: node.lock, isMonitor: true };
        walk(node.lock);
        add(node, { takes });
        holds = [...holds, takes];
        walk(node.body);
        holds = holds.filter((hold) => hold !== takes);
      } else if (node.kind === "call" && takesLock(node.method)) {
        walkChildren();
        takeLock(node);
      } else {
        if (node.kind === "forEach") iterate(node);
        else if (isLoop(node)) add(node);
        else if (node.kind === "call")
          add(node, { method: node.method, receiver: node.target, isDiscarded: parent?.kind === "expression" });
        else if (node.kind === "new" || node.kind === "constructorCall") add(node, { method: node.method });
        else if (node.kind === "try") for (const resource of node.resources) add(resource, closing(resource));
        walkChildren();
      }
    }

    if (own) sites.push({ node: body.code as java.MethodDeclaration, body, holds: [], takes: own });
    walk(code);
  }

  for (const { symbol: owner, members } of classes) {
    for (const member of members) {
      const code = codeOf(member);
      if (!code) continue;
      const lock = member.kind === "methodDeclaration" ? monitorLockOf(member, set.types) : undefined;
      enter({ code: member, owner, obstacle: obstacleIn(member, set) }, code, lock && { lock, isMonitor: true });
    }
  }
  return { bodies, sites };
}

function closing(resource: java.Try["resources"][number]): Pick<Site, "method" | "receiver"> {
  const receiver = resource.kind === "declare" ? read(resource.symbol, resource.span) : resource.expression;
  const type = erase(receiver.type);
  const methods = type.kind === "class" ? lineageOf(type.symbol).flatMap(({ methods }) => methods) : [];
  return { receiver, method: methods.find((m) => m.name === "close" && m.parameterTypes.length === 0) };
}

export const isTestMethod = ({ annotations = [], name, owner }: MethodSymbol): boolean =>
  annotations.some((annotation) => annotation.startsWith("org.junit")) ||
  (/^(test.*|setUp|tearDown)$/.test(name) &&
    lineageOf(owner).some(({ packageName }) => packageName === "junit.framework"));

function obstacleIn(member: java.Member, set: SourceSet): Obstacle | undefined {
  if (member.kind !== "methodDeclaration") return "initializer";
  const { symbol } = member;
  if (symbol.name === "<init>") return "constructor";
  if (isTestMethod(symbol)) return "test";
  return set.overriddenBy(symbol).some(isCalledEverywhere) ? "runtime method" : undefined;
}

/** A lambda that goes straight to the JDK can suspend only where the runtime is ready for that. */
function placeOf(
  lambda: java.Lambda,
  parent: Node | undefined,
  around: Body,
  set: SourceSet,
): Pick<Body, "obstacle" | "takenBy"> {
  if (parent?.kind !== "call" && parent?.kind !== "new" && parent?.kind !== "constructorCall") return {};
  const { method, args } = parent;
  const declared = method.parameterTypes[args.indexOf(lambda)];
  const isCallback =
    method.owner.origin === "jdk" && declared?.kind === "class" && declared.symbol.form === "interface";
  const isAssertion = isTestLibrary(method.owner.packageName);
  const usesTwin = usesCallbackTwin(method, set) && !(isAssertion && around.obstacle);
  if (!isCallback || runsTasks(method.owner) || usesTwin) return {};
  return { obstacle: isAssertion ? "test" : "callback", takenBy: parent };
}

export const usesCallbackTwin = (method: MethodSymbol, set: SourceSet): boolean =>
  repeatsCallback(method) && jdkHasTwin(method, set);
