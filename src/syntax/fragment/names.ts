/** Which names a piece of a fragment takes from its surroundings, as far as syntax can tell. */
import type { Expression, Name } from "../ast.ts";

export interface Mentions {
  /** Variables, methods and classes. */
  readonly all: Set<string>;
  readonly variables: Set<string>;
  readonly assigned: Set<string>;
  /** The variables used inside a lambda or a class. */
  readonly captured: Set<string>;
}

interface AnyNode {
  readonly kind?: string;
  readonly name?: Name;
  readonly target?: Expression;
  readonly declarators?: readonly AnyNode[];
  readonly parameters?: readonly AnyNode[];
  readonly components?: readonly AnyNode[];
  readonly initializers?: readonly AnyNode[];
  readonly resources?: readonly AnyNode[];
  readonly members?: readonly AnyNode[];
  readonly variable?: AnyNode;
}

interface Place {
  readonly bound: ReadonlySet<string | undefined>;
  readonly isInClass: boolean;
  readonly isInLambda: boolean;
}

/** Errs towards too many: it knows nothing of inherited fields or of the scope of pattern bindings. */
export function mentionsIn(root: unknown): Mentions {
  const found: Mentions = { all: new Set(), variables: new Set(), assigned: new Set(), captured: new Set() };

  function variableOf({ kind, name, target }: AnyNode, { bound, isInClass }: Place): string | undefined {
    if (kind === "identifier") return bound.has(name?.text) ? undefined : name?.text;
    return kind === "fieldAccess" && target?.kind === "this" && !isInClass ? name?.text : undefined;
  }

  function visit(value: unknown, place: Place): void {
    if (typeof value !== "object" || value === null) return;
    if (Array.isArray(value)) {
      for (const element of value as (AnyNode | undefined)[]) {
        if (element?.kind === "localDeclaration") place = binding(place, element.declarators ?? []);
        visit(element, place);
      }
      return;
    }
    const node = value as AnyNode;
    const variable = variableOf(node, place);
    if (variable !== undefined) {
      found.all.add(variable);
      found.variables.add(variable);
      if (place.isInClass || place.isInLambda) found.captured.add(variable);
    }
    if (node.kind === "call" || node.kind === "methodReference" || node.kind === "namedType")
      found.all.add(node.name!.text);
    const changed = (node.kind === "assign" || node.kind === "increment") && variableOf(node.target as AnyNode, place);
    if (changed) found.assigned.add(changed);
    const inner = inside(node, place);
    for (const [key, child] of Object.entries(node)) if (key !== "span" && key !== "trivia") visit(child, inner);
  }

  visit(root, { bound: new Set(), isInClass: false, isInLambda: false });
  return found;
}

const binding = (place: Place, declared: readonly AnyNode[]): Place =>
  declared.length === 0
    ? place
    : { ...place, bound: new Set([...place.bound, ...declared.map(({ name }) => name?.text)]) };

function inside(node: AnyNode, place: Place): Place {
  const { parameters = [], components = [], initializers = [], resources = [], members = [], variable } = node;
  const declarations = [...initializers, ...resources, ...members, ...(variable ? [variable] : [])];
  const declared = [...parameters, ...components, ...declarations.flatMap(({ declarators }) => declarators ?? [])];
  if ("types" in node) declared.push(node);
  const inner = binding(place, declared);
  if (node.members) return { ...inner, isInClass: true };
  return node.kind === "lambda" ? { ...inner, isInLambda: true } : inner;
}
