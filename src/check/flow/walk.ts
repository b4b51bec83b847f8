/** What the flow rules share about the shape of the typed tree. */
import type { Span } from "../../syntax/source.ts";
import { unreachable } from "../../unreachable.ts";
import type { ClassDeclaration, Expression, Member, MethodDeclaration, Statement } from "../tree.ts";

export type Node = Expression | Statement;

/** In the order of evaluation. The members of a class are not children. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const child of childrenOf(node)) if (child) visit(child);
}

const NONE: readonly Node[] = [];

function childrenOf(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case "literal":
    case "local":
    case "this":
    case "classLiteral":
    case "erroneous":
    case "break":
    case "continue":
    case "localClass":
    case "empty":
      return NONE;
    case "field":
      return [node.target];
    case "element":
      return [node.array, node.index];
    case "arrayLength":
    case "arrayClone":
      return [node.array];
    case "call":
      return [node.target, ...node.args];
    case "new":
    case "constructorCall":
      return [node.outer, ...node.args];
    case "newArray":
      return node.elements ?? node.dimensions;
    case "unary":
    case "convert":
    case "cast":
    case "instanceof":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "concat":
      return node.parts;
    case "assign":
    case "compound":
      return [node.target, node.value];
    case "increment":
      return [node.target];
    case "conditional":
    case "if":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "lambda":
      return [node.bound?.value, node.body];
    case "switch":
    case "switchExpression":
      return [node.selector, ...node.cases.flatMap(({ guard, body }) => [guard, ...body])];
    case "synthetic":
      return node.operands;
    case "block":
      return node.statements;
    case "declare":
      return [node.initializer];
    case "expression":
      return [node.expression];
    case "while":
      return [node.condition, node.body];
    case "do":
      return [node.body, node.condition];
    case "for":
      return [...node.initializers, node.condition, node.body, ...node.updates];
    case "forEach":
      return [node.iterable, node.body];
    case "labeled":
      return [node.body];
    case "return":
    case "yield":
    case "throw":
      return [node.value];
    case "try":
      return [...node.resources, node.body, ...node.catches.map(({ body }) => body), node.finalizer];
    case "synchronized":
      return [node.lock, node.body];
    case "assert":
      return [node.condition, node.detail];
    default:
      return unreachable(node);
  }
}

export const contains = (node: Node, test: (node: Node) => boolean): boolean =>
  test(node) || childrenOf(node).some((child) => child && contains(child, test));

export const classDeclaredBy = (node: Node): ClassDeclaration | undefined =>
  node.kind === "localClass" ? node.declaration : node.kind === "new" ? node.body : undefined;

export const codeOf = (member: Member): Node | undefined =>
  member.kind === "classDeclaration"
    ? undefined
    : member.kind === "fieldDeclaration"
      ? member.initializer
      : member.body;

export const isConstructor = (member: Member): member is MethodDeclaration =>
  member.kind === "methodDeclaration" && member.symbol.name === "<init>";

/** The fields and initializer blocks that run for the class, or for each instance. */
export const initializersOf = ({ members }: ClassDeclaration, isStatic: boolean): Member[] =>
  members.filter((member) =>
    member.kind === "initializer"
      ? member.isStatic === isStatic
      : member.kind === "fieldDeclaration" && member.symbol.modifiers.has("static") === isStatic,
  );

/** A compact or implicit canonical constructor, whose parameters are declared by the record's header. */
export const assignsComponents = ({ symbol: { owner }, parameters }: MethodDeclaration): boolean =>
  owner.form === "record" && parameters.length > 0 && parameters[0].span === owner.recordComponents.at(0)?.span;

/** The body without the field assignments that end a compact constructor. */
export function writtenStatements(method: MethodDeclaration): readonly Statement[] {
  const statements = method.body?.statements ?? [];
  return assignsComponents(method) ? statements.slice(0, -method.parameters.length) : statements;
}

export const firstCharacter = (span: Span): Span => ({ ...span, end: span.start + 1 });

export const lastCharacter = (span: Span): Span => ({ ...span, start: span.end - 1 });
