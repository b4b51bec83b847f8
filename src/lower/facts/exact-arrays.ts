/** Which variables only hold arrays of just their declared type, so that no store can be refused (JLS §10.5). */
import type { FieldSymbol, LocalSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { erase, type JavaType } from "../../check/types.ts";
import { jdkNameOf } from "../passes/ranges/jdk-ranges.ts";
import { isNullLiteral, isPrivate } from "../tree/queries.ts";
import { asOperation } from "../tree/synthetic.ts";
import { codeOf, visit } from "../tree/walk.ts";
import { memoized, type SourceSet } from "./source-set.ts";

type Variable = LocalSymbol | FieldSymbol;

/** Among the fields and locals that the members declare, going by the members' own assignments. */
export function exactArrayVariables(members: readonly java.Member[]): Set<Variable> {
  const exact = new Set<Variable>();
  const inexact = new Set<Variable>();
  const note = (symbol: Variable, value: java.Expression | undefined): void => {
    if (symbol.type.kind === "array" && value && !keepsExact(symbol, value)) inexact.add(symbol);
  };
  const declare = ({ symbol, initializer }: { symbol: Variable; initializer?: java.Expression }): void => {
    if (symbol.type.kind === "array") exact.add(symbol);
    note(symbol, initializer);
  };
  for (const member of members) {
    if (member.kind === "fieldDeclaration") declare(member);
    const code = codeOf(member);
    if (!code) continue;
    visit(code, (node) => {
      if (node.kind === "declare") declare(node);
      else if (node.kind === "assign" && node.target.kind !== "element") note(node.target.symbol, node.value);
    });
  }
  for (const symbol of inexact) exact.delete(symbol);
  return exact;
}

/** The variable that the expression reads. */
export function variableOf(e: java.Expression): Variable | undefined {
  const read = asOperation(e, "nonNull")?.operands[0] ?? e;
  return read.kind === "local" || read.kind === "field" ? read.symbol : undefined;
}

function keepsExact(symbol: Variable, value: java.Expression): boolean {
  if (value.kind === "newArray") return isSameErasure(value.type, symbol.type);
  if (value.kind !== "call") return isNullLiteral(value);
  const isCopy = value.args.length === 2 && jdkNameOf(value) === "java.util.Arrays.copyOf";
  return isCopy && variableOf(value.args[0]) === symbol;
}

function isSameErasure(first: JavaType, second: JavaType): boolean {
  const [a, b] = [erase(first), erase(second)];
  if (a.kind === "array" && b.kind === "array") return isSameErasure(a.element, b.element);
  return a.kind === "class" && b.kind === "class" ? a.symbol === b.symbol : a === b;
}

/** All assignments to a private field are in its file, but those that an updater makes to a volatile one. */
export function findExactArrayFields(set: SourceSet): (field: FieldSymbol) => boolean {
  const exactIn = memoized((unit: java.CompilationUnit) =>
    exactArrayVariables(unit.classes.flatMap(({ members }) => members)),
  );
  return (field) => {
    const unit = isPrivate(field) && !field.modifiers.has("volatile") ? set.unitOf(field.owner) : undefined;
    return !!unit && exactIn(unit).has(field);
  };
}
