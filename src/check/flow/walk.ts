/** What the flow rules share about the shape of the typed tree. */
import type { Span } from "../../syntax/source.ts";
import { unreachable } from "../../unreachable.ts";
import type { ClassDeclaration, Expression, Member, MethodDeclaration, Statement } from "../tree.ts";

export type Node = Expression | Statement;

type Visit = (node: Node) => void;

/** In the order of evaluation. The members of a class are not children. */
export function forEachChild(node: Node, visit: Visit): void {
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
      return;
    case "field":
      return visitSome(visit, node.target);
    case "call":
      visitSome(visit, node.target);
      return visitAll(visit, node.args);
    case "new":
    case "constructorCall":
      visitSome(visit, node.outer);
      return visitAll(visit, node.args);
    case "element":
      return visitSome(visit, node.array, node.index);
    case "arrayLength":
    case "arrayClone":
      return visit(node.array);
    case "newArray":
      return visitAll(visit, node.elements ?? node.dimensions);
    case "unary":
    case "convert":
    case "cast":
    case "instanceof":
      return visit(node.operand);
    case "binary":
      visit(node.left);
      return visit(node.right);
    case "concat":
      return visitAll(visit, node.parts);
    case "assign":
    case "compound":
      return visitSome(visit, node.target, node.value);
    case "increment":
      return visit(node.target);
    case "conditional":
    case "if":
      return visitSome(visit, node.condition, node.whenTrue, node.whenFalse);
    case "lambda":
      return visitSome(visit, node.bound?.value, node.body);
    case "switch":
    case "switchExpression":
      visit(node.selector);
      for (const { guard, body } of node.cases) {
        visitSome(visit, guard);
        visitAll(visit, body);
      }
      return;
    case "synthetic":
      return visitAll(visit, node.operands);
    case "block":
      return visitAll(visit, node.statements);
    case "declare":
      return visitSome(visit, node.initializer);
    case "expression":
      return visit(node.expression);
    case "while":
      return visitSome(visit, node.condition, node.body);
    case "do":
      return visitSome(visit, node.body, node.condition);
    case "for":
      visitAll(visit, node.initializers);
      visitSome(visit, node.condition, node.body);
      return visitAll(visit, node.updates);
    case "forEach":
      return visitSome(visit, node.iterable, node.body);
    case "labeled":
      return visit(node.body);
    case "return":
    case "yield":
    case "throw":
      return visitSome(visit, node.value);
    case "try":
      visitAll(visit, node.resources);
      visit(node.body);
      for (const { body } of node.catches) visit(body);
      return visitSome(visit, node.finalizer);
    case "synchronized":
      return visitSome(visit, node.lock, node.body);
    case "assert":
      return visitSome(visit, node.condition, node.detail);
    default:
      return unreachable(node);
  }
}

function visitSome(visit: Visit, first: Node | undefined, second?: Node, third?: Node): void {
  if (first) visit(first);
  if (second) visit(second);
  if (third) visit(third);
}

function visitAll(visit: Visit, nodes: readonly Node[]): void {
  for (let index = 0; index < nodes.length; index++) visit(nodes[index]);
}

/** The node, and then all that is inside it. The members of a class are not. */
export function forEachNode(root: Node, enter: Visit): void {
  const visit = (node: Node): void => {
    enter(node);
    forEachChild(node, visit);
  };
  visit(root);
}

export function contains(root: Node, test: (node: Node) => boolean): boolean {
  let isFound = false;
  forEachNode(root, (node) => void (isFound ||= test(node)));
  return isFound;
}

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
