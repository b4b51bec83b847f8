/** Finds the loops that may go round until another thread acts, and so must let others run. */
import type * as java from "../../check/tree.ts";
import { assignedLocals, assignedVariable, breaksOut, isLoop } from "../tree/queries.ts";
import { contains, visit, type Node } from "../tree/walk.ts";
import { alwaysPauses } from "./jdk-roles.ts";

type Loop = java.While | java.For;

export const isVolatileRead = (node: Node): boolean => node.kind === "field" && node.symbol.modifiers.has("volatile");

/** Like `contains`, without the code of lambdas. */
export function runsAny(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  visit(root, (node) => !(found ||= test(node)) && node.kind !== "lambda");
  return found;
}

/** `observes` tells the nodes that can see what another thread did. */
export function isPolling(loop: Loop, observes: (node: Node) => boolean): boolean {
  const { condition, body } = loop;
  const statements = statementsOf(body);
  if (pausesFirst(statements) || retriesSwap(loop)) return false;
  if (condition && runsAny(condition, observes)) return true;
  const isEndless = !condition || condition.constant === true;
  if (isEndless && !leaves(body)) return true;
  if (condition && statements.length === 0 && !contains(condition, (node) => !!assignedVariable(node))) return true;
  if (!isCounted(loop)) return runsAny(body, observes);
  return statements.some((s) => s.kind === "if" && runsAny(s.condition, observes) && leaves(s));
}

const statementsOf = (s: java.Statement): readonly java.Statement[] =>
  s.kind === "block" ? s.statements : s.kind === "empty" ? [] : [s];

const leaves = (s: java.Statement): boolean =>
  breaksOut([s]) || runsAny(s, (node) => node.kind === "return" || (node.kind === "break" && !!node.label));

/** Whether each round sleeps or waits before it can start the next. */
function pausesFirst(statements: readonly java.Statement[]): boolean {
  for (const s of statements) {
    const value = s.kind === "expression" ? s.expression : s.kind === "declare" ? s.initializer : undefined;
    if (value && pauses(value)) return true;
    if ((s.kind === "try" || s.kind === "synchronized") && pausesFirst(s.body.statements)) return true;
    if (contains(s, (node) => node.kind === "continue")) return false;
  }
  return false;
}

function pauses(e: java.Expression): boolean {
  if (e.kind === "convert" || e.kind === "cast") return pauses(e.operand);
  if (e.kind === "assign") return pauses(e.value);
  return e.kind === "call" && (alwaysPauses(e.method) || e.args.some(pauses) || (!!e.target && pauses(e.target)));
}

/** A test of a variable that each round steps. */
function isCounted(loop: Loop): boolean {
  const steps =
    loop.kind === "for" && loop.updates.length > 0
      ? loop.updates
      : statementsOf(loop.body).flatMap((s) =>
          s.kind === "expression" && s.expression.kind === "increment" ? s.expression : [],
        );
  const stepped = new Set(steps.flatMap((step) => [...assignedLocals(step)]));
  return !!loop.condition && contains(loop.condition, (node) => node.kind === "local" && stepped.has(node.symbol));
}

/** Reads a value, and goes round again only if another thread changed it meanwhile. None can, unless this one paused. */
function retriesSwap({ condition, body, kind }: Loop): boolean {
  if (contains(body, (node) => node.kind === "continue" || isLoop(node))) return false;
  const last = statementsOf(body).at(-1);
  const isEndless = !condition || condition.constant === true;
  const negated = kind === "do" && condition?.kind === "unary" ? condition.operand : undefined;
  const swap = isEndless && last?.kind === "if" && leaves(last.whenTrue) ? last.condition : negated;
  if (swap?.kind !== "call" || swap.method.name !== "compareAndSet" || swap.method.owner.origin !== "jdk") return false;
  const [expected] = swap.args;
  const isRead = (node: Node): boolean =>
    expected.kind === "local" &&
    ((node.kind === "declare" && node.symbol === expected.symbol && node.initializer?.kind === "call") ||
      (node.kind === "assign" &&
        node.target.kind === "local" &&
        node.target.symbol === expected.symbol &&
        node.value.kind === "call"));
  return contains(body, isRead);
}
