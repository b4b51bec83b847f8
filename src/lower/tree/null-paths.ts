/**
 * Which elements of a value TypeScript knows to admit null. A path has a digit for each step into a type argument or
 * an array's element: in `Map<string, (Item | null)[]>` null is at "10". The empty path is the value itself.
 */
import type { MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import type { TypeArgument, TypeVariable } from "../../check/types.ts";
import { mentions } from "../../check/typing/substitution.ts";
import { boundOf, partsOf } from "../facts/nulls/graph.ts";
import { lineageOf } from "../facts/source-set.ts";
import type { Slot } from "./notes.ts";
import { isObject } from "./queries.ts";

export type NullPaths = readonly string[];

/** The paths that a declaration's type has beneath its top. */
export type PathsOfSlot = (slot: Slot) => NullPaths;

const CONTAINERS = /^java\.(lang\.Iterable|util\.(Map|Map\$Entry|Iterator))$/;

/** Arrays and the JDK's collections, whose type arguments have the same places in every supertype. */
export function isContainer(type: TypeArgument): boolean {
  const bound = boundOf(type);
  if (bound.kind !== "class") return bound.kind === "array";
  return bound.symbol.origin === "jdk" && lineageOf(bound.symbol).some(({ binaryName }) => CONTAINERS.test(binaryName));
}

export const pathsUnder = (paths: NullPaths, index: number): NullPaths =>
  paths.filter((path) => path.startsWith(`${index}`)).map((path) => path.slice(1));

/** Whether a place of this type, with these paths, takes a value that has null at `path`. */
export function admitsAt(type: TypeArgument, paths: NullPaths, path: string): boolean {
  const bound = boundOf(type);
  if (bound.kind === "wildcard" || isObject(bound) || paths.includes(path)) return true;
  const index = Number(path[0]);
  const part = path !== "" && isContainer(bound) ? partsOf(bound).at(index) : undefined;
  return part !== undefined && admitsAt(part, pathsUnder(paths, index), path.slice(1));
}

/** The paths of a type in a JDK method's signature, given those of the receiver. */
export function pathsInSignature(type: TypeArgument, { owner }: MethodSymbol, receiver: NullPaths): NullPaths {
  if (receiver.length === 0) return [];
  const walk = (part: TypeArgument): NullPaths => {
    const index = owner.typeParameters.indexOf(boundOf(part) as TypeVariable);
    if (index >= 0) return pathsUnder(receiver, index);
    return partsOf(part).flatMap((inner, i) => walk(inner).map((path) => i + path));
  };
  return walk(type);
}

/** Whether the method hands elements only to and from containers, and not to functions or streams. */
export function keepsToContainers(method: MethodSymbol, receiver: NullPaths): boolean {
  const variables = method.owner.typeParameters.filter((_, i) => pathsUnder(receiver, i).length > 0);
  const isPlain = (type: TypeArgument): boolean =>
    boundOf(type).kind === "variable" ||
    !mentions(type, variables) ||
    (isContainer(type) && partsOf(type).every(isPlain));
  return [method.returnType, ...method.parameterTypes].every(isPlain);
}

/** Has the empty path only where the value is an element. It may err towards too many. */
export function pathsOf(e: java.Expression, ofSlot: PathsOfSlot): NullPaths {
  const inside = (operand: java.Expression): NullPaths => pathsOf(operand, ofSlot).filter((path) => path !== "");
  switch (e.kind) {
    case "local":
    case "field":
      return ofSlot(e.symbol);
    case "element":
      return pathsUnder(pathsOf(e.array, ofSlot), 0);
    case "arrayClone":
      return inside(e.array);
    case "assign":
      return inside(e.value);
    case "call": {
      if (e.method.owner.origin === "source") return ofSlot(e.method);
      const receiver = e.target ? inside(e.target) : [];
      const isKept = receiver.length > 0 && keepsToContainers(e.method, receiver);
      return isKept ? pathsInSignature(e.method.returnType, e.method, receiver) : [];
    }
    case "synthetic":
      if (e.form === "sequence") return e.operands.length > 0 ? pathsOf(e.operands.at(-1)!, ofSlot) : [];
      if (e.form === "narrowed") return inside(e.operands[0]);
      return e.form === "nonNull" || /^(nonNull|receiver)$/.test(e.name) ? inside(e.operands[0]) : [];
    default:
      return [];
  }
}
