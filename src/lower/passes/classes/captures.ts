import type { ClassSymbol, LocalSymbol } from "../../../check/symbols.ts";
import type { ClassDeclaration, Pattern, SwitchCase } from "../../../check/tree.ts";
import { append } from "../../facts/source-set.ts";
import { visitMembers } from "../../tree/outline.ts";
import { type Node } from "../../tree/walk.ts";

/** A local variable, or the instance of an enclosing class. */
export type Capture = LocalSymbol | ClassSymbol;

export interface Captures {
  /** The class whose code declares the variable. */
  homeOf(variable: LocalSymbol): ClassSymbol | undefined;
  /** What the constructors of a class take before their own parameters. */
  capturesOf(symbol: ClassSymbol): readonly Capture[];
}

export const isLocalClass = ({ nesting }: ClassSymbol): boolean => nesting === "local" || nesting === "anonymous";

export function findCaptures(classes: readonly ClassDeclaration[]): Captures {
  const homes = new Map<LocalSymbol, ClassSymbol>();
  const uses: [ClassSymbol, Capture][] = [];
  /** For each local class, the classes that instantiate or extend it, and so must supply its captures. */
  const suppliers = new Map<ClassSymbol, ClassSymbol[]>();
  for (const { symbol, members } of classes) {
    for (const member of members) {
      if (member.kind === "methodDeclaration") for (const parameter of member.parameters) homes.set(parameter, symbol);
    }
    visitMembers(members, [...DECLARING, "this", "local", "new", "constructorCall"], (node) => {
      for (const variable of variablesDeclaredBy(node)) homes.set(variable, symbol);
      if (node.kind === "this") uses.push([symbol, node.of]);
      else if (node.kind === "local" && node.constant === undefined) uses.push([symbol, node.symbol]);
      else if (node.kind === "new" || node.kind === "constructorCall") append(suppliers, node.method.owner, symbol);
    });
  }

  const captured = new Map<ClassSymbol, Capture[]>();
  function need(symbol: ClassSymbol, capture: Capture): void {
    if (symbol === (capture.kind === "class" ? capture : homes.get(capture))) return;
    if (!isLocalClass(symbol)) return need(symbol.enclosingClass!, capture);
    if (captured.get(symbol)?.includes(capture)) return;
    append(captured, symbol, capture);
    for (const supplier of suppliers.get(symbol) ?? []) need(supplier, capture);
  }
  for (const [symbol, capture] of uses) need(symbol, capture);

  return {
    homeOf: (variable) => homes.get(variable),
    capturesOf(symbol) {
      if (isLocalClass(symbol)) return captured.get(symbol) ?? [];
      return symbol.hasOuterInstance ? [symbol.enclosingClass!] : [];
    },
  };
}

const DECLARING = ["declare", "forEach", "try", "lambda", "instanceof", "switch", "switchExpression"] as const;

function variablesDeclaredBy(node: Node): readonly LocalSymbol[] {
  switch (node.kind) {
    case "declare":
      return [node.symbol];
    case "forEach":
      return [node.variable];
    case "try":
      return node.catches.map((clause) => clause.parameter);
    case "lambda":
      return node.bound ? [...node.parameters, node.bound.symbol] : node.parameters;
    case "instanceof":
      return bindingsOf(node.pattern);
    case "switch":
    case "switchExpression":
      return node.cases.flatMap(bindingsOfCase);
    default:
      return [];
  }
}

function bindingsOfCase({ labels }: SwitchCase): LocalSymbol[] {
  return labels.flatMap((label) => (label.kind === "pattern" ? bindingsOf(label.pattern) : []));
}

function bindingsOf(pattern: Pattern): LocalSymbol[] {
  if (pattern.kind === "record") return pattern.components.flatMap(bindingsOf);
  return pattern.binding ? [pattern.binding] : [];
}
