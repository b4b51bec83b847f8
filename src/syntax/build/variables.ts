/** Everything that declares a variable: declarators, parameters and patterns. */
import {
  misplacedBrackets,
  misplacedVar,
  misplacedVarargs,
  mixedLambdaParameters,
  reservedName,
} from "../../diagnostics/syntax.ts";
import type {
  AnyPattern,
  ArrayInitializer,
  Declarator,
  LambdaParameter,
  LocalDeclaration,
  LocalDeclarator,
  Name,
  Parameter,
  Pattern,
  TypeNode,
  VariableInitializer,
} from "../ast.ts";
import { fail } from "../failure.ts";
import { all, chosen, type Cst, has, one, optional } from "../grammar/cst.ts";
import type { Context } from "./context.ts";
import { expression } from "./expressions.ts";
import { modified } from "./modifiers.ts";
import { arrayOf, type, typeUnlessVar, withDimensions } from "./types.ts";

export function arrayInitializer(context: Context, node: Cst): ArrayInitializer {
  const elements = all(optional(node, "variableInitializerList"), "variableInitializer");
  return {
    kind: "arrayInitializer",
    elements: elements.map((element) => initializer(context, element)),
    span: context.span(node),
  };
}

function initializer(context: Context, node: Cst): VariableInitializer {
  const value = chosen(node);
  return value.name === "arrayInitializer" ? arrayInitializer(context, value) : expression(context, value);
}

export function declaratorsOf(node: Cst): readonly Cst[] {
  return all(one(node, "variableDeclaratorList"), "variableDeclarator");
}

function declarator(context: Context, node: Cst, baseType: TypeNode): Declarator {
  return {
    ...untypedDeclarator(context, node),
    type: withDimensions(context, baseType, one(node, "variableDeclaratorId")),
  };
}

function untypedDeclarator(context: Context, node: Cst): LocalDeclarator {
  const value = optional(node, "variableInitializer");
  return {
    name: context.name(node.first),
    initializer: value && initializer(context, value),
    span: context.span(node),
  };
}

function requireNamed(name: Name, what: string): void {
  if (name.text === "_") fail(reservedName(name.span, "_", `the name of a ${what}`));
}

export function fieldDeclarators(context: Context, node: Cst): Declarator[] {
  const baseType = type(context, one(node, "unannType"));
  const declarators = declaratorsOf(node).map((child) => declarator(context, child, baseType));
  for (const { name } of declarators) requireNamed(name, "field");
  return declarators;
}

function refuseArrayOfVar(context: Context, declaratorId: Cst): void {
  if (has(declaratorId, "dims"))
    fail(misplacedVar(context.tokenSpan(declaratorId.first), "as an array's element type"));
}

export function localDeclaration(context: Context, node: Cst): LocalDeclaration {
  const modifiers = modified(context, node, "variableModifier");
  const baseType = typeUnlessVar(context, one(node, "localVariableType"));
  const declarators = declaratorsOf(node).map((child, index) => {
    if (baseType !== undefined) return declarator(context, child, baseType);
    if (index > 0) fail(misplacedVar(context.tokenSpan(child.first), "for more than one variable"));
    refuseArrayOfVar(context, one(child, "variableDeclaratorId"));
    return untypedDeclarator(context, child);
  });
  return { kind: "localDeclaration", ...modifiers, declarators, span: context.span(node) };
}

/** Reads a formal parameter of either arity, or a record component. */
function parameter(context: Context, node: Cst): Parameter {
  const modifiers = modified(
    context,
    node,
    node.name === "recordComponent" ? "recordComponentModifier" : "variableModifier",
  );
  const baseType = type(context, optional(node, "lambdaParameterType") ?? one(node, "unannType"));
  const id = optional(node, "variableDeclaratorId");
  const isVarargs = context.text(node.last - 1) === "...";
  return {
    ...modifiers,
    type: isVarargs
      ? arrayOf(baseType, context.tokenSpan(node.last - 1))
      : withDimensions(context, baseType, id ?? node),
    isVarargs,
    name: context.name(id?.first ?? node.last),
    span: context.span(node),
  };
}

function checkVarargs<T extends LambdaParameter>(list: readonly T[]): readonly T[] {
  const early = list.slice(0, -1).find(({ isVarargs }) => isVarargs);
  return early === undefined ? list : fail(misplacedVarargs(early.name.span));
}

export function formalParameters(context: Context, owner: Cst): readonly Parameter[] {
  const nodes = all(optional(owner, "formalParameterList"), "formalParameter");
  const list = nodes.map((node) => parameter(context, chosen(node)));
  for (const { name } of list) requireNamed(name, "method's parameter");
  return checkVarargs(list);
}

export function recordComponents(context: Context, record: Cst): readonly Parameter[] {
  const nodes = all(optional(optional(record, "recordHeader"), "recordComponentList"), "recordComponent");
  return checkVarargs(nodes.map((node) => parameter(context, node)));
}

export function lambdaParameters(context: Context, node: Cst): readonly LambdaParameter[] {
  const bare = (index: number): LambdaParameter => {
    const name = context.name(index);
    return { modifiers: [], annotations: [], isVarargs: false, name, span: name.span };
  };
  if (node.first === node.last) return [bare(node.first)];
  const written = optional(chosen(node), "lambdaParameterList");
  const concise = optional(written, "conciseLambdaParameterList");
  if (concise !== undefined) return all(concise, "conciseLambdaParameter").map(({ first }) => bare(first));

  const list = all(optional(written, "normalLambdaParameterList"), "normalLambdaParameter").map((wrapper) => {
    const child = chosen(wrapper);
    const typeNode = optional(child, "lambdaParameterType");
    if (typeNode === undefined || typeUnlessVar(context, typeNode) !== undefined) return parameter(context, child);
    refuseArrayOfVar(context, one(child, "variableDeclaratorId"));
    return { ...bare(child.last), ...modified(context, child, "variableModifier"), span: context.span(child) };
  });
  if (list.some((each) => !each.type !== !list[0].type)) fail(mixedLambdaParameters(context.span(node)));
  return checkVarargs(list);
}

export function pattern(context: Context, wrapper: Cst): Pattern {
  const node = chosen(wrapper);
  const span = context.span(node);
  if (node.name === "recordPattern") {
    const components = all(optional(node, "componentPatternList"), "componentPattern").map(
      (child): Pattern | AnyPattern =>
        has(child, "pattern") ? pattern(context, chosen(child)) : { kind: "anyPattern", span: context.span(child) },
    );
    return { kind: "recordPattern", type: type(context, one(node, "referenceType")), components, span };
  }
  const declaration = chosen(node);
  const [variable] = declaratorsOf(declaration);
  if (variable.last > variable.first) {
    if (context.text(variable.first + 1) === "=") context.expected("the end of the pattern", variable.first + 1);
    fail(misplacedBrackets(context.tokenSpan(variable.first + 1)));
  }
  const { modifiers, annotations, declarators } = localDeclaration(context, declaration);
  return { kind: "typePattern", modifiers, annotations, type: declarators[0].type, name: declarators[0].name, span };
}

/** A pattern that is not inside a record pattern, where `var` has nothing to take a type from. */
export function topLevelPattern(context: Context, node: Cst): Pattern {
  const result = pattern(context, node);
  return result.type === undefined ? fail(misplacedVar(result.span, "outside a record pattern")) : result;
}
