/** Blocks and statements (JLS §14). */
import { duplicateDeclaration, misplaced, unknownLabel } from "../../diagnostics/java-names.ts";
import { incompatibleTypes, missingValue, unexpectedValue, wrongKindOfType } from "../../diagnostics/java-types.ts";
import type * as ast from "../../syntax/ast.ts";
import { SCRIPT } from "../../syntax/fragment/assemble.ts";
import type { Span } from "../../syntax/source.ts";
import { unreachable } from "../../unreachable.ts";
import { breaksOutOf, canCompleteNormally } from "../completion.ts";
import { localSymbol } from "../declare/members.ts";
import { SourceClass } from "../declare/source-class.ts";
import { declareLocals, findLink, withNames } from "../names/scope.ts";
import type { Scope } from "../names/scope.ts";
import { resolveType } from "../names/type-names.ts";
import { isUnknown, openPart, UNKNOWN } from "../presume/symbols.ts";
import type { LocalSymbol, Modifier } from "../symbols.ts";
import type { Block, CatchClause, Expression, For, Return, Statement, ValueJump } from "../tree.ts";
import { ERROR, VOID } from "../types.ts";
import type { JavaType } from "../types.ts";
import { isLooselyCompatible } from "../typing/conversions.ts";
import { asSuper, upperParts } from "../typing/hierarchy.ts";
import { lub, upwardProjection } from "../typing/lattice.ts";
import { showType } from "../typing/show.ts";
import { capture } from "../typing/subtyping.ts";
import { asArray } from "./arrays.ts";
import { checkLocalClass } from "./classes.ts";
import { assign, erroneous, isInDoubt } from "./convert.ts";
import { checkAs, checkCondition, checkStatementExpression, checkValue, operandOf } from "./expressions.ts";
import { checkResult, printAndReturn } from "./fragments.ts";
import { checkLocals } from "./locals.ts";
import { bindingsOf } from "./patterns.ts";
import { checkSwitch } from "./switches.ts";

export function checkBlock(scope: Scope, { statements, closingComments, span, trivia }: ast.Block): Block {
  return { kind: "block", statements: checkStatements(scope, statements).statements, closingComments, span, trivia };
}

/** Gives the scope after the last statement too. */
export function checkStatements(
  outer: Scope,
  nodes: readonly ast.Statement[],
): { statements: Statement[]; scope: Scope } {
  const statements: Statement[] = [];
  let scope = outer;
  for (const node of nodes) {
    if (node.kind === "localDeclaration") {
      const declared = checkLocals(scope, node);
      statements.push(...declared.statements);
      scope = declared.scope;
    } else if (node.kind === "localClass") {
      const symbol = new SourceClass(node.declaration, "local", scope);
      if (findLink(scope, symbol.name, "type")?.symbol.kind === "class") {
        scope.checker.report(duplicateDeclaration(symbol.span, "class", symbol.name));
      }
      statements.push({
        kind: "localClass",
        declaration: checkLocalClass(symbol),
        span: node.span,
        trivia: node.trivia,
      });
      scope = withNames(scope, [symbol]);
    } else {
      const statement = checkStatement(scope, node);
      statements.push(statement);
      scope = declareLocals(scope, bindingsAfter(statement));
    }
  }
  return { statements, scope };
}

/** The pattern bindings that a statement introduces into the rest of its block (JLS §6.3.2). */
function bindingsAfter(statement: Statement): LocalSymbol[] {
  switch (statement.kind) {
    case "if": {
      const { condition, whenTrue, whenFalse } = statement;
      if (bindingsOf(condition, true).length + bindingsOf(condition, false).length === 0) return [];
      const completesWhenTrue = canCompleteNormally(whenTrue);
      const completesWhenFalse = !whenFalse || canCompleteNormally(whenFalse);
      return completesWhenTrue === completesWhenFalse ? [] : bindingsOf(condition, completesWhenTrue);
    }
    case "while":
    case "do":
    case "for": {
      const bindings = statement.condition ? bindingsOf(statement.condition, false) : [];
      return bindings.length > 0 && breaksOutOf(statement.body) ? [] : bindings;
    }
    case "labeled":
      return bindingsAfter(statement.body);
    default:
      return [];
  }
}

const assuming = (scope: Scope, condition: Expression | undefined, outcome: boolean): Scope =>
  condition ? withNames(scope, bindingsOf(condition, outcome)) : scope;

const inLoop = (scope: Scope): Scope => ({ ...scope, jumps: { ...scope.jumps, canBreak: true, canContinue: true } });

