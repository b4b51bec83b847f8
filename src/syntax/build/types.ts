import { misplacedBrackets, misplacedVar, reservedName } from "../../diagnostics/syntax.ts";
import type {
  Annotation,
  ArrayTypeNode,
  Name,
  NamedTypeNode,
  PrimitiveTypeNode,
  TypeArgumentNode,
  TypeNode,
  TypeParameter,
} from "../ast.ts";
import { fail } from "../failure.ts";
import { all, chosen, type Cst, has, inOrder, one, optional, unknownRule } from "../grammar/cst.ts";
import { words } from "../scan.ts";
import type { Span } from "../source.ts";
import { type Context, joinSpans } from "./context.ts";
import { annotation, annotationsIn, modified } from "./modifiers.ts";

const RESTRICTED_TYPE_NAMES = words("var yield record sealed permits");

function checkTypeName(name: Name): Name {
  if (RESTRICTED_TYPE_NAMES.has(name.text)) fail(reservedName(name.span, name.text, "the name of a type"));
  return name;
}

/** The name in a `typeIdentifier` child. */
export function declaredTypeName(context: Context, node: Cst): Name {
  return checkTypeName(context.name(one(node, "typeIdentifier").first));
}

function annotated<T extends TypeArgumentNode>(type: T, annotations: readonly Annotation[]): T {
  return annotations.length === 0 ? type : { ...type, annotations: [...annotations, ...(type.annotations ?? [])] };
}

/** Reads any of the grammar's many rules for a type. */
export function type(context: Context, node: Cst): TypeNode {
  switch (node.name) {
    case "result":
      return has(node, "Void") ? primitive(context, node) : type(context, chosen(node));
    case "unannType":
    case "localVariableType":
    case "lambdaParameterType":
      return type(context, chosen(node));
    case "primitiveType":
      return annotated(primitive(context, node), annotationsIn(context, node));
    case "unannPrimitiveTypeWithOptionalDimsSuffix":
      return withDimensions(context, primitive(context, one(node, "unannPrimitiveType")), node);
    case "unannReferenceType":
      return withDimensions(context, namedType(context, one(node, "unannClassOrInterfaceType")), node);
    case "referenceType": {
      const element = type(context, optional(node, "primitiveType") ?? one(node, "classOrInterfaceType"));
      return withDimensions(context, annotated(element, annotationsIn(context, node)), node);
    }
    case "classOrInterfaceType":
      return namedType(context, node);
    default:
      return unknownRule(node);
  }
}

function primitive(context: Context, node: Cst): PrimitiveTypeNode {
  const name = context.text(node.last) as PrimitiveTypeNode["name"];
  return { kind: "primitiveType", name, span: context.tokenSpan(node.last) };
}

/** Reads a dotted type name, or a rule that only wraps one. */
export function namedType(context: Context, node: Cst): NamedTypeNode {
  if (!has(node, "Identifier")) return namedType(context, chosen(node));
  let result: NamedTypeNode | undefined;
  let annotations: Annotation[] = [];
  for (const child of inOrder(node)) {
    if (child.isLeaf) {
      if (context.text(child.first) === ".") continue;
      result = annotated(qualify(result, context.name(child.first)), annotations);
      annotations = [];
    } else if (child.name === "annotation") {
      annotations.push(annotation(context, child));
    } else if (result !== undefined) {
      const list = child.name === "typeArguments" ? child : optional(child, "typeArguments");
      result = {
        ...result,
        typeArguments: typeArguments(context, list),
        span: joinSpans(result.span, context.span(child)),
      };
    }
  }
  if (result === undefined) return unknownRule(node);
  if (result.name.text === "var") fail(misplacedVar(result.name.span, "here"));
  checkTypeName(result.name);
  return result;
}

export function qualify(qualifier: NamedTypeNode | undefined, name: Name): NamedTypeNode {
  return { kind: "namedType", qualifier, name, span: qualifier ? joinSpans(qualifier.span, name.span) : name.span };
}

/** The type of a local variable, pattern or lambda parameter: none for `var`. */
export function typeUnlessVar(context: Context, node: Cst): TypeNode | undefined {
  return node.first === node.last && context.text(node.first) === "var" ? undefined : type(context, node);
}

export function arrayOf(element: TypeNode, end: Span): ArrayTypeNode {
  if (element.kind === "primitiveType" && element.name === "void") fail(misplacedBrackets(end));
  return { kind: "arrayType", element, span: joinSpans(element.span, end) };
}

/** Applies the `dims` child of `owner`, if it has one. */
export function withDimensions(context: Context, element: TypeNode, owner: Cst): TypeNode {
  const dims = optional(owner, "dims");
  if (dims === undefined) return element;
  let result = element;
  // The first brackets are the outermost array, and annotations come before the brackets that they are for.
  for (const child of inOrder(dims).toReversed()) {
    if (!child.isLeaf) result = annotated(result, [annotation(context, child)]);
    else if (context.text(child.first) === "[") result = arrayOf(result, context.span(dims));
  }
  return result;
}

export function typeArguments(context: Context, node: Cst | undefined): TypeArgumentNode[] {
  return all(optional(node, "typeArgumentList"), "typeArgument").map((child) => typeArgument(context, chosen(child)));
}

function typeArgument(context: Context, node: Cst): TypeArgumentNode {
  if (node.name !== "wildcard") return type(context, node);
  const bounds = optional(node, "wildcardBounds");
  const bound = bounds && {
    relation: has(bounds, "Extends") ? ("extends" as const) : ("super" as const),
    type: type(context, one(bounds, "referenceType")),
  };
  return annotated({ kind: "wildcard", bound, span: context.span(node) }, annotationsIn(context, node));
}

/** The types after each `&` directly in a node. */
export function additionalBounds(context: Context, node: Cst): NamedTypeNode[] {
  return all(node, "additionalBound").map((bound) => namedType(context, one(bound, "interfaceType")));
}

/** Reads the `typeParameters` child of `owner`, if it has one. */
export function typeParameters(context: Context, owner: Cst): TypeParameter[] {
  return all(optional(optional(owner, "typeParameters"), "typeParameterList"), "typeParameter").map((node) => {
    const bound = optional(node, "typeBound");
    return {
      annotations: modified(context, node, "typeParameterModifier").annotations,
      name: declaredTypeName(context, node),
      bounds: bound
        ? [namedType(context, one(bound, "classOrInterfaceType")), ...additionalBounds(context, bound)]
        : [],
      span: context.span(node),
    };
  });
}
