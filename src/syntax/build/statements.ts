import { badResource, misplacedBrackets, notAStatement } from "../../diagnostics/syntax.ts";
import type {
  Block,
  CatchClause,
  ExpressionStatement,
  For,
  ForEach,
  LocalDeclaration,
  Statement,
  Try,
} from "../ast.ts";
import { fail } from "../failure.ts";
import { all, chosen, type Cst, has, one, optional, unknownRule } from "../grammar/cst.ts";
import { words } from "../scan.ts";
import type { Span } from "../source.ts";
import type { Context } from "./context.ts";
import { classDeclaration } from "./declarations.ts";
import { expression, expressionIn, optionalExpressionIn } from "./expressions.ts";
import { modified } from "./modifiers.ts";
import { constructorCall, primary } from "./primaries.ts";
import { switchParts } from "./switches.ts";
import { namedType } from "./types.ts";
import { declaratorsOf, localDeclaration } from "./variables.ts";

const WRAPPERS = words("blockStatement statement statementWithoutTrailingSubstatement forStatement");
const STATEMENT_EXPRESSIONS = words("assign increment call new");

export function unwrap(node: Cst): Cst {
  while (WRAPPERS.has(node.name)) node = chosen(node);
  return node;
}

/** Reads a block or a constructor's body. Comments around its braces are left to what it is the body of. */
export function block(context: Context, node: Cst): Block {
  const statements = statementsIn(context, node);
  return { kind: "block", statements, closingComments: context.comments.before(node.last), span: context.span(node) };
}

export function statementsIn(context: Context, owner: Cst): Statement[] {
  return all(optional(owner, "blockStatements"), "blockStatement").map((node) =>
    context.placed(node, () => unplacedStatement(context, unwrap(node))),
  );
}

function body(context: Context, wrapper: Cst): Statement {
  const node = unwrap(wrapper);
  return node.name === "block" ? block(context, node) : context.placed(wrapper, () => unplacedStatement(context, node));
}

const bodyIn = (context: Context, owner: Cst): Statement => body(context, one(owner, "statement"));

export function unplacedStatement(context: Context, node: Cst): Statement {
  const span = context.span(node);
  switch (node.name) {
    case "expressionStatement": {
      const value = chosen(one(node, "statementExpression"));
      const whole = wholePrimary(value);
      return (whole && constructorCall(context, whole, span)) ?? expressionStatement(context, value, span);
    }
    case "localVariableDeclarationStatement":
      return { ...localVariables(context, one(node, "localVariableDeclaration")), span };
    case "classDeclaration":
    case "interfaceDeclaration":
      return { kind: "localClass", declaration: classDeclaration(context, node), span };
    case "block":
      return block(context, node);
    case "emptyStatement":
      return { kind: "empty", span };
    case "labeledStatement":
      return { kind: "labeled", label: context.name(node.first), body: bodyIn(context, node), span };
    case "ifStatement":
      return ifChain(context, node);
    case "whileStatement":
      return { kind: "while", condition: expressionIn(context, node), body: bodyIn(context, node), span };
    case "doStatement":
      return { kind: "do", body: bodyIn(context, node), condition: expressionIn(context, node), span };
    case "basicForStatement":
      return basicFor(context, node);
    case "enhancedForStatement":
      return forEach(context, node);
    case "switchStatement":
      return { kind: "switch", ...switchParts(context, node, "statement"), span };
    case "breakStatement":
      return { kind: "break", label: context.names(node).at(0), span };
    case "continueStatement":
      return { kind: "continue", label: context.names(node).at(0), span };
    case "returnStatement":
      return { kind: "return", value: optionalExpressionIn(context, node), span };
    case "yieldStatement":
      return { kind: "yield", value: expressionIn(context, node), span };
    case "throwStatement":
      return { kind: "throw", value: expressionIn(context, node), span };
    case "assertStatement": {
      const [condition, detail] = all(node, "expression").map((child) => expression(context, child));
      return { kind: "assert", condition, detail, span };
    }
    case "synchronizedStatement":
      return {
        kind: "synchronized",
        lock: expressionIn(context, node),
        body: block(context, one(node, "block")),
        span,
      };
    case "tryStatement":
      return tryStatement(context, optional(node, "tryWithResourcesStatement") ?? node);
    default:
      return unknownRule(node);
  }
}

/** The primary that an expression consists of, if it has no operator. */
function wholePrimary(value: Cst): Cst | undefined {
  const operators = optional(optional(value, "conditionalExpression"), "binaryExpression");
  const node = optional(optional(operators, "unaryExpression"), "primary");
  return node?.first === value.first && node.last === value.last ? node : undefined;
}

