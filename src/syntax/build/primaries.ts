/** Primary expressions (JLS §15.8 to §15.13). The grammar allows any suffix after any prefix; Java does not. */
import { expected, misplacedConstructorCall, unqualifiedYield } from "../../diagnostics/syntax.ts";
import type {
  ArrayTypeNode,
  Call,
  Cast,
  ConstructorCall,
  Expression,
  Literal,
  Name,
  NamedTypeNode,
  New,
  NewArray,
  Super,
  TypeArgumentNode,
  TypeNode,
} from "../ast.ts";
import { fail } from "../failure.ts";
import { all, chosen, type Cst, has, one, optional, unknownRule } from "../grammar/cst.ts";
import { numberValue, quotedValue, textBlockValue } from "../literals.ts";
import type { Span } from "../source.ts";
import type { Context } from "./context.ts";
import { anonymousBody } from "./declarations.ts";
import { argumentsIn, expressionIn, lambda, unary } from "./expressions.ts";
import { annotationsIn } from "./modifiers.ts";
import { switchParts } from "./switches.ts";
import { additionalBounds, arrayOf, namedType, qualify, type, typeArguments, withDimensions } from "./types.ts";
import { arrayInitializer } from "./variables.ts";

/** A name that the next suffix shows to be a method's, or else a variable's. */
interface Selection {
  readonly kind: "selection";
  readonly target?: Expression | Super;
  readonly typeArguments: readonly TypeArgumentNode[];
  readonly name: Name;
  readonly span: Span;
}

/** A primary as far as it has been read. */
type Fragment = Expression | Super | TypeNode | Selection;

/** `isNegated` says that a unary minus comes directly before it. */
export function primary(context: Context, node: Cst, isNegated: boolean = false): Expression {
  return asExpression(context, read(context, node, all(node, "primarySuffix"), isNegated), node.last + 1);
}

/** Reads a primary that is a whole statement, if it is `this(...)` or `super(...)`. */
export function constructorCall(context: Context, node: Cst, span: Span): ConstructorCall | undefined {
  const suffixes = all(node, "primarySuffix");
  const invocation = optional(suffixes.at(-1), "methodInvocationSuffix");
  const keyword = invocation && context.text(invocation.first - 1);
  if (invocation === undefined || (keyword !== "this" && keyword !== "super")) return undefined;
  const callee = read(context, node, suffixes.slice(0, -1), false);
  if (callee.kind !== "selection") return undefined;
  // An empty target is the one that `regroup` put before the type arguments.
  const written = callee.target && callee.target.span.end > callee.target.span.start ? callee.target : undefined;
  if (written !== undefined && keyword === "this") fail(misplacedConstructorCall(callee.name.span, keyword));
  const outer = written && asExpression(context, written, invocation.first - 1);
  const args = argumentsIn(context, invocation);
  return { kind: "constructorCall", target: keyword, outer, typeArguments: callee.typeArguments, args, span };
}

function read(context: Context, node: Cst, suffixes: readonly Cst[], isNegated: boolean): Fragment {
  let result = prefix(context, one(node, "primaryPrefix"), isNegated);
  for (const each of suffixes) result = suffix(context, result, each, context.span(node, each));
  return result;
}

/** `next` is the index of the token after it. */
function asExpression(context: Context, fragment: Fragment, next: number): Expression {
  switch (fragment.kind) {
    case "selection": {
      const { target, name, span } = fragment;
      if (fragment.typeArguments.length > 0) context.expected("'('", next);
      return target === undefined ? { kind: "identifier", name, span } : { kind: "fieldAccess", target, name, span };
    }
    case "super":
      return context.expected("'.' and a member's name", next);
    case "primitiveType":
    case "namedType":
    case "arrayType":
      return fail(expected(fragment.span, "an expression", "a type"));
    default:
      return fragment;
  }
}

function asTarget(context: Context, fragment: Fragment, next: number): Expression | Super {
  return fragment.kind === "super" ? fragment : asExpression(context, fragment, next);
}

