/**
 * Moves nested, local and anonymous classes to the top of their module (JLS §8.1.3, §15.9.2). A class expression in
 * place would be a new class on every evaluation, with another identity, other statics and another shape.
 *   before:  class Shelf { String where() { return name; } }          (inside Library)
 *   after:   class Shelf { Library outer; Shelf(Library outer) { this.outer = outer; super(); } ... outer.name ... }
 * An inner member class holds its enclosing instance. A local or anonymous class holds just what it uses.
 */
import type { ClassSymbol, FieldSymbol, LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import type { TypeSystem } from "../../../check/type-system.ts";
import type { JavaType } from "../../../check/types.ts";
import type { Span } from "../../../syntax/source.ts";
import { assign, evaluate, field, literal, newLocal, read, thisOf } from "../../tree/build.ts";
import { rewriteAround, visitMembers, where } from "../../tree/outline.ts";
import { directSupertypes, isConstructor, isNeverNull, joinConstructor, splitConstructor } from "../../tree/queries.ts";
import { checkNonNull } from "../../tree/synthetic.ts";
import { mapCode } from "../../tree/walk.ts";
import { findCaptures, isLocalClass, type Capture } from "./captures.ts";

export function flattenClasses(unit: java.CompilationUnit, types: TypeSystem): java.CompilationUnit {
  const all = unit.classes.flatMap(withNestedClasses);
  const { homeOf, capturesOf } = findCaptures(all);
  const typeOf = (capture: Capture): JavaType => (capture.kind === "class" ? types.thisType(capture) : capture.type);
  const nameOf = (capture: Capture): string => (capture.kind === "class" ? "outer" : capture.name);

  /** An anonymous class passes the enclosing instance of its superclass on. */
  const superOuterTypes = new Map<ClassSymbol, JavaType>();
  for (const { members } of all) {
    visitMembers(members, ["new"], (node) => {
      if (node.body && node.outer) superOuterTypes.set(node.body.symbol, node.outer.type);
    });
  }

  const fields = new Map<ClassSymbol, FieldSymbol[]>();
  for (const { symbol: owner } of all) {
    const modifiers = new Set(["private", "final"] as const);
    const holder = (capture: Capture): FieldSymbol => ({
      kind: "field",
      name: nameOf(capture),
      type: typeOf(capture),
      owner,
      modifiers,
      isEnumConstant: false,
    });
    fields.set(owner, capturesOf(owner).map(holder));
  }

  function flatten(declaration: java.ClassDeclaration): java.ClassDeclaration {
    const { symbol: owner, span } = declaration;
    const holders = fields
      .get(owner)!
      .map((symbol): java.FieldDeclaration => ({ kind: "fieldDeclaration", symbol, span, isCapture: true }));
    const own = declaration.members.filter((member) => member.kind !== "classDeclaration");
    const members = own.map((member) =>
      isConstructor(member) ? flattenConstructor(owner, member) : flattenCode(owner, member),
    );
    return { ...declaration, members: [...holders, ...members] };
  }

  function flattenConstructor(owner: ClassSymbol, constructor: java.MethodDeclaration): java.MethodDeclaration {
    const { span } = constructor;
    const hidden = capturesOf(owner).map((capture) => newLocal(nameOf(capture), typeOf(capture)));
    const superOuterType = superOuterTypes.get(owner);
    const superOuter = superOuterType && newLocal("superOuter", superOuterType);
    const original = splitConstructor(constructor);
    const call = superOuter ? { ...original.call, outer: read(superOuter, span) } : original.call;
    const flat = flattenCode(owner, joinConstructor(constructor, { ...original, call }), hidden);
    const parts = splitConstructor(flat);
    const stores = fields
      .get(owner)!
      .map((holder, i) => evaluate(assign(field(thisOf(owner, types, span), holder, span), read(hidden[i], span))));
    const prologue = call.target === "super" ? [...stores, ...parts.prologue] : parts.prologue;
    const parameters = [...(superOuter ? [superOuter] : []), ...hidden, ...constructor.parameters];
    return { ...joinConstructor(flat, { ...parts, prologue }), parameters };
  }

  /** In a constructor, `hidden` holds the captures: the fields may not be set yet. */
  function flattenCode<M extends java.Member>(owner: ClassSymbol, member: M, hidden?: readonly LocalSymbol[]): M {
    function reach(capture: Capture, span: Span): java.Expression {
      if (capture.kind === "local" && homeOf(capture) === owner) return read(capture, span);
      let [symbol, instance]: [ClassSymbol, java.Expression] = [owner, thisOf(owner, types, span)];
      while (symbol !== capture) {
        const index = isLocalClass(symbol) ? capturesOf(symbol).indexOf(capture) : 0;
        instance =
          hidden && symbol === owner ? read(hidden[index], span) : field(instance, fields.get(symbol)![index], span);
        if (isLocalClass(symbol)) break;
        symbol = symbol.enclosingClass!;
      }
      return instance;
    }

    function passCaptures<N extends java.New | java.ConstructorCall>(node: N): N {
      const target = node.method.owner;
      const { outer, span } = node;
      const isImplied = outer && (isNeverNull(outer) || outer.kind === "synthetic" || impliedOuters.has(outer));
      const checked = outer ? [isImplied ? outer : checkNonNull(outer)] : [];
      const isDelegation = node.kind === "constructorCall" && node.target === "this";
      const captured = isLocalClass(target) || isDelegation ? capturesOf(target).map((c) => reach(c, span)) : [];
      const leading = isDelegation ? captured : [...checked, ...captured];
      if (leading.length === 0 && !("body" in node)) return node;
      const parameterTypes = [...leading.map(({ type }) => type), ...node.parameterTypes];
      return { ...node, outer: undefined, body: undefined, args: [...leading, ...node.args], parameterTypes };
    }

    const reachesOut = where(["new", "constructorCall", "localClass", "this", "local"], (node) =>
      node.kind === "this" ? node.of !== owner : node.kind !== "local" || (homeOf(node.symbol) ?? owner) !== owner,
    );
    const impliedOuters = new Set<java.Expression>();
    return mapCode(member, (code) =>
      rewriteAround(code, reachesOut, {
        expression(e) {
          if (e.kind === "new") return passCaptures(e);
          if (e.kind === "this" && e.of !== owner) {
            const instance = reach(e.of, e.span);
            impliedOuters.add(instance);
            return instance;
          }
          if (e.kind !== "local" || (homeOf(e.symbol) ?? owner) === owner) return e;
          return e.constant === undefined ? reach(e.symbol, e.span) : literal(e.constant, e.type, e.span);
        },
        statement(s) {
          if (s.kind === "localClass") return { kind: "block", statements: [], span: s.span, isSpliced: true };
          return s.kind === "constructorCall" ? passCaptures(s) : s;
        },
      }),
    );
  }

  return { ...unit, classes: supertypesFirst(all).map(flatten) };
}

function withNestedClasses(declaration: java.ClassDeclaration): java.ClassDeclaration[] {
  const nested: java.ClassDeclaration[] = [];
  for (const member of declaration.members) {
    if (member.kind === "classDeclaration") nested.push(member);
    visitMembers([member], ["localClass", "new"], (node) => {
      if (node.kind === "localClass")
        nested.push({ ...node.declaration, trivia: node.declaration.trivia ?? node.trivia });
      else if (node.body) nested.push(node.body);
    });
  }
  return [declaration, ...nested.flatMap(withNestedClasses)];
}

/** Source order, but for supertypes, which JavaScript needs first. */
function supertypesFirst(classes: readonly java.ClassDeclaration[]): java.ClassDeclaration[] {
  const pending = new Map(classes.map((declaration) => [declaration.symbol, declaration]));
  const ordered: java.ClassDeclaration[] = [];
  const place = (symbol: ClassSymbol): void => {
    const declaration = pending.get(symbol);
    if (!declaration) return;
    pending.delete(symbol);
    directSupertypes(symbol).forEach(place);
    ordered.push(declaration);
  };
  for (const { symbol } of classes) place(symbol);
  return ordered;
}
