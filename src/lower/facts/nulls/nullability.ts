/**
 * Finds the declarations, and the elements in them, that null can reach: from `null` itself, a field or element left
 * at its default, a comparison with null, `@Nullable`, or a runtime method that may return it. It stops at `@NonNull`,
 * and at a constant that is dereferenced at once. Only `| null`, `!`, `as` and `receiver` depend on the answer.
 */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { nullPlace } from "../../../libraries/manifest.ts";
import type { Slot } from "../../tree/notes.ts";
import { admitsAt, isContainer, pathsOf, pathsUnder, type NullPaths } from "../../tree/null-paths.ts";
import { isTypedNullable, typeOfSlot } from "../../tree/null-sources.ts";
import { nodesIn, allNodesIn } from "../../tree/outline.ts";
import * as query from "../../tree/queries.ts";
import { isImmediateArrow } from "../../tree/synthetic.ts";
import { codeOf, isExpression, type Node } from "../../tree/walk.ts";
import { blaming } from "../../untranslated/failures.ts";
import { recordOfMember } from "../external.ts";
import type { Facts } from "../facts.ts";
import { append, memoized, methodsNamed, type SourceSet } from "../source-set.ts";
import { isNonNullByDefault, pathsDeclaredNonNull, pathsDeclaredNullable } from "./annotations.ts";
import { filledArraysIn } from "./filled-arrays.ts";
import { boundOf, type Shape } from "./graph.ts";
import { ValueFlow } from "./value-flow.ts";

/** Known once narrowing is tracked. */
export interface NullFacts {
  /** Whether its TypeScript type includes null. */
  isNullable(slot: Slot): boolean;
  /** Where its TypeScript type includes null beneath the top. */
  nullPaths(slot: Slot): NullPaths;
  /** Why a declaration is typed non-null whatever it is given, if it is. */
  nonNullReason(slot: Slot): NonNullReason | undefined;
}

export type NonNullReason = "annotated" | "dereferenced";

/** These store nothing, so they need a shape only if their value is passed on. */
const ONLY_GIVES: ReadonlySet<string> = new Set([
  "literal",
  "local",
  "this",
  "unary",
  "binary",
  "convert",
  "arrayLength",
]);

