/**
 * Finds the declarations that null can reach: from `null` itself, a field left at its default, a comparison with null,
 * `@Nullable`, or a runtime method that may return it. Behaviour never depends on the answer, only `| null` and `!` do.
 */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { Expression, Lambda, Member } from "../../check/tree.ts";
import { mapMemberUses, mapUses, type UseHandler } from "../tree/uses.ts";
import type { Slot } from "../tree/notes.ts";
import { nullSources } from "../tree/null-sources.ts";
import { directSupertypes, isInterface, isNullLiteral, isReference, isStatic } from "../tree/queries.ts";
import { visitMembers, type Node } from "../tree/walk.ts";
import type { Facts } from "./facts.ts";
import { append, type SourceSet } from "./source-set.ts";

export function inferNullability(set: SourceSet, facts: Facts): Set<Slot> {
  const { runtime } = set;
  const context = { types: set.types, runtime, facts };
  const seeds: Slot[] = [];
  const flows = new Map<Slot, Slot[]>();
  /** Slots whose TypeScript type is not ours to widen. */
  const pinned = new Set<Slot>();
  const followers = new Map<Slot, Slot[]>();

  const noteUse: UseHandler = (value, { slot }) => {
    if (slot && isReference(value.type)) {
      const sources = nullSources(value, runtime);
      if (sources.isNull) seeds.push(slot);
      for (const source of sources.slots) append(flows, source, slot);
    }
    return value;
  };

  function noteOverride(method: MethodSymbol, overridden: MethodSymbol): void {
    if (overridden.owner.origin === "jdk") {
      if (!runtime.findMethod(overridden)?.returnsNull) pinned.add(method);
      return;
    }
    // A runtime method's result cannot be known to stay non-null for the interface that it comes to implement.
    if (method.owner.origin === "jdk" && runtime.findMethod(method)?.returnsNull) seeds.push(overridden);
    append(flows, method, overridden);
    set.methodOf(method)?.parameters.forEach((own, i) => append(flows, facts.parameterOf(overridden, i)!, own));
  }

  /** Methods that meet in a subtype must agree, or TypeScript refuses to extend both of their owners. */
  function noteMeetings(symbol: ClassSymbol): void {
    if (directSupertypes(symbol).length < 2) return;
    for (const methods of set.inheritedMethods(symbol).values()) {
      if (methods.every((method) => method.owner.origin === "jdk")) continue;
      for (const a of methods) {
        for (const b of methods) {
          const isUnrelated = !set.types.isSubclass(a.owner, b.owner) && !set.types.isSubclass(b.owner, a.owner);
          if (!isUnrelated || b.owner.origin === "jdk" || !isInterface(b.owner)) continue;
          if (facts.methodNames(a)[0] !== facts.methodNames(b)[0]) continue;
          if (a.owner.origin === "source") append(flows, a, b);
          else if (runtime.findMethod(a)?.returnsNull) seeds.push(b);
        }
      }
    }
  }

  /** TypeScript wants a static member to fit the one of its name that it hides. */
  function noteHiding(member: FieldSymbol | MethodSymbol): void {
    const nameOf = (m: FieldSymbol | MethodSymbol): string =>
      m.kind === "field" ? facts.fieldName(m) : facts.methodNames(m)[0];
    for (let above = member.owner.superclass?.symbol; above?.origin === "source"; above = above.superclass?.symbol) {
      for (const hidden of member.kind === "field" ? above.fields : above.methods) {
        if (hidden.name !== member.name || !isStatic(hidden)) continue;
        if (nameOf(hidden) === nameOf(member)) append(flows, member, hidden);
      }
    }
  }

  function noteMember(member: Member): void {
    mapMemberUses(member, noteUse);
    if (member.kind === "initializer" || member.kind === "classDeclaration") return;
    if (isStatic(member.symbol)) noteHiding(member.symbol);
    if (member.kind === "fieldDeclaration" && member.staysDefault) seeds.push(member.symbol);
    const declared = [member.symbol, ...(member.kind === "methodDeclaration" ? member.parameters : [])];
    seeds.push(
      ...declared.filter((slot) => slot.annotations?.some((name) => /(^|\.)(Nullable|CheckForNull)$/.test(name))),
    );
    if (member.kind === "methodDeclaration") {
      // Whether an interface's `T` includes null is up to each use of it, as for the JDK's.
      if (!member.body) for (const p of member.parameters) if (p.type.kind === "variable") pinned.add(p);
      for (const overridden of set.overriddenBy(member.symbol)) noteOverride(member.symbol, overridden);
    }
  }

  function noteNode(node: Node): void {
    mapUses(node, context, noteUse);
    if (node.kind === "lambda") noteLambda(node);
    else if (node.kind === "forEach") pinned.add(node.variable);
    else if (node.kind === "binary") {
      if (isNullLiteral(node.right)) noteNullTest(node.left);
      else if (isNullLiteral(node.left)) noteNullTest(node.right);
    }
  }

  /** A lambda's parameters take their types from the interface. */
  function noteLambda({ parameters, method }: Lambda): void {
    parameters.forEach((parameter, i) => {
      pinned.add(parameter);
      const declared = facts.parameterOf(method, i);
      if (declared) append(followers, declared, parameter);
    });
  }

  function noteNullTest(tested: Expression): void {
    if (tested.kind === "local" || tested.kind === "field") seeds.push(tested.symbol);
  }

  for (const { symbol, members } of set.classes) {
    members.forEach(noteMember);
    noteMeetings(symbol);
    visitMembers(members, noteNode);
    for (const [method, wanted] of set.inheritedImplementations(symbol)) noteOverride(method, wanted);
  }

  const nullable = new Set<Slot>();
  for (let slot = seeds.pop(); slot; slot = seeds.pop()) {
    const isForeign = slot.kind !== "local" && slot.owner.origin === "jdk";
    if (nullable.has(slot) || pinned.has(slot) || isForeign || !admitsNull(slot)) continue;
    nullable.add(slot);
    for (const follower of followers.get(slot) ?? []) {
      pinned.delete(follower);
      seeds.push(follower);
    }
    for (const next of flows.get(slot) ?? []) seeds.push(next);
  }
  return nullable;
}

function admitsNull(slot: Slot): boolean {
  return isReference(slot.kind === "method" ? slot.returnType : slot.type);
}
