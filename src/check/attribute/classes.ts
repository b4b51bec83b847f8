/** The bodies of a class's members, written and implicit. */
import { compilerFailure } from "../../diagnostics/keep-going.ts";
import type * as ast from "../../syntax/ast.ts";
import { SCRIPT } from "../../syntax/fragment/assemble.ts";
import type { Span } from "../../syntax/source.ts";
import type { Entry, FieldEntry, ImplicitEntry, MethodEntry } from "../declare/members.ts";
import type { SourceClass } from "../declare/source-class.ts";
import { declareLocals } from "../names/scope.ts";
import type { Scope } from "../names/scope.ts";
import type { FieldSymbol, LocalSymbol } from "../symbols.ts";
import type { Block, ClassDeclaration, FieldAccess, Member, Statement } from "../tree.ts";
import { VOID } from "../types.ts";
import { isStatic } from "../typing/members.ts";
import { checkInitializer } from "./arrays.ts";
import { checkConstructorCall, checkEnumConstant } from "./creation.ts";
import { scriptResult } from "./fragments.ts";
import { thisOf } from "./instances.ts";
import { checkBlock, checkStatements } from "./statements.ts";
import { localAccess } from "./variables.ts";

export function checkClass(symbol: SourceClass): ClassDeclaration {
  const { span, trivia, body } = symbol.node;
  const members = symbol.members.entries.map((entry) => checkOrGiveUp(symbol, entry));
  return { kind: "classDeclaration", symbol, members, closingComments: body.closingComments, span, trivia };
}

export function checkLocalClass(symbol: SourceClass): ClassDeclaration {
  symbol.outerScope.checker.findings.classes.push(symbol);
  symbol.complete();
  return checkClass(symbol);
}

function checkOrGiveUp(owner: SourceClass, entry: Entry): Member {
  const { checker } = owner.outerScope;
  const { findings, keepsGoing } = checker;
  if (!keepsGoing || (entry.kind !== "method" && entry.kind !== "field")) return checkMember(owner, entry);
  try {
    return checkMember(owner, entry);
  } catch (failure) {
    const { span, trivia } = entry.kind === "method" ? entry.node : entry.place;
    checker.findings = findings;
    checker.report(compilerFailure(entry.symbol.span ?? span, failure));
    return entry.kind === "method"
      ? { kind: "methodDeclaration", symbol: entry.symbol, parameters: entry.parameters, span, trivia }
      : { kind: "fieldDeclaration", symbol: entry.symbol, span, trivia };
  }
}

function checkMember(owner: SourceClass, entry: Entry): Member {
  switch (entry.kind) {
    case "class":
      return checkClass(entry.symbol);
    case "field":
      return checkField(owner, entry);
    case "method":
      return checkMethod(owner, entry);
    case "implicit": {
      const { symbol, parameters } = entry;
      const span = symbol.span ?? owner.span;
      const statements = implicitStatements(owner, entry, span);
      const body: Block | undefined = statements && { kind: "block", statements, span };
      return { kind: "methodDeclaration", symbol, parameters, body, isImplicit: true, span };
    }
    case "initializer": {
      const { node } = entry;
      return { ...node, body: checkBlock(owner.bodyScope(node.isStatic ? "none" : "ready"), node.body) };
    }
  }
}

function checkField(owner: SourceClass, { symbol, place, initializer: node }: FieldEntry): Member {
  const scope = owner.bodyScope(isStatic(symbol) ? "none" : "ready");
  const initializer =
    node?.kind === "enumConstant"
      ? checkEnumConstant(scope, owner, node)
      : node && checkInitializer(scope, node, symbol.type);
  return { kind: "fieldDeclaration", symbol, initializer, span: place.span, trivia: place.trivia };
}

function checkMethod(owner: SourceClass, { symbol, node, parameters, scope: outer }: MethodEntry): Member {
  if (symbol.name === SCRIPT) Object.assign(symbol, { returnType: scriptResult(outer, node.body!) });
  const scope = declareLocals({ ...outer, returns: { type: symbol.returnType } }, parameters);
  const body =
    node.kind === "method"
      ? node.body && checkBlock(scope, node.body)
      : checkConstructorBody(scope, owner, node, parameters);
  return { kind: "methodDeclaration", symbol, parameters, body, span: node.span, trivia: node.trivia };
}

const implicitSuperCall = (span: Span): ast.ConstructorCall => ({
  kind: "constructorCall",
  target: "super",
  typeArguments: [],
  args: [],
  span,
});

/** A prologue, in which `this` cannot be used, then the constructor call, then the rest (JLS §8.8.7). */
function checkConstructorBody(
  scope: Scope,
  owner: SourceClass,
  node: ast.ConstructorDeclaration,
  parameters: readonly LocalSymbol[],
): Block {
  const { statements: nodes, closingComments, span, trivia } = node.body;
  const written = nodes.find((statement) => statement.kind === "constructorCall");
  const position = written ? nodes.indexOf(written) : -1;
  const early: Scope = { ...scope, instance: "early", returns: undefined };
  const prologue = checkStatements(early, nodes.slice(0, Math.max(position, 0)));
  const call = checkConstructorCall(prologue.scope, owner, written ?? implicitSuperCall(node.name.span));
  const returns = node.isCompact ? undefined : { type: VOID };
  const epilogue = checkStatements({ ...prologue.scope, instance: "ready", returns }, nodes.slice(position + 1));
  const assignments = node.isCompact ? assignComponents(owner, parameters, node.name.span) : [];
  const statements = [...prologue.statements, call, ...epilogue.statements, ...assignments];
  return { kind: "block", statements, closingComments, span, trivia };
}

const ownField = (symbol: FieldSymbol, span: Span): FieldAccess => ({
  kind: "field",
  target: thisOf(symbol.owner, span),
  symbol,
  type: symbol.type,
  span,
});

const assignComponents = (owner: SourceClass, parameters: readonly LocalSymbol[], span: Span): Statement[] =>
  owner.recordComponents.map((field, index) => {
    const value = localAccess(parameters[index], span);
    return {
      kind: "expression",
      expression: { kind: "assign", target: ownField(field, span), value, type: field.type, span },
      span,
    };
  });

function implicitStatements(
  owner: SourceClass,
  { symbol, parameters }: ImplicitEntry,
  span: Span,
): Statement[] | undefined {
  if (symbol.name !== "<init>") {
    const component = parameters.length === 0 && owner.recordComponents.find(({ name }) => name === symbol.name);
    return component ? [{ kind: "return", value: ownField(component, span), span }] : undefined;
  }
  if (!owner.anonymousHeader) {
    const call = checkConstructorCall(owner.bodyScope("early"), owner, implicitSuperCall(span));
    return [call, ...assignComponents(owner, parameters, span)];
  }
  const { superConstructor: method, typeArguments, parameterTypes } = owner.anonymousHeader;
  const args = parameters.map((parameter) => localAccess(parameter, span));
  return method && [{ kind: "constructorCall", target: "super", method, typeArguments, parameterTypes, args, span }];
}