function checkStatement(scope: Scope, node: ast.Statement): Statement {
  const { checker } = scope;
  const { span, trivia } = node;
  switch (node.kind) {
    case "block":
      return checkBlock(scope, node);
    case "empty":
      return { kind: "empty", span, trivia };
    case "expression":
      if (node.isResult) return checkResult(scope, node);
      return { kind: "expression", expression: checkStatementExpression(scope, node.expression), span, trivia };
    case "if": {
      const condition = checkCondition(scope, node.condition);
      const whenTrue = checkStatement(assuming(scope, condition, true), node.whenTrue);
      const whenFalse = node.whenFalse && checkStatement(assuming(scope, condition, false), node.whenFalse);
      return { kind: "if", condition, whenTrue, whenFalse, span, trivia };
    }
    case "while": {
      const condition = checkCondition(scope, node.condition);
      const body = checkStatement(inLoop(assuming(scope, condition, true)), node.body);
      return { kind: "while", condition, body, span, trivia };
    }
    case "do": {
      const body = checkStatement(inLoop(scope), node.body);
      return { kind: "do", body, condition: checkCondition(scope, node.condition), span, trivia };
    }
    case "for": {
      const { statements: initializers, scope: inner } = checkHeader(scope, node.initializers);
      const condition = node.condition && checkCondition(inner, node.condition);
      const looping = assuming(inner, condition, true);
      const body = checkStatement(inLoop(looping), node.body);
      const updates = node.updates.map((update) => checkStatementExpression(looping, update));
      return { kind: "for", initializers, condition, updates, body, span, trivia };
    }
    case "forEach":
      return checkForEach(scope, node);
    case "switch":
      return {
        kind: "switch",
        ...checkSwitch(scope, { ...scope, jumps: { ...scope.jumps, canBreak: true } }, node),
        span,
        trivia,
      };
    case "labeled":
      return checkLabeled(scope, node);
    case "break":
    case "continue":
      checkJump(scope, node);
      return { kind: node.kind, label: node.label?.text, span, trivia };
    case "return":
      return checkReturn(scope, node);
    case "yield": {
      const statement: ValueJump = { kind: "yield", value: erroneous(node.span), span, trivia };
      if (scope.yields) scope.yields.push({ span: node.span, operand: operandOf(scope, node.value), statement });
      else checker.report(misplaced(node.span, "yield", "in a switch expression"));
      return statement;
    }
    case "throw": {
      const value = assign(scope, checkValue(scope, node.value), checker.library.type("java.lang.Throwable"));
      return { kind: "throw", value, span, trivia };
    }
    case "try":
      return checkTry(scope, node);
    case "synchronized": {
      if (node.lock.kind === "this" && scope.currentClass?.isFragment)
        return { ...checkBlock(scope, node.body), span, trivia };
      const lock = checkValue(scope, node.lock);
      if (lock.type.kind === "primitive") checker.report(wrongKindOfType(lock.span, "an object", lock.type.name));
      return { kind: "synchronized", lock, body: checkBlock(scope, node.body), span, trivia };
    }
    case "assert": {
      const condition = checkCondition(scope, node.condition);
      return { kind: "assert", condition, detail: node.detail && checkValue(scope, node.detail), span, trivia };
    }
    case "constructorCall":
      checker.report(
        misplaced(node.span, `${node.target}(...)`, "once in a constructor, at the top level of its body"),
      );
      return { kind: "empty", span, trivia };
    case "localDeclaration":
    case "localClass":
      checker.report(misplaced(node.span, "A declaration", "in a block"));
      return { kind: "empty", span, trivia };
    default:
      return unreachable(node);
  }
}

/** The initializers of a `for`, or the resources of a `try`. */
function checkHeader(
  outer: Scope,
  nodes: ast.For["initializers"],
  ...implied: readonly Modifier[]
): { statements: For["initializers"]; scope: Scope } {
  let scope = outer;
  const statements = nodes.flatMap((node): For["initializers"] => {
    if (node.kind === "expression") return [{ ...node, expression: checkStatementExpression(scope, node.expression) }];
    const declared = checkLocals(scope, node, ...implied);
    scope = declared.scope;
    return declared.statements;
  });
  return { statements, scope };
}

function requireFit(scope: Scope, span: Span, type: JavaType, expected: JavaType): void {
  if (isLooselyCompatible(scope.checker.library, type, expected) || isInDoubt(type)) return;
  scope.checker.report(incompatibleTypes(span, showType(type), showType(expected)));
}

function elementTypeOf({ checker }: Scope, { type, span }: Expression): JavaType {
  const array = asArray(type);
  if (array) return array.element;
  const iterable = checker.library.classNamed("java.lang.Iterable");
  const view = upperParts(type)
    .flatMap((part) => asSuper(capture(part), iterable) ?? [])
    .at(0);
  if (!view && openPart(type)) return UNKNOWN;
  if (!view && !isInDoubt(type)) checker.report(wrongKindOfType(span, "an array or an Iterable", showType(type)));
  const element = view ? view.args.at(0) : ERROR;
  return (element?.kind === "wildcard" ? element.upper : element) ?? checker.library.object;
}

