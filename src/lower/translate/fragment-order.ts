/** Keeps a fragment's order, except that JavaScript needs a class or variable defined before code that can reach it runs. */
import type * as ts from "../../emit/tree.ts";

export interface Definition {
  readonly kind: "variable" | "function" | "class";
  readonly binding: ts.Binding;
  /** In the Java text. */
  readonly position: number;
  readonly items: readonly ts.ModuleItem[];
}

/** `definitions` lists the classes in the order in which they must load. */
export function orderTopLevel(definitions: readonly Definition[], script: readonly ts.Statement[]): ts.ModuleItem[] {
  const byBinding = new Map(definitions.map((definition) => [definition.binding, definition]));
  const classes = definitions.filter(({ kind }) => kind === "class");
  const waiting = new Set(definitions.toSorted((a, b) => a.position - b.position));
  const reached = new Set<Definition>();
  const assignments = countAssignments([script, definitions.map(({ items }) => items)]);
  const afterClasses = new Set<number>();
  const ordered: ts.ModuleItem[] = [];

  function place(definition: Definition, value?: ts.Statement): void {
    if (!waiting.delete(definition)) return;
    const { kind, binding, items } = definition;
    if (kind === "class") classes.slice(0, classes.indexOf(definition)).forEach((earlier) => place(earlier));
    // What loading reads can only be a constant, or the classes before.
    if (kind !== "function") for (const used of usedBy(loadedParts(items))) if (used.kind === "variable") place(used);
    if (kind === "variable") ordered.push(declare(items[0] as ts.Variables, value, assignments.get(binding) ?? 0));
    else ordered.push(...items);
    if (kind === "class") afterClasses.add(ordered.length);
  }

  function usedBy(code: unknown): Definition[] {
    const used: Definition[] = [];
    visit(code, (node) => {
      const definition = node.kind === "identifier" && byBinding.get(node.binding);
      if (definition) used.push(definition);
    });
    return used;
  }

  function prepareFor(code: unknown): void {
    for (const definition of usedBy(code)) {
      if (reached.has(definition)) continue;
      reached.add(definition);
      prepareFor(definition.items);
      if (definition.kind !== "function") place(definition);
    }
  }

  for (const statement of script) {
    const first = firstAssignment(statement);
    const variable = first && byBinding.get(first.binding);
    const start = statement.span?.start ?? 0;
    for (const definition of waiting)
      if (definition.position < start && definition !== variable && !isSetLater(definition, statement))
        place(definition);
    if (first && variable && waiting.has(variable)) {
      prepareFor(first.value);
      if (waiting.has(variable) && !(statement.trivia && variable.items[0].trivia)) {
        place(variable, statement);
        continue;
      }
    }
    prepareFor(statement);
    ordered.push(statement);
  }
  for (const definition of waiting) place(definition);
  return ordered.map((item, index) =>
    afterClasses.has(index)
      ? { ...item, trivia: { leading: [], trailing: [], ...item.trivia, blankLineBefore: true } }
      : item,
  );

  /** A field that moved up passes declarations that are still to come. */
  function isSetLater({ kind, position, binding }: Definition, current: ts.Statement): boolean {
    if (kind !== "variable") return false;
    return script
      .slice(script.indexOf(current))
      .some((s) => s.span?.start === position && firstAssignment(s)?.binding === binding);
  }
}

const loadedParts = (items: readonly ts.ModuleItem[]): unknown[] =>
  items.map((item) =>
    item.kind === "class" ? item.members.filter((member) => member.kind === "property" || member.isStaticBlock) : item,
  );

function firstAssignment(statement: ts.Statement): { binding: ts.Binding; value: ts.Expression } | undefined {
  const e = statement.kind === "expression" ? statement.expression : undefined;
  if (e?.kind !== "binary" || e.operator !== "=" || e.left.kind !== "identifier") return undefined;
  return { binding: e.left.binding, value: e.right };
}

/** `assignment` takes the place of the default value. */
function declare(variable: ts.Variables, assignment: ts.Statement | undefined, assignments: number): ts.Variables {
  const [declarator] = variable.declarators;
  const initializer = assignment ? firstAssignment(assignment)!.value : declarator.initializer;
  const isDefault = !assignment && (initializer?.kind === "as" || initializer?.kind === "nonNull");
  const isNull = initializer?.kind === "keyword" && initializer.name === "null";
  const isConstant = assignment ? assignments === 1 && !isNull : variable.keyword === "const";
  const isLiteral = initializer?.kind === "string" || initializer?.kind === "keyword";
  return {
    ...variable,
    keyword: isConstant && (declarator.type !== undefined || !isLiteral || !assignment) ? "const" : "let",
    declarators: [
      { ...declarator, type: isDefault && initializer.kind === "as" ? undefined : declarator.type, initializer },
    ],
    trivia: assignment?.trivia ?? variable.trivia,
  };
}

function countAssignments(code: unknown): Map<ts.Binding, number> {
  const counts = new Map<ts.Binding, number>();
  visit(code, (node) => {
    const isStep = (node.kind === "prefix" || node.kind === "postfix") && /^(?:\+\+|--)$/.test(node.operator);
    const isAssignment = node.kind === "binary" && /^(?:[-+*/%&|^]*|<<|>>>?)=$/.test(node.operator);
    let target = isStep ? node.operand : isAssignment ? node.left : undefined;
    while (target?.kind === "nonNull" || target?.kind === "as") target = target.operand;
    if (target?.kind === "identifier") counts.set(target.binding, (counts.get(target.binding) ?? 0) + 1);
  });
  return counts;
}

/** Meets every expression, among other nodes. */
function visit(value: unknown, meet: (node: ts.Expression) => void): void {
  if (typeof value !== "object" || value === null) return;
  meet(value as ts.Expression);
  for (const [key, child] of Object.entries(value)) if (key !== "span" && key !== "trivia") visit(child, meet);
}
