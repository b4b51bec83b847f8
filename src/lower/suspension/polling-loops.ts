/** Finds the loops that may go round until another thread acts, and so must let others run. */
import type { FieldSymbol, LocalSymbol, MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { assignedLocals, assignedVariable, breaksOut, isLoop } from "../tree/queries.ts";
import { contains, visit, type Node } from "../tree/walk.ts";
import { alwaysPauses, asksForMore } from "./jdk-roles.ts";

type Loop = java.While | java.For;

export const isVolatileRead = (node: Node): boolean => node.kind === "field" && node.symbol.modifiers.has("volatile");

/** Like `contains`, without the code of lambdas. */
export function runsAny(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  visit(root, (node) => !(found ||= test(node)) && node.kind !== "lambda");
  return found;
}

/** What the rest of the program means for a loop. */
export interface LoopSurroundings {
  /** Whether the node can see what another thread did. */
  observes(node: Node): boolean;
  /** The same, within a few calls. */
  observesNearby(node: Node): boolean;
  /** Whether the node assigns the field, or calls something that does. */
  writes(node: Node, field: FieldSymbol): boolean;
  /** The code that a call of the method is sure to run. */
  bodyOf(method: MethodSymbol): java.Block | undefined;
}

export function isPolling(loop: Loop, around: LoopSurroundings): boolean {
  const { condition, body } = loop;
  const { observes, observesNearby } = around;
  const statements = statementsOf(body);
  if (pausesFirst(statements, around, new Set()) || retriesSwap(loop)) return false;
  const isEndless = !condition || condition.constant === true;
  if (isEndless && !leaves(body)) return true;
  if (condition && statements.length === 0 && !contains(condition, (node) => !!assignedVariable(node))) return true;
  if (awaitsPlainField(loop, around)) return true;
  const isSure = isCounted(loop);
  if (!isSure && !advances(loop)) return runsAny(body, observes) || (!!condition && runsAny(condition, observes));
  if (!isSure && runsAny(condition!, observes)) return true;

  const isNews = newsIn(body, observesNearby);
  if (!onlyIterates(condition!) && runsAny(condition!, isNews)) return true;
  if (!isSure && runsAny(body, (s) => s.kind === "try" && s.catches.length > 0 && runsAny(s.body, observesNearby)))
    return true;
  return runsAny(body, (s) => {
    const test = s.kind === "if" ? s.condition : s.kind === "switch" ? s.selector : undefined;
    return !!test && runsAny(test, isNews) && (!isSure || (s.kind === "if" && (leaves(s) || givesUp(s))));
  });
}

const statementsOf = (s: java.Statement): readonly java.Statement[] =>
  s.kind === "block" ? s.statements : s.kind === "empty" ? [] : [s];

const leaves = (s: java.Statement): boolean =>
  breaksOut([s]) || runsAny(s, (node) => node.kind === "return" || (node.kind === "break" && !!node.label));

const givesUp = (s: java.Statement): boolean => runsAny(s, (node) => node.kind === "throw");

const onlyIterates = (condition: java.Expression): boolean =>
  condition.kind === "call" && asksForMore(condition.method);

/** Tells the observations, and the reads of variables that are given their results. */
function newsIn(body: java.Statement, observes: (node: Node) => boolean): (node: Node) => boolean {
  const locals = new Set<LocalSymbol>();
  const isNews = (node: Node): boolean => observes(node) || (node.kind === "local" && locals.has(node.symbol));
  visit(body, (node) => {
    if (node.kind === "declare" && node.initializer && runsAny(node.initializer, isNews)) locals.add(node.symbol);
    const variable = assignedVariable(node);
    if (variable?.kind === "local" && runsAny(node, isNews)) locals.add(variable.symbol);
    return node.kind !== "lambda";
  });
  return isNews;
}

/** Some rounds compute a variable of the condition from its last value, as in `node = node.next`. */
function advances(loop: Loop): boolean {
  const { condition } = loop;
  const reads = (root: Node, symbol: LocalSymbol): boolean =>
    contains(root, (node) => node.kind === "local" && node.symbol === symbol);
  return runsAny(loop, (node) => {
    const variable = assignedVariable(node);
    if (variable?.kind !== "local" || !condition || !reads(condition, variable.symbol)) return false;
    return node.kind !== "assign" || reads(node.value, variable.symbol);
  });
}

/** Only another thread can change its condition. Without `volatile` that is a race, but one that programs rely on. */
function awaitsPlainField(loop: Loop, { writes }: LoopSurroundings): boolean {
  if (!loop.condition) return false;
  const stepped = assignedLocals(loop);
  const fields: FieldSymbol[] = [];
  const mayChange = contains(loop.condition, (node) => {
    if (node.kind === "field" && !node.symbol.modifiers.has("final")) fields.push(node.symbol);
    return node.kind === "call" || node.kind === "element" || (node.kind === "local" && stepped.has(node.symbol));
  });
  return !mayChange && fields.length > 0 && !fields.some((field) => runsAny(loop, (node) => writes(node, field)));
}

/** Whether each round sleeps or waits before it can start the next. `entered` are the methods looked into so far. */
function pausesFirst(
  statements: readonly java.Statement[],
  around: LoopSurroundings,
  entered: Set<MethodSymbol>,
): boolean {
  const skips = entered.size === 0 ? "continue" : "return";
  function pauses(e: java.Expression): boolean {
    if (e.kind === "convert" || e.kind === "cast") return pauses(e.operand);
    if (e.kind === "assign") return pauses(e.value);
    if (e.kind !== "call") return false;
    if (alwaysPauses(e.method) || e.args.some(pauses) || (!!e.target && pauses(e.target))) return true;
    const body = entered.has(e.method) ? undefined : around.bodyOf(e.method);
    return !!body && pausesFirst(body.statements, around, entered.add(e.method));
  }
  const pausesIn = (list: readonly java.Statement[]): boolean => {
    for (const s of list) {
      const value = s.kind === "expression" ? s.expression : s.kind === "declare" ? s.initializer : undefined;
      if (value && pauses(value)) return true;
      if ((s.kind === "try" || s.kind === "synchronized") && pausesIn(s.body.statements)) return true;
      if (contains(s, (node) => node.kind === skips) || (skips === "return" && givesUp(s))) return false;
    }
    return false;
  };
  return pausesIn(statements);
}

/** Those that each full round runs. */
function beforeContinue(statements: readonly java.Statement[]): readonly java.Statement[] {
  const skip = statements.findIndex((s) => contains(s, (node) => node.kind === "continue"));
  return skip < 0 ? statements : statements.slice(0, skip);
}

/** A test of a variable that each round steps, or of an iterator. */
function isCounted(loop: Loop): boolean {
  if (loop.condition && onlyIterates(loop.condition)) return true;
  const steps =
    loop.kind === "for" && loop.updates.length > 0
      ? loop.updates
      : beforeContinue(statementsOf(loop.body)).flatMap((s) =>
          s.kind === "expression" && s.expression.kind === "increment" ? s.expression : [],
        );
  const stepped = new Set(steps.flatMap((step) => [...assignedLocals(step)]));
  if (loop.kind === "for" && loop.updates.length > 0)
    for (const reset of assignedLocals(loop.body)) stepped.delete(reset);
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