function checkForEach(scope: Scope, node: ast.ForEach): Statement {
  const iterable = checkValue(scope, node.iterable);
  const element = elementTypeOf(scope, iterable);
  const elementType = upwardProjection(element);
  const [{ name, type }] = node.variable.declarators;
  const variable = localSymbol(scope, node.variable, name, type ? resolveType(scope, type) : elementType);
  if (type) requireFit(scope, type.span, element, variable.type);
  const body = checkStatement(inLoop(declareLocals(scope, [variable])), node.body);
  const given = isUnknown(elementType) ? variable.type : elementType;
  return { kind: "forEach", variable, iterable, elementType: given, body, span: node.span, trivia: node.trivia };
}

function isLoop(node: ast.Statement): boolean {
  if (node.kind === "labeled") return isLoop(node.body);
  return node.kind === "while" || node.kind === "do" || node.kind === "for" || node.kind === "forEach";
}

function checkLabeled(scope: Scope, { label, body, span, trivia }: ast.Labeled): Statement {
  const outer = scope.jumps?.labels ?? [];
  if (outer.some(({ name }) => name === label.text))
    scope.checker.report(duplicateDeclaration(label.span, "label", label.text));
  const jumps = { ...scope.jumps, labels: [...outer, { name: label.text, isLoop: isLoop(body) }] };
  return { kind: "labeled", label: label.text, body: checkStatement({ ...scope, jumps }, body), span, trivia };
}

function checkJump({ checker, jumps }: Scope, { kind, label, span }: ast.Jump): void {
  const labels = jumps?.labels ?? [];
  const target = labels.find(({ name }) => name === label?.text);
  if (label && !target) {
    checker.report(
      unknownLabel(
        label.span,
        label.text,
        labels.map(({ name }) => name),
      ),
    );
  } else if (kind === "continue" ? !(target?.isLoop ?? jumps?.canContinue) : !target && !jumps?.canBreak) {
    checker.report(misplaced(span, kind, kind === "break" ? "in a loop or a switch statement" : "in a loop"));
  }
}

function checkReturn(scope: Scope, { value, span, trivia }: ast.Return): Statement {
  const { checker, returns } = scope;
  const statement: Return = { kind: "return", span, trivia, value: undefined };
  if (!returns) {
    checker.report(
      misplaced(span, "return", "in a method, a lambda or the end of a constructor, outside any switch expression"),
    );
  } else if ("pending" in returns) {
    returns.pending.push({ span, operand: value && operandOf(scope, value), statement });
  } else if (returns.found) {
    if (value) returns.found.push(checkValue(scope, value).type);
  } else if (
    value &&
    returns.type === VOID &&
    scope.method?.name === SCRIPT &&
    scope.currentClass?.node.fragment?.isRun
  ) {
    return printAndReturn(scope, value, statement);
  } else if (!value) {
    if (returns.type !== VOID) checker.report(missingValue(span, `a value of type ${showType(returns.type)}`));
  } else if (returns.type === VOID) {
    checker.report(unexpectedValue(value.span));
  } else {
    return { kind: "return", span, trivia, value: checkAs(scope, value, returns.type) };
  }
  return statement;
}

function checkTry(scope: Scope, node: ast.Try): Statement {
  const { statements: resources, scope: inner } = checkHeader(scope, node.resources, "final");
  for (const resource of resources) {
    const { type } = resource.kind === "declare" ? resource.symbol : resource.expression;
    requireFit(scope, resource.span, type, scope.checker.library.type("java.lang.AutoCloseable"));
  }
  const body = checkBlock(inner, node.body);
  const catches = node.catches.map((clause) => checkCatch(scope, clause));
  const finalizer = node.finalizer && checkBlock(scope, node.finalizer);
  return { kind: "try", resources, body, catches, finalizer, span: node.span, trivia: node.trivia };
}

function checkCatch(scope: Scope, node: ast.CatchClause): CatchClause {
  const { library } = scope.checker;
  const types = node.types.map((each) => {
    const type = resolveType(scope, each);
    requireFit(scope, each.span, type, library.type("java.lang.Throwable"));
    return type.kind === "primitive" ? ERROR : type;
  });
  const implied: Modifier[] = types.length > 1 ? ["final"] : [];
  const parameter = localSymbol(scope, node, node.name, lub(library, types), ...implied);
  const body = checkBlock(declareLocals(scope, [parameter]), node.body);
  return {
    parameter,
    types,
    typeSpans: node.types.map(({ span }) => span),
    body,
    span: node.span,
    trivia: node.trivia,
  };
}