export function expressionStatement(context: Context, node: Cst, span: Span): ExpressionStatement {
  const value = expression(context, node);
  if (!STATEMENT_EXPRESSIONS.has(value.kind)) fail(notAStatement(value.span));
  return { kind: "expression", expression: value, span };
}

function localVariables(context: Context, node: Cst): LocalDeclaration {
  const bare = declaratorsOf(node).find(({ first, last }) => first === last && context.text(first) === "_");
  if (bare !== undefined) context.expected("'='", bare.last + 1);
  return localDeclaration(context, node);
}

/** Each `else if` is a sibling of the head. Comments around an `else` go into the branch that it begins. */
function ifChain(context: Context, head: Cst): Statement {
  const links = [head];
  for (let link = head.nextSibling; link !== undefined; link = link.nextSibling) links.push(link);
  const last = links[links.length - 1];
  const branches = links.map((link) => {
    const condition = expressionIn(context, link);
    if (link !== head) context.comments.carryFrom(link.first - 1);
    return { condition, whenTrue: bodyIn(context, link), span: context.span(link, last) };
  });
  const otherwise = all(last, "statement").at(1);
  if (otherwise !== undefined) context.comments.carryFrom(otherwise.first - 1);
  const [first, ...rest] = branches;
  const whenFalse = rest.reduceRight<Statement | undefined>(
    (inner, branch) => ({ kind: "if", ...branch, whenFalse: inner }),
    otherwise && body(context, otherwise),
  );
  return { kind: "if", ...first, whenFalse };
}

function statementList(context: Context, owner: Cst | undefined): ExpressionStatement[] {
  return all(optional(owner, "statementExpressionList"), "statementExpression").map((node) =>
    expressionStatement(context, chosen(node), context.span(node)),
  );
}

function basicFor(context: Context, node: Cst): For {
  const start = optional(node, "forInit");
  const declaration = optional(start, "localVariableDeclaration");
  return {
    kind: "for",
    initializers: declaration ? [localVariables(context, declaration)] : statementList(context, start),
    condition: optionalExpressionIn(context, node),
    updates: statementList(context, optional(node, "forUpdate")).map((update) => update.expression),
    body: bodyIn(context, node),
    span: context.span(node),
  };
}

function forEach(context: Context, node: Cst): ForEach {
  return {
    kind: "forEach",
    variable: localDeclaration(context, one(node, "localVariableDeclaration")),
    iterable: expressionIn(context, node),
    body: bodyIn(context, node),
    span: context.span(node),
  };
}

function tryStatement(context: Context, node: Cst): Try {
  const list = optional(optional(node, "resourceSpecification"), "resourceList");
  const finalizer = optional(node, "finally");
  return {
    kind: "try",
    resources: all(list, "resource").map((child) => resource(context, chosen(child))),
    body: block(context, one(node, "block")),
    catches: all(optional(node, "catches"), "catchClause").map((clause) => catchClause(context, clause)),
    finalizer: finalizer && clauseBlock(context, finalizer),
    span: context.span(node),
  };
}

/** The block of a `catch` or `finally`, which takes in the comments before its keyword. */
function clauseBlock(context: Context, clause: Cst): Block {
  context.comments.carryFrom(clause.first);
  return block(context, one(clause, "block"));
}

function resource(context: Context, node: Cst): LocalDeclaration | ExpressionStatement {
  const span = context.span(node);
  if (node.name === "localVariableDeclaration") {
    const declaration = localDeclaration(context, node);
    const { declarators } = declaration;
    return declarators.length === 1 && declarators[0].initializer ? declaration : fail(badResource(span));
  }
  const value = primary(context, chosen(node));
  const isVariable = value.kind === "identifier" || value.kind === "fieldAccess" || value.kind === "this";
  return isVariable ? { kind: "expression", expression: value, span } : fail(badResource(span));
}

function catchClause(context: Context, node: Cst): CatchClause {
  const parameter = one(node, "catchFormalParameter");
  const union = one(parameter, "catchType");
  const id = one(parameter, "variableDeclaratorId");
  if (has(id, "dims")) fail(misplacedBrackets(context.span(one(id, "dims"))));
  return {
    ...modified(context, parameter, "variableModifier"),
    types: [one(union, "unannClassType"), ...all(union, "classType")].map((child) => namedType(context, child)),
    name: context.name(id.first),
    body: clauseBlock(context, node),
    span: context.span(node),
  };
}
