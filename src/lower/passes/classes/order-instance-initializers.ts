/**
 * Java gives every field its default before any constructor runs, then runs initializers and blocks after `super(...)`
 * (JLS §12.5). JavaScript creates each field as it reaches its initializer. Initializers stay in place as far as no
 * one can see the difference, and move into the constructor from there on.
 *   before:  int size = measure();  int unit = 2;
 *   after:   int size = 0;  int unit = 0;  Box() { super(); size = measure(); unit = 2; }
 * Where a superclass's constructor could see the fields, they are handed to the root constructor:
 *   after:   Dial() { early(new.target, { scale: 0 }); super(); scale = 2.5; }
 * Needs: classes flattened.
 */
import type { FieldSymbol, LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { VOID } from "../../../check/types.ts";
import { fieldAssignedBeforeThis } from "../../../diagnostics/translation.ts";
import { usesThis } from "../../facts/exposure.ts";
import type { Pass, UnitContext } from "../../pass.ts";
import { declare, defaultValue, evaluate, newLocal, read, thisOf } from "../../tree/build.ts";
import * as query from "../../tree/queries.ts";
import { operation, runtimeCall, typed, type Operation } from "../../tree/synthetic.ts";
import { codeOf, contains, rewrite, type Node } from "../../tree/walk.ts";
import { assigns, statementsOf, unbraced, withDefault } from "./field-defaults.ts";

export const orderInstanceInitializers: Pass = { name: "orderInstanceInitializers", run: order };

function order(declaration: java.ClassDeclaration, context: UnitContext): java.ClassDeclaration {
  const { symbol, span } = declaration;
  const parts = query.initializerParts(declaration, "instance");
  if (parts.length === 0) return declaration;
  const constructors = query.constructorsOf(declaration);
  const roots = constructors.filter((constructor) => query.splitConstructor(constructor).call.target === "super");
  const fields = parts.filter((part) => part.kind === "fieldDeclaration");
  const captureCount = fields.filter((part) => part.isCapture).length;
  const ownPrologue = (constructor: java.MethodDeclaration): readonly java.Statement[] =>
    query.splitConstructor(constructor).prologue.slice(roots.includes(constructor) ? captureCount : 0);
  const setsFieldsEarly = (constructor: java.MethodDeclaration): boolean =>
    ownPrologue(constructor).some((statement) => contains(statement, isOwnField));
  for (const constructor of constructors) {
    if (!roots.includes(constructor) && setsFieldsEarly(constructor))
      context.report(fieldAssignedBeforeThis(constructor.span));
  }

  const isEarly =
    fields.length > 0 && (context.facts.exposesThis(symbol.superclass!.symbol) || roots.some(setsFieldsEarly));
  // TypeScript wants one top-level `super(...)` in a class that has initializers.
  const keepsInitializers =
    !isEarly && (roots.length === 1 || roots.every((root) => isBareSuperCall(root, captureCount)));
  const moved = parts.slice(keepsInitializers ? countInPlace(parts) : 0).filter((part) => !isConstantField(part));
  const self = thisOf(symbol, context.types, span);
  const movedCode = moved.flatMap((part) => statementsOf(part, self));
  const isExposed = [...parts, ...constructors].some((member) => codeOf(member) && usesThis(codeOf(member)!));

  function startValue(part: java.FieldDeclaration): java.FieldDeclaration {
    if (part.isCapture || (part.initializer && !moved.includes(part))) return part;
    const isAssigned =
      assigns(movedCode, part.symbol) || roots.every((root) => assigns(root.body!.statements, part.symbol));
    const isFinal = part.symbol.modifiers.has("final");
    const isUnseen = !isEarly && !isExposed && !isReadWhileConstructing(part.symbol, isFinal);
    const needsNone = isUnseen && (isFinal || (isAssigned && query.isReference(part.symbol.type)));
    return needsNone ? { ...part, initializer: undefined } : withDefault(part, isAssigned);
  }

  /** Definite assignment guards a final field's reads in constructors (JLS §16), but not through `this.` in initializers. */
  function isReadWhileConstructing(field: FieldSymbol, isFinal: boolean): boolean {
    const bodies = isFinal ? [] : roots.flatMap((root) => query.splitConstructor(root).epilogue);
    const code = [...parts.flatMap((part) => statementsOf(part, self)), ...bodies];
    const isRead = (s: Node): boolean => contains(s, (node) => node.kind === "field" && node.symbol === field);
    const first = code.find(isRead);
    if (!first) return false;
    return !(
      first.kind === "expression" &&
      first.expression.kind === "assign" &&
      assigns([first], field) &&
      !isRead(first.expression.value)
    );
  }

  const started = new Map(fields.map((part) => [part, startValue(part)]));

  function initialize(root: java.MethodDeclaration): java.MethodDeclaration {
    const { prologue, call, epilogue } = query.splitConstructor(root);
    const stores = prologue.slice(0, captureCount) as java.ExpressionStatement[];
    const rest = [...unbraced(movedCode), ...epilogue];
    if (isEarly) {
      return query.joinConstructor(root, {
        prologue: handUp([...started.values()], stores, ownPrologue(root)),
        call,
        epilogue: rest,
      });
    }
    const defaults = keepsInitializers ? [] : [...started.values()].flatMap((part) => statementsOf(part, self));
    return query.joinConstructor(root, {
      prologue: ownPrologue(root),
      call,
      epilogue: [...stores, ...defaults, ...rest],
    });
  }

  const members = declaration.members.flatMap((member): java.Member[] => {
    if (member.kind === "initializer") return member.isStatic ? [member] : [];
    if (member.kind === "methodDeclaration") return [roots.includes(member) ? initialize(member) : member];
    const field = member.kind === "fieldDeclaration" ? started.get(member) : undefined;
    if (!field) return [member];
    return [keepsInitializers ? field : { ...field, initializer: undefined, isEarly }];
  });
  return { ...declaration, members };
}

const isOwnField = (node: Node): node is java.FieldAccess => node.kind === "field" && node.target?.kind === "this";

const isConstantField = (part: query.InitializerPart): boolean =>
  part.kind === "fieldDeclaration" && part.symbol.constant !== undefined;

function isBareSuperCall(root: java.MethodDeclaration, captureCount: number): boolean {
  const { prologue, call } = query.splitConstructor(root);
  return prologue.length === captureCount && call.args.length === 0;
}

/** How many leading fields can be initialized without touching a field that does not exist yet. */
function countInPlace(parts: readonly query.InitializerPart[]): number {
  const missing = new Set(parts.flatMap((part) => (part.kind === "fieldDeclaration" ? [part.symbol] : [])));
  const touchesMissing = (code: Node): boolean =>
    usesThis(code) || contains(code, (node) => isOwnField(node) && missing.has(node.symbol));
  let hasLambdaOverThis = false;
  const stop = parts.findIndex((part) => {
    if (part.kind === "initializer") return true;
    const { initializer } = part;
    if (initializer?.kind === "lambda" && !initializer.bound) hasLambdaOverThis ||= touchesMissing(initializer);
    else if (initializer && (touchesMissing(initializer) || (hasLambdaOverThis && query.hasEffects(initializer))))
      return true;
    if (initializer) missing.delete(part.symbol);
    return false;
  });
  return stop === -1 ? parts.length : stop;
}

/** The prologue, assigning locals in place of fields, then the call that hands every field's first value up. */
function handUp(
  fields: readonly java.FieldDeclaration[],
  stores: readonly java.ExpressionStatement[],
  prologue: readonly java.Statement[],
): java.Statement[] {
  const { span } = fields[0];
  const standIns = new Map<FieldSymbol, LocalSymbol>();
  const rewritten = prologue.map((statement) =>
    rewrite(statement, {
      expression(e) {
        if (!isOwnField(e)) return e;
        if (!standIns.has(e.symbol)) standIns.set(e.symbol, newLocal(e.symbol.name, e.type));
        return read(standIns.get(e.symbol)!, e.span);
      },
    }),
  );
  const values = fields.map(({ symbol, isCapture, initializer }, i) => {
    if (isCapture) return (stores[i].expression as java.Assignment).value;
    if (standIns.has(symbol)) return read(standIns.get(symbol)!, span);
    return symbol.constant === undefined ? defaultValue(symbol.type, span) : initializer!;
  });
  const origin = typed(VOID, { span });
  const object: Operation = { ...operation("fields", "", values, origin), fields: fields.map(({ symbol }) => symbol) };
  return [
    ...[...standIns.values()].map((local) => declare(local, defaultValue(local.type, span), span)),
    ...rewritten,
    evaluate(runtimeCall("early", [operation("keyword", "new.target", [], origin), object], origin)),
  ];
}
