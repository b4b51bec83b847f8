/** The one place that knows where a value flows into a declared type or is dereferenced (JLS §5.2, §5.3). */
import type { MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { VOID, type JavaType } from "../../check/types.ts";
import type { CallShapes } from "../facts/call-shapes.ts";
import type { UnitContext } from "../pass.ts";
import { outOfScope } from "../type-view.ts";
import type { Slot } from "./notes.ts";
import { pathsInSignature, pathsOf, pathsUnder, type NullPaths, type PathsOfSlot } from "./null-paths.ts";
import { isStatic } from "./queries.ts";
import { isImmediateArrow } from "./synthetic.ts";
import { having, isExpression, mapKeeping, rewriteOwnStatements, type Node } from "./walk.ts";

export interface Use {
  readonly type: JavaType;
  /** The declaration that receives the value, and that null makes nullable. */
  readonly slot?: Slot;
  readonly acceptsNull?: boolean;
  /** Where a place that is no declaration admits null: an element, or a parameter of a collection's method. */
  readonly admits?: (ofSlot: PathsOfSlot) => NullPaths;
  readonly acceptsArrow?: boolean;
  readonly isDereferenced?: boolean;
  /** TypeScript makes a union of the value's own type and the other branch's. */
  readonly isBranch?: boolean;
  /** TypeScript sees `type` as a settled contextual type, from which it infers type arguments. */
  readonly isContextual?: boolean;
}

export type UseHandler = (value: java.Expression, use: Use) => java.Expression;

interface Context extends Pick<UnitContext, "types" | "runtime"> {
  readonly facts: Pick<UnitContext["facts"], "parameterOf"> &
    Partial<CallShapes & Pick<UnitContext["facts"], "overriddenBy">>;
}

/** The nodes in which a value flows into a declared type. */
export const RECEIVING_KINDS = [
  "call",
  "new",
  "constructorCall",
  "newArray",
  "assign",
  "conditional",
  "lambda",
  "declare",
] as const;

/** Maps the uses among a node's direct children. A lambda's results count as its children. Keeps what is unchanged. */
export function mapUses(node: Node, context: Context, map: UseHandler): Node {
  switch (node.kind) {
    case "field":
      return node.target ? having(node, "target", dereference(node.target, map)) : node;
    case "element":
    case "arrayLength":
    case "arrayClone":
      return having(node, "array", dereference(node.array, map));
    case "call": {
      const target = node.target && dereference(node.target, map);
      const args = mapArguments(node, context, map);
      return target === node.target && args === node.args ? node : { ...node, target, args };
    }
    case "new":
    case "constructorCall":
      return having(node, "args", mapArguments(node, context, map));
    case "newArray":
      // Variable arguments belong to their call.
      return node.elements && !node.isVarargs ? mapElements(node, { isContextual: true }, map) : node;
    case "assign": {
      const { target } = node;
      const slot = target.kind === "element" ? undefined : target.symbol;
      const admits: Use["admits"] = (ofSlot) => pathsOf(target, ofSlot);
      return having(
        node,
        "value",
        map(node.value, { type: target.type, slot, admits, isContextual: slot !== undefined }),
      );
    }
    case "conditional": {
      const use = { type: node.type, acceptsNull: true, isBranch: true };
      return having(having(node, "whenTrue", map(node.whenTrue, use)), "whenFalse", map(node.whenFalse, use));
    }
    case "lambda": {
      if (node.returnType === VOID) return node;
      const use = { type: node.returnType, slot: isImmediateArrow(node) ? undefined : node.method };
      return having(node, "body", isExpression(node.body) ? map(node.body, use) : mapResults(node.body, use, map));
    }
    case "declare": {
      const use = { type: node.symbol.type, slot: node.symbol, isContextual: true };
      return having(node, "initializer", node.initializer && map(node.initializer, use));
    }
    case "forEach":
      return having(node, "iterable", dereference(node.iterable, map));
    default:
      return node;
  }
}

const dereference = (value: java.Expression, map: UseHandler): java.Expression =>
  map(value, { type: value.type, isDereferenced: true });

/** Maps a field's initializer or a method's results. */
export function mapMemberUses(member: java.Member, map: UseHandler): java.Member {
  if (member.kind === "fieldDeclaration" && member.initializer) {
    const use = { type: member.symbol.type, slot: member.symbol, isContextual: true };
    return having(member, "initializer", map(member.initializer, use));
  }
  if (member.kind === "methodDeclaration" && member.body) {
    const use = { type: member.symbol.returnType, slot: member.symbol, isContextual: true };
    return having(member, "body", mapResults(member.body, use, map));
  }
  return member;
}

function mapResults(body: java.Block, use: Use, map: UseHandler): java.Block {
  return rewriteOwnStatements(body, (s) =>
    s.kind === "return" && s.value ? having(s, "value", map(s.value, use)) : s,
  );
}

function mapElements(array: java.NewArray, use: Omit<Use, "type">, map: UseHandler): java.NewArray {
  const ofElement = { type: array.type.element, ...use };
  return having(
    array,
    "elements",
    mapKeeping(array.elements!, (element) => map(element, ofElement)),
  );
}

function mapArguments(
  node: java.Call | java.New | java.ConstructorCall,
  context: Context,
  map: UseHandler,
): readonly java.Expression[] {
  if (node.args.length === 0) return node.args;
  const { method } = node;
  const { runtime, facts } = context;
  const implementation =
    method.owner.origin === "jdk" ? (runtime.findMethod(method) ?? runtime.findFunction(method)) : undefined;
  const isGeneric =
    method.typeParameters.length > 0 || (node.kind === "new" && (node.type.args.length > 0 || !!node.type.outer));
  const parameterTypes = node.kind === "call" ? parameterTypesOf(node, context) : node.parameterTypes;
  return mapKeeping(node.args, (argument, i) => {
    const declared = implementation?.parameters[i];
    const acceptsArrow = declared
      ? declared.acceptsArrow
      : facts.takesArrow?.(method, i) || (argument.type.kind === "class" && inheritsArrow(method, i, context));
    const acceptsNull = declared?.acceptsNull;
    const isContextual = !isGeneric;
    if (argument.kind === "newArray" && argument.isVarargs) {
      const use = { acceptsArrow, acceptsNull, isContextual };
      const rest = facts.takesRest?.(method) ? facts.parameterOf(method, i) : undefined;
      if (rest) return mapElements(argument, { admits: (ofSlot) => pathsUnder(ofSlot(rest), 0), ...use }, map);
      return mapElements(argument, implementation?.takesRest ? use : { isContextual: true }, map);
    }
    const admits: Use["admits"] = (ofSlot) =>
      implementation && node.kind === "call" && node.target
        ? pathsInSignature(method.parameterTypes[i], method, pathsOf(node.target, ofSlot))
        : [];
    const type = parameterTypes[i];
    const slot = facts.parameterOf(method, i);
    const isSpread = method.isVarargs && i === node.args.length - 1;
    return map(
      argument,
      isSpread ? { type, slot, admits } : { type, slot, admits, acceptsArrow, acceptsNull, isContextual },
    );
  });
}

/** An override of a runtime method takes the arrows that the method does. */
function inheritsArrow(method: MethodSymbol, index: number, { facts, runtime }: Context): boolean {
  if (method.owner.origin === "jdk" || !facts.overriddenBy) return false;
  return facts
    .overriddenBy(method)
    .some((above) => above.owner.origin === "jdk" && runtime.findMethod(above)?.parameters[index]?.acceptsArrow);
}

/** Java erases the members of a raw type (JLS §4.8); TypeScript keeps them generic. */
function parameterTypesOf(call: java.Call, { types }: Context): readonly JavaType[] {
  const { method, target } = call;
  const isRaw =
    target &&
    !isStatic(method) &&
    method.owner.typeParameters.length > 0 &&
    types.asSuper(target.type, method.owner)?.args.length === 0;
  if (!isRaw) return call.parameterTypes;
  const variables = method.owner.typeParameters.map(outOfScope);
  return method.parameterTypes.map((type) => types.substitute(type, method.owner.typeParameters, variables));
}
