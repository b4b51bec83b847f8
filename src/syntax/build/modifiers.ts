import { repeatedModifier } from "../../diagnostics/syntax.ts";
import type { Annotation, ElementValue, Modified, Modifier, ModifierKeyword } from "../ast.ts";
import { fail } from "../failure.ts";
import { all, chosen, type Cst, one, optional } from "../grammar/cst.ts";
import type { Context } from "./context.ts";
import { conditional } from "./expressions.ts";

/** Reads the children that one of the grammar's `...Modifier` rules made. */
export function modified(context: Context, node: Cst, rule: string): Modified {
  const modifiers: Modifier[] = [];
  const annotations: Annotation[] = [];
  for (const modifier of all(node, rule)) {
    const written = optional(modifier, "annotation");
    if (written !== undefined) {
      annotations.push(annotation(context, written));
      continue;
    }
    const keyword = context.text(modifier.first) as ModifierKeyword;
    const span = context.span(modifier);
    if (modifiers.some((earlier) => earlier.keyword === keyword)) fail(repeatedModifier(span, keyword));
    modifiers.push({ keyword, span });
  }
  return { modifiers, annotations };
}

/** The annotations directly in a node. */
export function annotationsIn(context: Context, node: Cst | undefined): Annotation[] {
  return all(node, "annotation").map((child) => annotation(context, child));
}

export function annotation(context: Context, node: Cst): Annotation {
  const single = optional(node, "elementValue");
  const args =
    single === undefined
      ? all(optional(node, "elementValuePairList"), "elementValuePair").map((pair) => ({
          name: context.name(pair.first),
          value: elementValue(context, one(pair, "elementValue")),
        }))
      : [{ value: elementValue(context, single) }];
  return { kind: "annotation", name: context.names(one(node, "typeName")), args, span: context.span(node) };
}

export function elementValue(context: Context, node: Cst): ElementValue {
  const value = chosen(node);
  if (value.name === "annotation") return annotation(context, value);
  if (value.name === "conditionalExpression") return conditional(context, value);
  const elements = all(optional(value, "elementValueList"), "elementValue");
  return {
    kind: "elementArray",
    elements: elements.map((element) => elementValue(context, element)),
    span: context.span(value),
  };
}