function isType(fragment: Fragment): fragment is TypeNode {
  return fragment.kind === "primitiveType" || fragment.kind === "namedType" || fragment.kind === "arrayType";
}

function asTypeName(fragment: Fragment): NamedTypeNode {
  switch (fragment.kind) {
    case "namedType":
      return fragment;
    case "identifier":
      return qualify(undefined, fragment.name);
    case "selection":
    case "fieldAccess":
      return qualify(fragment.target && asTypeName(fragment.target), fragment.name);
    default:
      return fail(expected(fragment.span, "the name of a class", "something else"));
  }
}

const asType = (fragment: Fragment): TypeNode => (isType(fragment) ? fragment : asTypeName(fragment));

function prefix(context: Context, wrapper: Cst, isNegated: boolean): Fragment {
  const node = chosen(wrapper);
  if (node.isLeaf) {
    const span = context.span(wrapper);
    return has(wrapper, "This") ? { kind: "this", span } : { kind: "primitiveType", name: "void", span };
  }
  return compoundPrefix(context, node, isNegated);
}

function compoundPrefix(context: Context, node: Cst, isNegated: boolean): Fragment {
  switch (node.name) {
    case "fqnOrRefType":
      return dottedName(context, node);
    case "literal":
      return literal(context, node, isNegated);
    case "unannPrimitiveTypeWithOptionalDimsSuffix":
      return type(context, node);
    case "parenthesisExpression":
      return { kind: "parenthesized", expression: expressionIn(context, node), span: context.span(node) };
    case "castExpression":
      return cast(context, chosen(node));
    case "newExpression":
      return has(node, "arrayCreationExpression")
        ? newArray(context, chosen(node))
        : newInstance(context, chosen(node), undefined, context.span(node));
    case "switchStatement":
      return { kind: "switchExpression", ...switchParts(context, node, "expression"), span: context.span(node) };
    default:
      return unknownRule(node);
  }
}

function literal(context: Context, node: Cst, isNegated: boolean): Literal {
  const { kind: tokenKind, text } = context.tokens[node.first];
  const kind = "literal";
  const span = context.span(node);
  switch (tokenKind) {
    case "number":
      return { kind, ...numberValue(text, span, isNegated), text, span };
    case "char":
      return { kind, type: "char", value: quotedValue(text).charCodeAt(0), span };
    case "string":
      return { kind, type: "string", value: quotedValue(text), span };
    case "textBlock":
      return { kind, type: "string", value: textBlockValue(text), isTextBlock: true, span };
    default:
      return text === "null"
        ? { kind, type: "null", value: null, span }
        : { kind, type: "boolean", value: text === "true", span };
  }
}

function dottedName(context: Context, node: Cst): Fragment {
  let result = namePart(context, undefined, one(node, "fqnOrRefTypePartFirst"), node);
  for (const part of all(node, "fqnOrRefTypePartRest")) result = namePart(context, result, part, node);
  return has(node, "dims") ? withDimensions(context, asType(result), node) : result;
}

function namePart(context: Context, left: Fragment | undefined, part: Cst, whole: Cst): Fragment {
  const common = one(part, "fqnOrRefTypePartCommon");
  const span = context.span(whole, part);
  if (has(common, "Super")) return { kind: "super", qualifier: left && asTypeName(left), span };
  const name = context.word(common.first);
  const ownArguments = optional(common, "typeArguments");
  if (ownArguments !== undefined || has(part, "annotation") || left?.kind === "namedType") {
    return {
      ...qualify(left && asTypeName(left), name),
      annotations: has(part, "annotation") ? annotationsIn(context, part) : undefined,
      typeArguments: ownArguments && typeArguments(context, ownArguments),
      span,
    };
  }
  const target = left && asTarget(context, left, part.first - 1);
  return {
    kind: "selection",
    target,
    typeArguments: typeArguments(context, optional(part, "typeArguments")),
    name,
    span,
  };
}

