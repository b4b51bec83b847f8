/** Finds the arrays that are filled as soon as they are made, so that no one reads the nulls that they start with. */
import type * as java from "../../../check/tree.ts";
import { pathOf } from "../../passes/typing/flow-state.ts";
import { mentionsIn } from "../../tree/mentions.ts";
import { contains, type Node } from "../../tree/walk.ts";

/** The allocations among the statements of one block whose next use sets every element. */
export function filledArraysIn(statements: readonly java.Statement[]): java.NewArray[] {
  const mentions = mentionsIn(statements);
  return statements.flatMap((s, at) => {
    const assignment = s.kind === "expression" && s.expression.kind === "assign" ? s.expression : undefined;
    const array = allocationIn(s.kind === "declare" ? s.initializer : assignment?.value);
    const target = assignment?.target.kind === "element" ? undefined : assignment?.target;
    const symbol = s.kind === "declare" ? s.symbol : target?.symbol;
    if (!array || !symbol) return [];
    const isArray = (e: Node): boolean => (e.kind === "local" || e.kind === "field") && e.symbol === symbol;
    const uses = mentions(symbol, at).map((position) => statements[position]);
    return uses.length > 0 && fills(uses, isArray, array.dimensions) ? [array] : [];
  });
}

function allocationIn(e: java.Expression | undefined): java.NewArray | undefined {
  if (e?.kind === "synthetic" && (e.form === "as" || e.name === "cast")) return allocationIn(e.operands[0]);
  return e?.kind === "newArray" && e.dimensions.length > 0 ? e : undefined;
}

type Matcher = (e: Node) => boolean;

const bodyOf = (s: java.Statement): readonly java.Statement[] => (s.kind === "block" ? s.statements : [s]);

function storedIndex(s: java.Statement, isArray: Matcher): java.Expression | undefined {
  const target = s.kind === "expression" && s.expression.kind === "assign" ? s.expression.target : undefined;
  return target?.kind === "element" && isArray(target.array) ? target.index : undefined;
}

function fills(uses: readonly java.Statement[], isArray: Matcher, lengths: readonly java.Expression[]): boolean {
  const [first] = uses;
  const [length, ...inner] = lengths;
  if (first.kind === "for") return loopFills(first, isArray, length, inner);
  if (inner.length > 0) return false;
  if (first.kind === "expression" && first.expression.kind === "call") {
    const { method, args } = first.expression;
    const isFill = method.owner.binaryName === "java.util.Arrays" && /^(fill|setAll)$/.test(method.name);
    return isFill && args.length === 2 && isArray(args[0]);
  }
  const count = Number(length.constant);
  return count <= uses.length && uses.slice(0, count).every((s, i) => storedIndex(s, isArray)?.constant === i);
}

/** `for (int i = 0; i < length; i++) array[i] = ...`, with no way around the store. */
function loopFills(loop: java.For, isArray: Matcher, length: java.Expression, inner: java.Expression[]): boolean {
  const { initializers, condition, updates, body } = loop;
  const [start] = initializers;
  if (start?.kind !== "declare" || start.initializer?.constant !== 0 || condition?.kind !== "binary") return false;
  const isCounter = (e: Node | undefined): boolean => e?.kind === "local" && e.symbol === start.symbol;
  const { left, operator, right } = condition;
  const isLength = isSame(right, length) || (right.kind === "arrayLength" && isArray(right.array));
  const isLast = length.kind === "binary" && length.operator === "+" && length.right.constant === 1;
  const reachesEnd = operator === "<" ? isLength : operator === "<=" && isLast && isSame(right, length.left);
  const stepsByOne = updates.some((e) => e.kind === "increment" && e.operator === "++" && isCounter(e.target));
  const canSkip = contains(body, ({ kind }) => kind === "break" || kind === "continue" || kind === "return");
  if (!isCounter(left) || !reachesEnd || !stepsByOne || canSkip) return false;
  const isRow = (e: Node): boolean => e.kind === "element" && isArray(e.array) && isCounter(e.index);
  const sets = (s: java.Statement): boolean => {
    if (s.kind === "if") return !!s.whenFalse && bodyOf(s.whenTrue).some(sets) && bodyOf(s.whenFalse).some(sets);
    return inner.length > 0 ? fills([s], isRow, inner) : isCounter(storedIndex(s, isArray));
  };
  return bodyOf(body).some(sets);
}

function isSame(a: java.Expression, b: java.Expression): boolean {
  if (a.constant !== undefined) return a.constant === b.constant;
  if (a.kind === "arrayLength" && b.kind === "arrayLength") return isSame(a.array, b.array);
  if (a.kind === "binary" && b.kind === "binary")
    return a.operator === b.operator && isSame(a.left, b.left) && isSame(a.right, b.right);
  if (a.kind === "call" && b.kind === "call" && a.target && b.target)
    return a.method === b.method && a.args.length === 0 && isSame(a.target, b.target);
  return pathOf(a) !== undefined && pathOf(a) === pathOf(b);
}
