/** Whether code would fail on a null variable before it did anything else with it. */
import type { LocalSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { hasEffects, isNullLiteral, readsLocal } from "./queries.ts";
import { asOperation } from "./synthetic.ts";
import { contains, visit, type Node } from "./walk.ts";

export const mayLeave = (s: java.Statement): boolean =>
  contains(s, ({ kind }) => kind === "return" || kind === "break" || kind === "continue");

/** Whether the first of the statements that name the variable is sure to dereference it, and none tests it. */
export function dereferencesAtOnce(statements: readonly java.Statement[], symbol: LocalSymbol): boolean {
  const isIt = (e: Node | undefined): boolean => e?.kind === "local" && e.symbol === symbol;
  const isTest = (e: Node): boolean =>
    e.kind === "binary" && ((isIt(e.left) && isNullLiteral(e.right)) || (isIt(e.right) && isNullLiteral(e.left)));
  let verdict: boolean | undefined;
  const step = (node: Node): boolean => {
    if (verdict !== undefined) return false;
    if (isIt(dereferencedBy(node))) verdict = true;
    else if (isIt(node)) verdict = false;
    const certain = certainParts(node);
    if (!certain) return true;
    for (const part of certain) if (part) visit(part, step);
    if (readsLocal(node, symbol)) verdict ??= false;
    return false;
  };
  visit(statements[0], step);
  return verdict === true && !statements.some((s) => contains(s, isTest));
}

function dereferencedBy(node: Node): Node | undefined {
  if (node.kind === "element" || node.kind === "arrayLength" || node.kind === "arrayClone") return node.array;
  if (node.kind === "forEach") return node.iterable;
  if (node.kind === "call") return node.args.some(mayHaveVisibleEffects) ? undefined : node.target;
  return node.kind === "field" ? node.target : undefined;
}

/** The children that always run, of a node that has others. */
function certainParts(node: Node): readonly (Node | undefined)[] | undefined {
  switch (node.kind) {
    case "if":
    case "while":
    case "conditional":
      return [node.condition];
    case "for":
      return [...node.initializers, node.condition];
    case "forEach":
      return [node.iterable];
    case "switch":
      return [node.selector];
    case "binary":
      return node.operator === "&&" || node.operator === "||" ? [node.left] : undefined;
    case "lambda":
    case "try":
    case "do":
    case "block":
      return [];
    default:
      return undefined;
  }
}

/** Whether it matters that an argument is evaluated before its call fails on a null receiver. */
export function mayHaveVisibleEffects(argument: java.Expression): boolean {
  const isBoxing = ({ method }: java.Call): boolean =>
    method.owner.packageName === "java.lang" &&
    /^valueOf$|Value$/.test(method.name) &&
    method.parameterTypes.every(({ kind }) => kind === "primitive");
  const mayThrow = (n: Node): boolean =>
    (n.kind === "element" && !n.isInBounds) ||
    (n.kind === "binary" && (n.operator === "/" || n.operator === "%") && !n.right.constant) ||
    !!asOperation(n, "runtime", "cast");
  const isVisible = (n: Node): boolean =>
    n.kind === "assign" ||
    n.kind === "increment" ||
    n.kind === "new" ||
    (n.kind === "concat" && hasEffects(n)) ||
    (n.kind === "call" && !isBoxing(n));
  let found = false;
  visit(argument, (node) => {
    found ||= isVisible(node) || mayThrow(node) || !!asOperation(node, "immediate");
    return !found && node.kind !== "lambda";
  });
  return found;
}
