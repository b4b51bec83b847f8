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
import type { FieldSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { usesThis } from "../../facts/exposure.ts";
import { memoized } from "../../facts/source-set.ts";
import type { Pass, UnitContext } from "../../pass.ts";
import { literal, thisOf } from "../../tree/build.ts";
import { mentionsIn } from "../../tree/mentions.ts";
import * as query from "../../tree/queries.ts";
import { codeOf, contains, type Node } from "../../tree/walk.ts";
import { delegateWith, findStandIns, handUp, isOwnField } from "./early-fields.ts";
import { assignedUnseen, assigns, statementsOf, unbraced, withDefault } from "./field-defaults.ts";

export const orderInstanceInitializers: Pass = { name: "orderInstanceInitializers", run: order };

function order(declaration: java.ClassDeclaration, context: UnitContext): java.ClassDeclaration {
  const { symbol, span } = declaration;
  const parts = query.initializerParts(declaration, "instance");
  if (parts.length === 0) return declaration;
  const constructors = query.constructorsOf(declaration);
  const roots = constructors.filter((constructor) => query.splitConstructor(constructor).call.target === "super");
  const fields = parts.filter((part) => part.kind === "fieldDeclaration");
  const captures = fields.filter((part) => part.isCapture).map((part) => part.symbol);
  const captureCount = captures.length;
  const standIns = findStandIns(constructors, captures);
  const isEarly = fields.length > 0 && (standIns.size > 0 || context.facts.isSeenByConstructorAbove(symbol));
  // TypeScript wants one top-level `super(...)` in a class that has initializers.
  const keepsInitializers =
    !isEarly && (roots.length === 1 || roots.every((root) => isBareSuperCall(root, captureCount)));
  const moved = parts
    .slice(keepsInitializers ? countInPlace(parts, declaration) : 0)
    .filter((part) => !isConstantField(part));
  for (const part of context.explain ? moved : []) {
    if (part.kind === "initializer" || part.initializer) context.explain?.("field-order", part);
  }
  const self = thisOf(symbol, context.types, span);
  const movedCode = moved.flatMap((part) => statementsOf(part, self));
  const initializerCode = unbraced(parts.flatMap((part) => statementsOf(part, self)));
  const isExposed = [...parts, ...constructors].some((member) => codeOf(member) && usesThis(codeOf(member)!));

  const mentions = mentionsIn(initializerCode);
  const isMoved = new Set(moved);

  function startValue(part: java.FieldDeclaration): java.FieldDeclaration {
    const { constant, type } = part.symbol;
    if (constant !== undefined && readsLaterStatic(part, declaration))
      return { ...part, initializer: literal(constant, type, part.span) };
    if (part.isCapture || (part.initializer && !isMoved.has(part))) return part;
    const isAssigned =
      assigns(movedCode, part.symbol) || roots.every((root) => assigns(root.body!.statements, part.symbol));
    const isFinal = part.symbol.modifiers.has("final");
    // Definite assignment guards a final field's reads in constructors (JLS §16), but not through `this.` in initializers.
    const isGuarded = isFinal && !isEarly && !isExposed && mentions(part.symbol, -1).length === 0;
    // A number keeps its zero, from which the engine learns how to store the field.
    const isReplaced = (isFinal || query.isReference(type)) && roots.every((root) => isSetUnseen(part.symbol, root));
    return isGuarded || isReplaced ? { ...part, initializer: undefined } : withDefault(part, isAssigned);
  }

  const setUnseenBy = memoized((root: java.MethodDeclaration) =>
    assignedUnseen([...initializerCode, ...query.splitConstructor(root).epilogue]),
  );
  const isSetUnseen = (field: FieldSymbol, root: java.MethodDeclaration): boolean =>
    !isEarly && setUnseenBy(root).has(field);

  const started = new Map(fields.map((part) => [part, startValue(part)]));

  function initialize(root: java.MethodDeclaration): java.MethodDeclaration {
    const { prologue, call, epilogue } = query.splitConstructor(root);
    const stores = prologue.slice(0, captureCount) as java.ExpressionStatement[];
    const rest = [...unbraced(movedCode), ...epilogue];
    const ownPrologue = prologue.slice(captureCount);
    if (isEarly) {
      const captured = stores.map(({ expression }) => (expression as java.Assignment).value);
      const own = { prologue: ownPrologue, call, epilogue: rest };
      return query.joinConstructor(root, handUp([...started.values()], captured, standIns, own));
    }
    const defaults = (keepsInitializers ? [] : [...started.values()])
      .filter((part) => isConstantField(part) || !isSetUnseen(part.symbol, root))
      .flatMap((part) => statementsOf(part, self));
    return query.joinConstructor(root, {
      prologue: ownPrologue,
      call,
      epilogue: [...stores, ...defaults, ...rest],
    });
  }

  const members = declaration.members.flatMap((member): java.Member[] => {
    if (member.kind === "initializer") return member.isStatic ? [member] : [];
    if (member.kind === "methodDeclaration") {
      if (roots.includes(member)) return [initialize(member)];
      if (!constructors.includes(member)) return [member];
      return [query.joinConstructor(member, delegateWith(standIns, query.splitConstructor(member)))];
    }
    const field = member.kind === "fieldDeclaration" ? started.get(member) : undefined;
    if (!field) return [member];
    return [keepsInitializers ? field : { ...field, initializer: undefined, isEarly }];
  });
  return { ...declaration, members };
}

const isConstantField = (part: query.InitializerPart): boolean =>
  part.kind === "fieldDeclaration" && part.symbol.constant !== undefined;

/** TypeScript refuses that even in an instance field's initializer, unless it is inside a function. */
function readsLaterStatic(field: java.FieldDeclaration, owner: java.ClassDeclaration): boolean {
  const { initializer } = field;
  if (!initializer || (initializer.kind === "lambda" && !initializer.bound)) return false;
  const positions = fieldPositionsOf(owner);
  const isLater = (symbol: FieldSymbol): boolean => (positions.get(symbol) ?? -1) > positions.get(field.symbol)!;
  return contains(initializer, (node) => node.kind === "field" && query.isStatic(node.symbol) && isLater(node.symbol));
}

const fieldPositionsOf = memoized(({ members }: java.ClassDeclaration) => {
  const fields = members.filter((member) => member.kind === "fieldDeclaration");
  return new Map(fields.map(({ symbol }, position) => [symbol, position]));
});

function isBareSuperCall(root: java.MethodDeclaration, captureCount: number): boolean {
  const { prologue, call } = query.splitConstructor(root);
  return prologue.length === captureCount && call.args.length === 0;
}

/** How many leading fields can be initialized without touching a field that does not exist yet. */
function countInPlace(parts: readonly query.InitializerPart[], owner: java.ClassDeclaration): number {
  const missing = new Set(parts.flatMap((part) => (part.kind === "fieldDeclaration" ? [part.symbol] : [])));
  const touchesMissing = (code: Node): boolean =>
    usesThis(code) || contains(code, (node) => isOwnField(node) && missing.has(node.symbol));
  let hasLambdaOverThis = false;
  const stop = parts.findIndex((part) => {
    if (part.kind === "initializer") return true;
    const { initializer } = part;
    if (!isConstantField(part) && readsLaterStatic(part, owner)) return true;
    if (initializer?.kind === "lambda" && !initializer.bound) hasLambdaOverThis ||= touchesMissing(initializer);
    else if (initializer && (touchesMissing(initializer) || (hasLambdaOverThis && query.hasEffects(initializer))))
      return true;
    if (initializer) missing.delete(part.symbol);
    return false;
  });
  return stop === -1 ? parts.length : stop;
}
