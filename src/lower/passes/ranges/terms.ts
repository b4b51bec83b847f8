/**
 * A term names a value that can be read again: `i`, `this.size`, `grid[i].length`. Its text holds a mark for each thing
 * whose change would change it, so forgetting is a search for that mark.
 */
import type { ClassSymbol, FieldSymbol, LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { memoized } from "../../facts/source-set.ts";
import { nodesIn, visitMembers } from "../../tree/outline.ts";
import { assignedVariable, isStatic } from "../../tree/queries.ts";
import { asOperation } from "../../tree/synthetic.ts";
import { codeOf, contains, visit, type Node } from "../../tree/walk.ts";

export type Term = string;

/** Marks what any other code may change. */
export const SHARED = "!";
/** Marks an element of an array of arrays. */
export const ROW = "[";
/** Marks what holds only while the member runs, and so not inside its lambdas. */
export const PASSING = "~";

let marks = 0;

export const markOf: (owner: LocalSymbol | FieldSymbol | java.ForEach) => string = memoized(() => `#${marks++};`);

export const lengthOf = (term: Term): Term => `${term}.length`;

/** The length that all rows of a rectangular array share. */
export const widthOf = (symbol: LocalSymbol): Term => `${PASSING}${markOf(symbol)}.width`;

export function withoutAssertions(e: java.Expression): java.Expression {
  const assertion = asOperation(e, "narrowed") ?? asOperation(e, "nonNull");
  return assertion ? withoutAssertions(assertion.operands[0]) : e;
}

export function termOf(expression: java.Expression, owner: ClassSymbol): Term | undefined {
  const e = withoutAssertions(expression);
  if (e.kind === "this") return e.of === owner ? "this" : undefined;
  if (e.kind === "local") return markOf(e.symbol);
  if (e.kind === "element" && e.type.kind === "array") {
    const array = termOf(e.array, owner);
    const index = e.index.constant === undefined ? termOf(e.index, owner) : `${e.index.constant}`;
    return array && index && `${SHARED}${PASSING}${array}${ROW}${index}]`;
  }
  if (e.kind !== "field" || e.symbol.modifiers.has("volatile")) return undefined;
  const isFinal = e.symbol.modifiers.has("final");
  // The use of another class may run its initializer between any two steps.
  if (isStatic(e.symbol) && !isFinal && e.symbol.owner !== owner) return undefined;
  const target = e.target ? termOf(e.target, owner) : "";
  return target === undefined ? undefined : `${isFinal ? "" : SHARED}${PASSING}${target}${markOf(e.symbol)}`;
}

/** The mark of the terms that a store into the variable changes. */
export function markOfStore(target: java.Variable): string | undefined {
  if (target.kind !== "element") return markOf(target.symbol);
  // An array of arrays may be held as an `Object[]`.
  return target.type.kind === "primitive" ? undefined : ROW;
}

/** The marks of all that running the node may change. */
export const marksChangedBy: (root: Node) => readonly string[] = memoized((root) => {
  const changed = new Set([SHARED]);
  visit(root, (node) => {
    const target = assignedVariable(node);
    if (target && target.kind !== "element") changed.add(markOf(target.symbol));
  });
  return [...changed];
});

/** The locals that start as `new T[rows][columns]` and whose rows no code can replace while the member runs. */
export function rectangularLocals(code: Node): Set<LocalSymbol> {
  const candidates = new Set<LocalSymbol>();
  if (!nodesIn(code, "newArray").some(({ dimensions }) => dimensions.length > 1)) return candidates;
  const harmless = new Set<Node>();
  const stored = new Set<Node | undefined>();
  visit(code, (node) => {
    if (node.kind === "declare" && node.initializer?.kind === "newArray" && node.initializer.dimensions.length > 1)
      candidates.add(node.symbol);
    if (candidates.size === 0) return;
    stored.add(assignedVariable(node));
    if (node.kind === "arrayLength" || (node.kind === "element" && !stored.has(node))) harmless.add(node.array);
    else if (node.kind === "element" && node.array.kind === "local") candidates.delete(node.array.symbol);
    else if (node.kind === "forEach") harmless.add(node.iterable);
    else if (node.kind === "local" && !harmless.has(node)) candidates.delete(node.symbol);
    else if (node.kind === "return" && node.value && !contains(code, ({ kind }) => kind === "lambda"))
      harmless.add(node.value);
  });
  return candidates;
}

/** The final fields of a class that only ever hold null or an array of one constant length. */
export const fixedLengths: (owner: java.ClassDeclaration) => ReadonlyMap<FieldSymbol, bigint | undefined> = memoized(
  ({ members, symbol: owner }) => {
    const lengths = new Map<FieldSymbol, bigint | undefined>();
    const record = (field: FieldSymbol, assigned: java.Expression): void => {
      const value = withoutAssertions(assigned);
      if (field.owner !== owner || !field.modifiers.has("final") || value.kind === "literal") return;
      const count = value.kind === "newArray" ? (value.elements?.length ?? value.dimensions[0].constant) : undefined;
      const length = count === undefined || Number(count) < 0 ? undefined : BigInt(count);
      lengths.set(field, lengths.has(field) && lengths.get(field) !== length ? undefined : length);
    };
    for (const member of members) {
      if (member.kind === "fieldDeclaration" && codeOf(member)) record(member.symbol, member.initializer!);
    }
    visitMembers(members, ["assign"], (node) => {
      if (node.target.kind === "field") record(node.target.symbol, node.value);
    });
    // Such a field gets its value by a way that is no assignment.
    for (const member of members) {
      if (member.kind === "fieldDeclaration" && (member.isEarly || member.isRewritable)) lengths.delete(member.symbol);
    }
    return lengths;
  },
);