function suffix(context: Context, left: Fragment, wrapper: Cst, span: Span): Fragment {
  if (has(wrapper, "Dot")) return dotSuffix(context, left, wrapper, span);
  const node = chosen(wrapper);
  switch (node.name) {
    case "methodInvocationSuffix":
      return call(context, left, node, span);
    case "arrayAccessSuffix":
      return {
        kind: "arrayAccess",
        array: asExpression(context, left, node.first),
        index: expressionIn(context, node),
        span,
      };
    case "classLiteralSuffix": {
      const element = asType(left);
      const whole = all(node, "RSquare").reduce((inner, end) => arrayOf(inner, context.span(end)), element);
      return { kind: "classLiteral", type: whole, span };
    }
    case "methodReferenceSuffix": {
      const name = context.name(node.last);
      const target = name.text === "new" || isType(left) ? asType(left) : asTarget(context, left, node.first);
      return {
        kind: "methodReference",
        target,
        typeArguments: typeArguments(context, optional(node, "typeArguments")),
        name,
        span,
      };
    }
    default:
      return unknownRule(node);
  }
}

function dotSuffix(context: Context, left: Fragment, node: Cst, span: Span): Fragment {
  if (has(node, "This")) return { kind: "this", qualifier: asTypeName(left), span };
  if (has(node, "templateArgument")) context.expected("a name", node.first + 1);
  const creation = optional(node, "unqualifiedClassInstanceCreationExpression");
  if (creation !== undefined) return newInstance(context, creation, asExpression(context, left, node.first), span);
  return {
    kind: "selection",
    target: asTarget(context, left, node.first),
    typeArguments: typeArguments(context, optional(node, "typeArguments")),
    name: context.word(node.last),
    span,
  };
}

function call(context: Context, callee: Fragment, node: Cst, span: Span): Call {
  if (callee.kind !== "selection") return context.expected("an operator or ';'", node.first);
  const { target, name } = callee;
  if (name.text === "this" || name.text === "super") fail(misplacedConstructorCall(name.span, name.text));
  if (name.text === "yield" && target === undefined) fail(unqualifiedYield(name.span));
  return { kind: "call", target, typeArguments: callee.typeArguments, name, args: argumentsIn(context, node), span };
}

function cast(context: Context, node: Cst): Cast {
  const operand = optional(node, "unaryExpression");
  return {
    kind: "cast",
    type: type(context, optional(node, "primitiveType") ?? one(node, "referenceType")),
    additionalBounds: additionalBounds(context, node),
    operand: operand ? unary(context, operand) : lambda(context, one(node, "lambdaExpression")),
    span: context.span(node),
  };
}

function newInstance(context: Context, node: Cst, outer: Expression | undefined, span: Span): New {
  const typeNode = one(node, "classOrInterfaceTypeToInstantiate");
  if (outer !== undefined && has(typeNode, "Dot")) context.expected("'('", all(typeNode, "Dot")[0].first);
  return {
    kind: "new",
    outer,
    typeArguments: typeArguments(context, optional(node, "typeArguments")),
    type: namedType(context, typeNode),
    args: argumentsIn(context, node),
    body: anonymousBody(context, node),
    span,
  };
}

function newArray(context: Context, node: Cst): NewArray {
  const element = type(context, optional(node, "primitiveType") ?? one(node, "classOrInterfaceType"));
  const rest =
    optional(node, "arrayCreationWithInitializerSuffix") ??
    one(node, "arrayCreationExpressionWithoutInitializerSuffix");
  const sized = all(optional(rest, "dimExprs"), "dimExpr");
  const whole = sized.reduce((inner) => arrayOf(inner, context.span(rest)), withDimensions(context, element, rest));
  const initializer = optional(rest, "arrayInitializer");
  return {
    kind: "newArray",
    // The grammar demands at least one pair of brackets.
    type: whole as ArrayTypeNode,
    dimensions: sized.map((dimension) => expressionIn(context, dimension)),
    initializer: initializer && arrayInitializer(context, initializer),
    span: context.span(node),
  };
}
