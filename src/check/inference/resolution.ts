/** Resolution of inference variables (JLS §18.4). */
import { erase } from "../types.ts";
import type { JavaType, TypeVariable } from "../types.ts";
import { isInterface } from "../typing/hierarchy.ts";
import { glb, lub } from "../typing/lattice.ts";
import { mapType, pairing } from "../typing/substitution.ts";
import type { OpenVariable } from "../typing/substitution.ts";
import { isSubtype, mostSpecificParts } from "../typing/subtyping.ts";
import type { BoundSet } from "./bound-set.ts";

function directDependencies(set: BoundSet, variable: TypeVariable): TypeVariable[] {
  const { lower, upper } = set.boundsOf(variable);
  return [...lower, ...upper].flatMap((bound) => set.freeVariables(bound));
}

/** The unresolved variables in the types, and all that they depend on. */
export function dependencies(set: BoundSet, types: readonly JavaType[]): Set<TypeVariable> {
  const found = new Set(types.flatMap((type) => set.freeVariables(type)));
  for (const variable of found) for (const other of directDependencies(set, variable)) found.add(other);
  return found;
}

/** A group of variables that depend on each other and on nothing else: the first that Tarjan's algorithm closes. */
function independentGroup(set: BoundSet, start: TypeVariable): TypeVariable[] {
  const visited = new Map<TypeVariable, number>();
  let group: TypeVariable[] | undefined;
  const visit = (variable: TypeVariable): number => {
    const position = visited.size;
    visited.set(variable, position);
    let earliest = position;
    for (const other of directDependencies(set, variable)) {
      earliest = Math.min(earliest, visited.get(other) ?? visit(other));
      if (group) return earliest;
    }
    if (earliest === position) group = [...visited.keys()].slice(position);
    return earliest;
  };
  visit(start);
  return group ?? [start];
}

/** Instantiates every variable that the types mention. */
export function resolve(set: BoundSet, types: readonly JavaType[]): boolean {
  for (const type of types) {
    for (let free = set.freeVariables(type); free.length > 0; free = set.freeVariables(type)) {
      const group = independentGroup(set, free[0]);
      const before = set.copy();
      if (instantiateFromBounds(set, group)) continue;
      set.restore(before);
      if (!instantiateAsFresh(set, group)) return false;
    }
  }
  return true;
}

const properTypes = (set: BoundSet, types: readonly JavaType[]): JavaType[] =>
  types.filter((type) => set.isProper(type)).map((type) => set.apply(type));

function fromLowerBounds(set: BoundSet, variable: TypeVariable): JavaType | undefined {
  const lower = properTypes(set, set.boundsOf(variable).lower);
  return lower.length > 0 ? lub(set.library, lower) : undefined;
}

function fromUpperBounds(set: BoundSet, variable: TypeVariable): JavaType {
  const upper = properTypes(set, set.boundsOf(variable).upper);
  const unchecked = set.library.type("java.lang.RuntimeException");
  if (set.boundsOf(variable).isThrown && upper.every((bound) => isSubtype(unchecked, bound))) return unchecked;
  return glb([...upper, set.library.object]);
}

/** No type extends two classes that are unrelated. */
const isInhabited = (type: JavaType): boolean =>
  type.kind !== "intersection" ||
  type.parts.filter((part) => part.kind === "array" || (part.kind === "class" && !isInterface(part.symbol))).length < 2;

/** Lower bounds come first, and what they imply is incorporated before any upper bound is used. */
function instantiateFromBounds(set: BoundSet, group: readonly TypeVariable[]): boolean {
  for (;;) {
    const open = group.filter((variable) => set.asVariable(variable));
    if (open.length === 0) break;
    let choices = open.map((variable) => fromLowerBounds(set, variable));
    if (!choices.some((choice) => choice)) {
      const isBounded = (variable: TypeVariable): boolean => properTypes(set, set.boundsOf(variable).upper).length > 0;
      const ready = open.some(isBounded) ? open.filter(isBounded) : open;
      choices = open.map((variable) => (ready.includes(variable) ? fromUpperBounds(set, variable) : undefined));
    }
    const holds = choices.every(
      (choice, index) =>
        !choice || !set.asVariable(set.apply(open[index])) || (isInhabited(choice) && set.equal(open[index], choice)),
    );
    if (!holds) return false;
  }
  return instantiateAsFresh(set, group);
}

/** Gives each variable that is still open a fresh type variable with the same bounds. */
function instantiateAsFresh(set: BoundSet, group: readonly TypeVariable[]): boolean {
  const open = group.filter((variable) => !set.boundsOf(variable).value);
  const fresh = open.map(({ name }): OpenVariable => ({ kind: "variable", name, bounds: [set.library.object] }));
  const close = (type: JavaType): JavaType => mapType(set.apply(type), pairing(open, fresh));
  open.forEach((variable, index) => {
    const { captured, lowerBound } = variable;
    const upper = set.boundsOf(variable).upper.filter((bound) => !set.asVariable(set.apply(bound)));
    fresh[index].bounds = mostSpecificParts([...upper.map(close), set.library.object]);
    fresh[index].lowerBound = lowerBound ? close(lowerBound) : fromLowerBounds(set, variable);
    fresh[index].captured = captured && {
      kind: "wildcard",
      upper: captured.upper && close(captured.upper),
      lower: fresh[index].lowerBound,
    };
  });
  const isConsistent = fresh.every(
    ({ bounds, lowerBound, captured }) =>
      captured ||
      (isInhabited({ kind: "intersection", parts: bounds }) &&
        (!lowerBound || bounds.every((bound) => isSubtype(erase(lowerBound), erase(bound))))),
  );
  open.forEach((variable, index) => set.update(variable, { value: fresh[index] }));
  return isConsistent;
}