export function inferNullability(set: SourceSet, facts: Facts): NullFacts {
  const { runtime, types } = set;
  const flow = new ValueFlow(set);
  const { graph, ofSlot } = flow;
  const reasons = new Map<Slot, NonNullReason>();
  /** Slots that null passes through, but whose TypeScript type is not ours to widen. */
  const pinned = new Set<Slot>();
  /** The declarations whose types a member's type must fit. */
  const bounds = new Map<Slot, (FieldSymbol | MethodSymbol)[]>();
  /** Variables that TypeScript types by what they are given. */
  const followers = new Map<Slot, Slot | java.ForEach | undefined>();
  const constants = new Map<Slot, java.Expression>();
  const expectsNull = new Set<Slot>();
  /** Where the types of a library's declarations include null. */
  const recorded = new Map<Slot, readonly string[]>();

  function exclude(slot: Slot, reason: NonNullReason): void {
    reasons.set(slot, reason);
    graph.blocked.add(ofSlot(slot));
  }

  function noteAnnotations(slot: Slot, isMarked: boolean): void {
    const nullable = pathsDeclaredNullable(slot);
    const nonNull = pathsDeclaredNonNull(slot);
    const walk = (shape: Shape, path: string): void => {
      const { kind } = boundOf(shape.type);
      if (nullable.includes(path)) graph.connect(graph.evident, shape);
      // A type variable may stand for a nullable type even where the default is non-null.
      else if (nonNull.includes(path) || (isMarked && kind !== "variable" && kind !== "wildcard")) {
        if (path === "") exclude(slot, "annotated");
        graph.blocked.add(shape).add(shape.stored);
      }
      shape.parts.forEach((part, i) => walk(part, path + i));
    };
    if (nullable.includes("")) expectsNull.add(slot);
    if (isMarked || nullable.length + nonNull.length > 0) walk(ofSlot(slot), "");
  }

  function noteRecorded(slot: Slot, place: "value" | number, nulls: readonly string[]): void {
    const paths: string[] = [];
    const walk = (shape: Shape, path: string): void => {
      if (nulls.includes(nullPlace(place, path))) {
        paths.push(path);
        graph.connect(graph.evident, shape);
      }
      shape.parts.forEach((part, i) => walk(part, path + i));
    };
    walk(ofSlot(slot), "");
    recorded.set(slot, paths);
  }

  function noteDeclaration(member: java.FieldDeclaration | java.MethodDeclaration): void {
    const { symbol } = member;
    const within = symbol.kind === "method" ? symbol : symbol.owner;
    const defaults = set.unitOf(symbol.owner)?.packageAnnotations ?? [];
    const parameters = member.kind === "methodDeclaration" ? member.parameters : [];
    const record = recordOfMember(set, symbol);
    if (record) {
      noteRecorded(symbol, "value", record.nulls ?? []);
      return parameters.forEach((parameter, i) => noteRecorded(parameter, i, record.nulls ?? []));
    }
    const isCapture = member.kind === "fieldDeclaration" && member.isCapture;
    for (const slot of [symbol, ...parameters]) {
      const isWritten = slot.annotations !== undefined && !isCapture;
      noteAnnotations(slot, isWritten && isNonNullByDefault(slot, within, defaults));
    }
  }

  function mustFit(member: FieldSymbol | MethodSymbol, wanted: FieldSymbol | MethodSymbol): void {
    if (member.owner.origin === "jdk") {
      const mayBeNull = member.kind === "method" && runtime.findMethod(member)?.returnsNull;
      if (mayBeNull) graph.connect(graph.possible, ofSlot(wanted));
      return;
    }
    append(bounds, member, wanted);
    if (wanted.owner.origin === "source") graph.alias(ofSlot(member), ofSlot(wanted));
  }

  function noteOverride(method: MethodSymbol, overridden: MethodSymbol, site: ClassSymbol): void {
    mustFit(method, overridden);
    const self = graph.instantiate(types.thisType(site));
    const { parameters, result } = flow.signature(overridden, flow.bindingsOn(self, overridden));
    flow.parametersOf(method).forEach((own, i) => parameters[i] && graph.alias(parameters[i], own));
    if (overridden.owner.origin !== "jdk" || method.owner.origin !== "source") return;
    graph.store(ofSlot(method), result);
    // The runtime may call an override with null wherever its own signature takes it.
    const declared = runtime.findMethod(overridden)?.parameters ?? [];
    flow.parametersOf(method).forEach((own, i) => {
      const type = overridden.parameterTypes[i];
      if (declared[i]?.acceptsNull && type.kind === "class" && !query.isObject(type))
        graph.connect(graph.possible, own);
    });
  }

  /** Methods that meet in a subtype must agree, or TypeScript refuses to extend both of their owners. */
  function noteMeetings(symbol: ClassSymbol): void {
    if (query.directSupertypes(symbol).length < 2) return;
    for (const methods of set.inheritedMethods(symbol).values()) {
      if (methods.every((method) => method.owner.origin === "jdk")) continue;
      for (const a of methods) {
        for (const b of methods) {
          const isUnrelated = !types.isSubclass(a.owner, b.owner) && !types.isSubclass(b.owner, a.owner);
          if (!isUnrelated || b.owner.origin === "jdk" || !query.isInterface(b.owner)) continue;
          if (facts.methodNames(a)[0] === facts.methodNames(b)[0]) mustFit(a, b);
        }
      }
    }
  }

  /** TypeScript wants a static member to fit the one of its name that it hides. */
  function noteHiding(member: FieldSymbol | MethodSymbol): void {
    const nameOf = (m: FieldSymbol | MethodSymbol): string =>
      m.kind === "field" ? facts.fieldName(m) : facts.methodNames(m)[0];
    for (let above = member.owner.superclass?.symbol; above?.origin === "source"; above = above.superclass?.symbol) {
      for (const hidden of member.kind === "field" ? above.fields : methodsNamed(above, member.name)) {
        if (hidden.name === member.name && query.isStatic(hidden) && nameOf(hidden) === nameOf(member))
          mustFit(member, hidden);
      }
    }
  }

  function noteMember(member: java.Member, owner: ClassSymbol): void {
    const code = codeOf(member);
    if (code) noteCode(code, owner);
    if (member.kind === "initializer" || member.kind === "classDeclaration") return;
    const { symbol } = member;
    for (const result of code ? flow.results(code) : []) graph.alias(result, ofSlot(symbol));
    if (query.isStatic(symbol)) noteHiding(symbol);
    if (member.kind === "fieldDeclaration") {
      if (member.staysDefault) graph.connect(graph.evident, ofSlot(symbol));
      return;
    }
    for (const overridden of set.overriddenBy(member.symbol)) noteOverride(member.symbol, overridden, owner);
  }

  function noteCode(code: Node, owner: ClassSymbol): void {
    const assigned = query.localsAssignedIn(code);
    for (const { statements } of nodesIn(code, "newArray").length > 0 ? nodesIn(code, "block") : [])
      for (const array of filledArraysIn(statements)) flow.filled.add(array);
    for (const node of nodesIn(code, "declare")) {
      noteAnnotations(node.symbol, false);
      if (node.isDereferenced && !expectsNull.has(node.symbol)) exclude(node.symbol, "dereferenced");
    }
    for (const node of allNodesIn(code)) {
      if (isExpression(node) && !ONLY_GIVES.has(node.kind)) flow.of(node);
      if (node.kind === "constructorCall") flow.invoke(node, graph.instantiate(types.thisType(owner)));
      else if (node.kind === "declare" && node.initializer) {
        graph.alias(flow.of(node.initializer), ofSlot(node.symbol));
        if (!assigned.has(node.symbol)) constants.set(node.symbol, node.initializer);
      } else if (node.kind === "forEach") {
        graph.alias(flow.elementOf(node), ofSlot(node.variable));
        followers.set(node.variable, node);
      } else if (node.kind === "lambda" && !isImmediateArrow(node)) {
        node.parameters.forEach((parameter, i) => followers.set(parameter, facts.parameterOf(node.method, i)));
      } else if (node.kind === "binary") {
        if (query.isNullLiteral(node.right)) noteNullTest(node.left);
        else if (query.isNullLiteral(node.left)) noteNullTest(node.right);
      }
    }
  }

  function noteNullTest(tested: java.Expression): void {
    if (tested.kind === "element") graph.connect(graph.evident, flow.of(tested));
    if (tested.kind !== "local" && tested.kind !== "field") return;
    if (tested.kind === "field" && tested.symbol.isEnumConstant) return;
    expectsNull.add(tested.symbol);
    graph.connect(graph.evident, ofSlot(tested.symbol));
  }

  for (const member of set.classes.flatMap(({ members }) => members)) {
    if (member.kind === "fieldDeclaration" || member.kind === "methodDeclaration") noteDeclaration(member);
    // Whether an interface's `T` includes null is up to each use of it, as for the JDK's.
    if (member.kind !== "methodDeclaration" || member.body) continue;
    for (const p of member.parameters) if (p.type.kind === "variable" && !expectsNull.has(p)) pinned.add(p);
  }
  for (const { symbol, members } of set.classes) {
    for (const member of members) blaming([member], () => noteMember(member, symbol));
    noteMeetings(symbol);
    for (const [method, wanted] of set.inheritedImplementations(symbol)) noteOverride(method, wanted, symbol);
  }

  const evident = graph.reachedFrom(graph.evident);
  const reached = graph.reachedFrom(graph.evident, graph.possible);

  /** The declarations that a member's type must fit, directly or not. */
  function boundsOf(slot: Slot): Slot[] {
    const all = new Set(bounds.get(slot));
    for (const bound of all) for (const next of bounds.get(bound) ?? []) all.add(next);
    return [...all];
  }

  const isJdk = (slot: Slot): boolean => slot.kind !== "local" && slot.owner.origin === "jdk";

  const elementPaths = ({ iterable }: java.ForEach): NullPaths => pathsUnder(pathsOf(iterable, nullPaths), 0);

  /** Elements are typed nullable only for a null that the source shows: `done.add(queue.poll())` is no such thing. */
  function evidentPaths({ type, parts }: Shape): string[] {
    if (!isContainer(type)) return [];
    return parts.flatMap((part, i) => {
      const isWritten = evident.has(part) && !admitsAt(part.type, [], "");
      return [...(isWritten ? [""] : []), ...evidentPaths(part)].map((path) => i + path);
    });
  }

  const nullPaths: (slot: Slot) => NullPaths = memoized((slot) => {
    if (isJdk(slot)) return [];
    if (recorded.has(slot)) return recorded.get(slot)!.filter(Boolean);
    if (followers.has(slot)) {
      const leader = followers.get(slot);
      return leader?.kind === "forEach" ? elementPaths(leader).filter(Boolean) : leader ? nullPaths(leader) : [];
    }
    const fits = (bound: Slot, path: string): boolean =>
      admitsAt(
        typeOfSlot(bound),
        isJdk(bound) || recorded.has(bound) ? nullPaths(bound) : evidentPaths(ofSlot(bound)),
        path,
      );
    return evidentPaths(ofSlot(slot)).filter((path) => boundsOf(slot).every((bound) => fits(bound, path)));
  });

  const refusesNull = (bound: Slot): boolean =>
    isJdk(bound)
      ? !runtime.findMethod(bound as MethodSymbol)?.returnsNull
      : recorded.has(bound)
        ? !isNullable(bound)
        : reasons.has(bound);

  const isNullable: (slot: Slot) => boolean = memoized((slot) => {
    if (isJdk(slot) || !query.isReference(typeOfSlot(slot))) return false;
    if (recorded.has(slot)) return recorded.get(slot)!.includes("");
    if (followers.has(slot)) {
      const leader = followers.get(slot);
      return leader?.kind === "forEach" ? elementPaths(leader).includes("") : !!leader && isNullable(leader);
    }
    if (pinned.has(slot) || !reached.has(ofSlot(slot)) || boundsOf(slot).some(refusesNull)) return false;
    const initializer = expectsNull.has(slot) ? undefined : constants.get(slot);
    if (!initializer) return true;
    // A constant has the type of its initializer, which may name it only through a loop's narrowing.
    constants.delete(slot);
    return isTypedNullable(initializer, runtime, { isNullable, nullPaths });
  });

  return { isNullable, nullPaths, nonNullReason: (slot) => reasons.get(slot) };
}
