/** Constructor cycles (JLS §8.8.7), and the constructors of enums (§8.9.2) and records (§8.10.4). */
import { constructorCycle, illegalCanonicalConstructor, mustDelegate } from "../../diagnostics/java-declarations.ts";
import { misplaced, usedBeforeSuper } from "../../diagnostics/java-names.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Checker } from "../checker.ts";
import type { MethodEntry } from "../declare/members.ts";
import type { SourceClass } from "../declare/source-class.ts";
import { forEachNode, type Node } from "../flow/walk.ts";
import type { FieldSymbol, MethodSymbol } from "../symbols.ts";
import type { ClassDeclaration, ConstructorCall } from "../tree.ts";
import { erase } from "../types.ts";
import { showMethod } from "../typing/show.ts";
import { isErroneous } from "../typing/substitution.ts";
import { areSameTypes } from "../typing/subtyping.ts";
import { writtenMethods } from "./members.ts";
import { accessOf, accessRank } from "./overriding.ts";

export function checkConstructors(checker: Checker, owner: SourceClass, declaration: ClassDeclaration): void {
  for (const entry of writtenMethods(owner)) {
    const { node } = entry;
    if (node.kind !== "constructor") continue;
    const call = node.body.statements.find((statement) => statement.kind === "constructorCall");
    if (owner.form === "record") checkRecordConstructor(checker, owner, entry, call);
    if (owner.form === "enum" && call?.target === "super") {
      checker.report(misplaced(call.span, "super(...)", "in a class that is not an enum"));
    }
    if (owner.node.isImplicit) checker.report(misplaced(node.name.span, "A constructor", "in a named class"));
  }
  checkCycles(checker, declaration);
  checkEarlyAssignments(checker, declaration);
}

function checkRecordConstructor(
  checker: Checker,
  owner: SourceClass,
  entry: MethodEntry,
  call: ast.ConstructorCall | undefined,
): void {
  const { symbol, parameters } = entry;
  const { span } = entry.node.name;
  const components = owner.recordComponents;
  const types = components.map(({ type }) => type);
  if ([...types, ...symbol.parameterTypes].some(isErroneous)) return;
  if (!areSameTypes(symbol.parameterTypes.map(erase), types.map(erase))) {
    if (call?.target !== "this") checker.report(mustDelegate(span));
    return;
  }
  const refuse = (fault: string, hint: string, place = span): void =>
    checker.report(illegalCanonicalConstructor(place, fault, hint));
  if (accessRank(symbol) < accessRank(owner)) {
    const access = accessOf(owner);
    refuse("cannot have less access than the record", access === "package" ? "Remove private." : `Make it ${access}.`);
  } else if (symbol.typeParameters.length > 0) {
    refuse("cannot be generic", "Remove its type parameters.");
  } else if (symbol.thrownTypes.length > 0) {
    refuse("cannot have a throws clause", "Throw an unchecked exception.");
  } else if (
    !areSameTypes(symbol.parameterTypes, types) ||
    symbol.isVarargs !== !!owner.node.components.at(-1)?.isVarargs ||
    parameters.some(({ name }, i) => name !== components[i].name)
  ) {
    refuse("must repeat the names and types of the components", "Copy them from the record's header.");
  } else if (call) {
    refuse(`cannot call ${call.target}(...)`, "Remove the call.", call.span);
  }
}

function checkCycles(checker: Checker, { members }: ClassDeclaration): void {
  const calls = new Map<MethodSymbol, ConstructorCall>();
  for (const member of members) {
    if (member.kind !== "methodDeclaration" || member.symbol.name !== "<init>") continue;
    const call = member.body?.statements.find((statement) => statement.kind === "constructorCall");
    if (call?.target === "this") calls.set(member.symbol, call);
  }
  for (const start of calls.keys()) {
    const path = new Set([start]);
    let call = calls.get(start);
    for (; call && !path.has(call.method); call = calls.get(call.method)) path.add(call.method);
    if (call) checker.report(constructorCycle(call.span, showMethod(call.method)));
    for (const constructor of path) calls.delete(constructor);
  }
}

/** A prologue may assign a field only if that has no initializer, and not from inside a lambda (JLS §6.5.6.1). */
function checkEarlyAssignments(checker: Checker, { symbol: owner, members }: ClassDeclaration): void {
  const refuse = (root: Node, isRefused: (field: FieldSymbol) => boolean): void =>
    forEachNode(root, (node) => {
      if (node.kind !== "assign" || node.target.kind !== "field" || node.target.target?.kind !== "this") return;
      const { symbol, span, target } = node.target;
      if (target.of === owner && isRefused(symbol)) checker.report(usedBeforeSuper(span, symbol.name));
    });
  const hasInitializer = (field: FieldSymbol): boolean =>
    members.some((each) => each.kind === "fieldDeclaration" && each.symbol === field && each.initializer);

  for (const member of members) {
    if (member.kind !== "methodDeclaration" || member.symbol.name !== "<init>" || !member.body) continue;
    const { statements } = member.body;
    for (const statement of statements.slice(0, statements.findIndex(({ kind }) => kind === "constructorCall") + 1)) {
      refuse(statement, hasInitializer);
      forEachNode(statement, (node) => node.kind === "lambda" && refuse(node, () => true));
    }
  }
}
