/** Finds the operands that could be evaluated in a statement of their own, before the one that holds them. */
import type * as java from "../../../check/tree.ts";
import type { Scope } from "../../pass.ts";
import { isReference, isString } from "../../tree/queries.ts";
import { contains, type Node } from "../../tree/walk.ts";

/**
 * The first operand that passes `test`, if it is always evaluated and all before it (JLS §15.7) can neither throw, nor
 * have an effect, nor have another value afterwards. A null receiver throws only after the arguments (§15.12.4).
 */
export function leadingOperand(
  e: java.Expression,
  test: (operand: java.Expression) => boolean,
  scope: Scope,
): java.Expression | undefined {
  if (test(e)) return e;
  for (const operand of operandsInOrder(e)) {
    if (isStandardStream(operand) && !runsOtherCode(e, scope)) continue;
    if (!isFixed(operand, scope)) return leadingOperand(operand, test, scope);
    // An object's `toString` may run before the next part is evaluated.
    if (e.kind === "concat" && isReference(operand.type) && !isString(operand.type)) break;
  }
  return undefined;
}

/** `new` is absent: it initializes its class before it evaluates the arguments. */
function operandsInOrder(e: java.Expression): readonly java.Expression[] {
  switch (e.kind) {
    case "call":
      return e.target ? [e.target, ...e.args] : e.args;
    case "newArray":
      return e.elements ?? [];
    case "concat":
      return e.parts;
    case "binary":
      return e.operator === "&&" || e.operator === "||" ? [e.left] : [e.left, e.right];
    case "unary":
    case "convert":
      return [e.operand];
    case "conditional":
      return [e.condition];
    case "assign":
      return e.target.kind === "local" ? [e.value] : [];
    default:
      return [];
  }
}

/** A final field can still be assigned while its object is constructed, so only methods count on it. */
function isFixed(e: java.Expression, scope: Scope): boolean {
  if (e.kind === "literal" || e.kind === "this") return true;
  if (e.kind === "local") return !scope.isReassigned(e.symbol);
  const { member } = scope;
  const isInMethod = member.kind === "methodDeclaration" && !member.symbol.name.startsWith("<");
  return isInMethod && e.kind === "field" && e.target?.kind === "this" && e.symbol.modifiers.has("final");
}

/** `System.out` changes only through a call. */
const isStandardStream = (e: java.Expression): boolean =>
  e.kind === "field" && !e.target && e.symbol.owner.binaryName === "java.lang.System";

function runsOtherCode(parent: java.Expression, { facts }: Scope): boolean {
  const runs = (node: Node): boolean => {
    if (node.kind === "field")
      return !node.target && node.symbol.owner.origin === "source" && facts.isLazy(node.symbol.owner);
    if (node.kind === "concat") return node.parts.some(({ type }) => isReference(type) && !isString(type));
    if (node.kind === "new") return node.type.symbol.binaryName !== "java.lang.MatchException";
    if (node.kind === "switch") return node.cases.some(({ labels }) => labels.some(({ kind }) => kind === "pattern"));
    if (node.kind === "instanceof") return node.pattern.kind === "record";
    if (node.kind === "synthetic") return node.form !== "immediate";
    return node.kind === "call" || node.kind === "forEach" || node.kind === "try";
  };
  return contains(parent, (node) => node !== parent && runs(node));
}
