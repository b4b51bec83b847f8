/**
 * Notes on the tree where a thread can be suspended, and lets other threads run in a loop that may be waiting for one
 * (JLS §17.4.9).
 *   before:  while (!ready) {}
 *   after:   while (!ready) { Thread.onSpinWait(); }
 * Needs: to run first, since the facts know the nodes of the flattened tree.
 */
import type { ClassSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { twinNameTaken, waitInPlace } from "../../diagnostics/threads.ts";
import { lineageOf, methodsNamed } from "../facts/source-set.ts";
import { memberPass, type Pass, type Scope } from "../pass.ts";
import { block, call, evaluate, jdkMethod, prepend } from "../tree/build.ts";
import { rewriteAround, where } from "../tree/outline.ts";
import { isLoop, scriptOf } from "../tree/queries.ts";
import { contains, mapCode } from "../tree/walk.ts";
import { withIterator } from "./iterator-loops.ts";
import type { Obstacle } from "./sites.ts";
import { twinName } from "./steps.ts";
import type { Pause } from "./suspension.ts";

const PLACES: Readonly<Record<Obstacle, string | undefined>> = {
  constructor: "a constructor",
  initializer: "an initializer",
  callback: "a lambda that this JDK method calls",
  "runtime method": "a method that the JDK calls",
  test: undefined,
};

/** A resource is a declaration or an expression statement. */
const MAY_PAUSE = ["call", "lambda", "while", "do", "for", "forEach", "synchronized", "declare", "expression"] as const;

const markMembers = memberPass("markPauses", {}, (member, scope) => {
  const { facts, types } = scope;
  const script = member === scriptOf(scope.owner) ? (member as java.MethodDeclaration).body : undefined;
  const atTopLevel = ({ body }: Pause): boolean => !!script && body === "member";

  function marked<N extends java.Statement | java.MethodDeclaration>(node: N, pause: Pause, at: Placed): N {
    warn(pause, at, scope);
    return pause.obstacle || atTopLevel(pause) ? node : { ...node, suspends: true };
  }

  function markCall(e: java.Call, pause: Pause): java.Call {
    // A module cannot `await` as the holder of a monitor, nor in the arrow that stands for a script that returns.
    const mayAwait = (): boolean => !pause.holdsMonitor && !contains(script!, (node) => node.kind === "return");
    const waits = pause.obstacle ? "in place" : !atTopLevel(pause) ? "yield" : mayAwait() ? "await" : "in place";
    const { isDynamic, isSynchronized } = pause;
    const keepsSignature = (facts.suspendingForm(e.method) ?? "blocking") === "blocking";
    if (waits === "in place" && keepsSignature && !e.viaSuper && !isSynchronized) return e;
    return { ...e, pause: { waits, isDynamic, isSynchronized } };
  }

  const result = mapCode(member, (code) =>
    rewriteAround(
      code,
      where(MAY_PAUSE, (node) => !!facts.pauseAt(node)),
      {
        expression(e, original) {
          const pause = facts.pauseAt(original);
          if (pause && e.kind === "lambda") return { ...e, suspends: true };
          if (!pause || e.kind !== "call") return e;
          warn(pause, { span: e.nameSpan }, scope);
          return markCall(e, pause);
        },
        statement(s, original) {
          const pause = facts.pauseAt(original);
          if (!pause || s.kind === "constructorCall") return s;
          if (s.kind === "forEach") {
            warn(pause, s.iterable, scope);
            return pause.obstacle ? s : withIterator(s, (e) => markCall(e, { ...pause, isDynamic: true }), types);
          }
          if (!isLoop(s)) return marked(s, pause, s.kind === "synchronized" ? s.lock : s);
          const spin = call(undefined, jdkMethod(types.classNamed("java.lang.Thread"), "onSpinWait"), [], s.span);
          const step = evaluate(pause.obstacle || atTopLevel(pause) ? spin : markCall(spin, pause));
          scope.explain?.("spin-wait", s.condition ?? s);
          return { ...s, body: s.body.kind === "empty" ? block([step], s.body.span) : prepend([step], s.body) };
        },
      },
    ),
  );
  if (result.kind !== "methodDeclaration") return result;
  const name = { span: result.symbol.span ?? result.span };
  if (facts.suspendingForm(result.symbol)) claimTwinName(result, name, scope);
  const pause = facts.pauseAt(member as java.MethodDeclaration);
  return pause ? marked(result, pause, name) : result;
});

export const markPauses: Pass = {
  ...markMembers,
  run: (declaration, context) =>
    context.facts.threadUse(declaration.symbol) ? markMembers.run(declaration, context) : declaration,
};

type Placed = Pick<java.Statement, "span">;

function warn({ obstacle, onlyPolls }: Pause, { span }: Placed, { report }: Scope): void {
  const place = obstacle && PLACES[obstacle];
  if (place && !onlyPolls) report(waitInPlace(span, place));
}

function claimTwinName({ symbol }: java.MethodDeclaration, name: Placed, { report, explain }: Scope): void {
  explain?.("suspension", name);
  const twin = twinName(symbol.name);
  const hasTwinName = (owner: ClassSymbol): boolean =>
    methodsNamed(owner, twin).length > 0 || owner.fields.some((field) => field.name === twin);
  if (lineageOf(symbol.owner).some(hasTwinName)) report(twinNameTaken(name.span, symbol));
}
