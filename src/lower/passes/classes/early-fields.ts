/** Fields that hold a value before the superclass's constructor runs (JLS §8.8.7, §12.5). */
import type { FieldSymbol, LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { VOID } from "../../../check/types.ts";
import { declare, defaultValue, evaluate, newLocal, read } from "../../tree/build.ts";
import { assignedLocals, hasEffects, isInert, splitConstructor, type ConstructorParts } from "../../tree/queries.ts";
import { operation, runtimeCall, typed, type Operation } from "../../tree/synthetic.ts";
import { contains, rewrite, visit, type Node } from "../../tree/walk.ts";

/** The locals that take the place of fields until there is an object. The constructors of a class share them. */
export type StandIns = ReadonlyMap<FieldSymbol, LocalSymbol>;

export const isOwnField = (node: Node): node is java.FieldAccess =>
  node.kind === "field" && node.target?.kind === "this";

export function findStandIns(
  constructors: readonly java.MethodDeclaration[],
  captures: readonly FieldSymbol[],
): StandIns {
  const standIns = new Map<FieldSymbol, LocalSymbol>();
  for (const { prologue, call } of constructors.map(splitConstructor)) {
    for (const statement of [...prologue, call]) {
      visit(statement, (node) => {
        if (!isOwnField(node) || captures.includes(node.symbol)) return;
        standIns.set(node.symbol, newLocal(node.symbol.name, node.type));
      });
    }
  }
  return standIns;
}

/** A constructor that calls `this(...)`, assigning stand-ins in place of fields. */
export function delegateWith(standIns: StandIns, parts: ConstructorParts): ConstructorParts {
  const { prologue, call } = parts;
  if (![...prologue, call].some((statement) => contains(statement, isOwnField))) return parts;
  return {
    ...parts,
    prologue: [...declarations(standIns, call), ...prologue.map((statement) => replaceFields(statement, standIns))],
    call: replaceFields(call, standIns),
  };
}

/** A constructor that calls `super(...)`, handing up every field's first value. `captured` has those of the captures. */
export function handUp(
  fields: readonly java.FieldDeclaration[],
  captured: readonly java.Expression[],
  standIns: StandIns,
  parts: ConstructorParts,
): ConstructorParts {
  const { span } = fields[0];
  const values = fields.map(({ symbol, isCapture, initializer }, i) => {
    if (isCapture) return captured[i];
    if (standIns.has(symbol)) return read(standIns.get(symbol)!, span);
    return symbol.constant === undefined ? defaultValue(symbol.type, span) : initializer!;
  });
  const origin = typed(VOID, { span });
  const object: Operation = { ...operation("fields", "", values, origin), fields: fields.map(({ symbol }) => symbol) };
  const { evaluations, call } = evaluateArgumentsFirst(replaceFields(parts.call, standIns));
  const prologue = [
    ...declarations(standIns, call),
    ...parts.prologue.map((statement) => replaceFields(statement, standIns)),
    ...evaluations,
    evaluate(runtimeCall("early", [operation("keyword", "new.target", [], origin), object], origin)),
  ];
  return { ...parts, prologue, call };
}

function declarations(standIns: StandIns, { span }: Node): java.LocalDeclaration[] {
  return [...standIns.values()].map((local) => ({
    ...declare(local, defaultValue(local.type, span), span),
    isStandIn: true,
  }));
}

function replaceFields<S extends java.Statement>(statement: S, standIns: StandIns): S {
  return rewrite(statement, { expression: (e) => (isOwnField(e) ? read(standIns.get(e.symbol)!, e.span) : e) }) as S;
}

/** Arguments can assign fields, fail, or construct other objects, none of which may follow the call of `early`. */
function evaluateArgumentsFirst(call: java.ConstructorCall): {
  evaluations: java.Statement[];
  call: java.ConstructorCall;
} {
  const evaluations: java.Statement[] = [];
  if (!call.args.some(hasEffects)) return { evaluations, call };
  const assignsLocals = assignedLocals(call).size > 0;
  const evaluated = (argument: java.Expression): java.Expression => {
    if (argument.kind === "newArray" && argument.isVarargs)
      return { ...argument, elements: argument.elements!.map(evaluated) };
    const isPlainLambda = argument.kind === "lambda" && !argument.bound;
    if (isPlainLambda || argument.kind === "literal" || (isInert(argument) && !assignsLocals)) return argument;
    const local = newLocal("argument", argument.type);
    evaluations.push(declare(local, argument, argument.span));
    return read(local, argument.span);
  };
  return { evaluations, call: { ...call, args: call.args.map(evaluated) } };
}
