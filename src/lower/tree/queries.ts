/** Small questions about the typed tree. */
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { isClassNamed, type JavaType } from "../../check/types.ts";
import { SCRIPT } from "../../syntax/fragment/assemble.ts";
import { nodesIn } from "./outline.ts";
import { contains, visit, type Node } from "./walk.ts";

/** The method that holds a fragment's statements. */
export const scriptOf = ({ symbol, members }: java.ClassDeclaration): java.MethodDeclaration | undefined =>
  symbol.isFragment
    ? members.filter((member) => member.kind === "methodDeclaration").find((each) => each.symbol.name === SCRIPT)
    : undefined;

/** The `args` that a fragment uses without declaring it. */
export const isImpliedArguments = ({ owner, span }: FieldSymbol): boolean =>
  !!owner.isFragment && span?.start === span?.end;

export const isStatic = (symbol: FieldSymbol | MethodSymbol): boolean => symbol.modifiers.has("static");

export const isPrivate = (symbol: FieldSymbol | MethodSymbol): boolean => symbol.modifiers.has("private");

export const isInterface = (symbol: ClassSymbol): boolean =>
  symbol.form === "interface" || symbol.form === "annotation";

export const isString = (type: JavaType): boolean => isClassNamed(type, "java.lang.String");

export const isObject = (type: JavaType): boolean => isClassNamed(type, "java.lang.Object");

export const isReference = (type: JavaType): boolean => type.kind !== "primitive" && type.kind !== "void";

export const isNullLiteral = (e: java.Expression): boolean => e.kind === "literal" && e.constant === undefined;

export const isConstructor = (member: java.Member): member is java.MethodDeclaration =>
  member.kind === "methodDeclaration" && member.symbol.name === "<init>";

export const constructorsOf = (declaration: java.ClassDeclaration): java.MethodDeclaration[] =>
  declaration.members.filter(isConstructor);

export function isStaticMember(member: java.Member): boolean {
  return member.kind === "initializer" ? member.isStatic : member.symbol.modifiers.has("static");
}

/** A field or initializer block, which runs as part of initialization. */
export type InitializerPart = java.FieldDeclaration | java.Initializer;

export function initializerParts(declaration: java.ClassDeclaration, side: "static" | "instance"): InitializerPart[] {
  return declaration.members.filter(
    (member): member is InitializerPart =>
      (member.kind === "fieldDeclaration" || member.kind === "initializer") &&
      isStaticMember(member) === (side === "static"),
  );
}

/** A constructor's body around its `this(...)` or `super(...)`. */
export interface ConstructorParts {
  readonly prologue: readonly java.Statement[];
  readonly call: java.ConstructorCall;
  readonly epilogue: readonly java.Statement[];
}

export function splitConstructor(constructor: java.MethodDeclaration): ConstructorParts {
  const { statements } = constructor.body!;
  const at = statements.findIndex((statement) => statement.kind === "constructorCall");
  const call = statements[at] as java.ConstructorCall;
  return { prologue: statements.slice(0, at), call, epilogue: statements.slice(at + 1) };
}

export function joinConstructor(constructor: java.MethodDeclaration, parts: ConstructorParts): java.MethodDeclaration {
  const statements = [...parts.prologue, parts.call, ...parts.epilogue];
  return { ...constructor, body: { ...constructor.body!, statements } };
}

export const directSupertypes = (symbol: ClassSymbol): ClassSymbol[] =>
  [...(symbol.superclass ? [symbol.superclass] : []), ...symbol.interfaces].map((type) => type.symbol);

/** The variable that a node assigns, if it is an assignment of any kind. */
export function assignedVariable(node: Node): java.Variable | undefined {
  return node.kind === "assign" || node.kind === "compound" || node.kind === "increment" ? node.target : undefined;
}

export function assignedLocals(root: Node): Set<LocalSymbol> {
  const assigned = new Set<LocalSymbol>();
  visit(root, (node) => {
    const target = assignedVariable(node);
    if (target?.kind === "local") assigned.add(target.symbol);
  });
  return assigned;
}

/** `assignedLocals` for the whole code of a member. */
export function localsAssignedIn(code: Node): Set<LocalSymbol> {
  const assigned = new Set<LocalSymbol>();
  for (const { target } of nodesIn(code, "assign", "compound", "increment"))
    if (target.kind === "local") assigned.add(target.symbol);
  return assigned;
}

export const readsLocal = (root: Node, symbol: LocalSymbol): boolean =>
  contains(root, (node) => node.kind === "local" && node.symbol === symbol);

/** Whether evaluating it twice, or not at all, could be told from evaluating it once, exceptions aside. */
export function hasEffects(root: java.Expression): boolean {
  let found = false;
  visit(root, (node) => {
    found ||= isEffect(node);
    return !found && node.kind !== "lambda";
  });
  return found;
}

function isEffect(node: Node): boolean {
  if (node.kind === "synthetic") return node.form === "immediate" || node.form === "suspend";
  if (node.kind === "concat") return node.parts.some(({ type }) => isReference(type) && !isString(type));
  if (node.kind === "lambda") return node.bound !== undefined && hasEffects(node.bound.value);
  return node.kind === "call" || node.kind === "new" || node.kind === "switchExpression" || !!assignedVariable(node);
}

/** Whether it neither has effects nor can throw. */
export function isInert(e: java.Expression): boolean {
  if (e.constant !== undefined) return true;
  switch (e.kind) {
    case "literal":
    case "local":
    case "this":
      return true;
    case "field":
      return e.target?.kind === "this";
    case "unary":
    case "instanceof":
      return isInert(e.operand);
    case "convert":
      return e.conversion !== "unbox" && isInert(e.operand);
    case "binary":
      return e.operator !== "/" && e.operator !== "%" && isInert(e.left) && isInert(e.right);
    default:
      return false;
  }
}

/** Whether it is non-null whatever any caller does. */
export function isNeverNull(e: java.Expression): boolean {
  if (e.constant !== undefined) return true;
  if (e.kind === "field") return e.symbol.isEnumConstant || (e.symbol.owner.origin === "jdk" && isStatic(e.symbol));
  return ["this", "new", "newArray", "concat", "classLiteral", "lambda"].includes(e.kind);
}

/** Whether a `break` inside `body` leaves the loop or switch whose body it is. */
export function breaksOut(body: readonly Node[]): boolean {
  let found = false;
  for (const root of body) {
    visit(root, (node) => {
      found ||= node.kind === "break" && node.label === undefined;
      return !isBreakTarget(node) && node.kind !== "lambda";
    });
  }
  return found;
}

export const isLoop = (node: Node): node is java.While | java.For | java.ForEach =>
  node.kind === "while" || node.kind === "do" || node.kind === "for" || node.kind === "forEach";

export const isBreakTarget = (node: Node): boolean => isLoop(node) || node.kind === "switch";
