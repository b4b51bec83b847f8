/**
 * A cast cannot fail (JLS §5.5) where a test of the same variable guards it and nothing in between assigns the
 * variable. An object of the class of `this` is an instance of the class whose code is running.
 *   before:  if (shape instanceof Circle) draw((Circle) shape);      if (getClass() == o.getClass()) use((Point) o);
 *   after:   if (shape instanceof Circle) draw(shape);               if (getClass() == o.getClass()) use(o as Point);
 */
import type { LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { erase, type JavaType } from "../../../check/types.ts";
import { memberPass, type Scope } from "../../pass.ts";
import { where } from "../../tree/outline.ts";
import { assignedLocals } from "../../tree/queries.ts";
import { mapChildren, mapCode, type Node } from "../../tree/walk.ts";

/** The variable holds an instance of the type. */
interface Proof {
  readonly variable: LocalSymbol;
  readonly type: JavaType;
  /** TypeScript draws the same conclusion. */
  readonly narrows: boolean;
}

export const proveCasts = memberPass(
  "proveCasts",
  { acts: where(["cast"], ({ operand }) => operand.kind === "local") },
  (member, scope) => mapCode(member, (code) => prove(code, [], scope)),
);

function prove<N extends Node>(root: N, proofs: readonly Proof[], scope: Scope): N {
  const node: Node = root;
  const plain = <M extends Node>(part: M): M => prove(part, proofs, scope);
  const guarded = <M extends Node>(part: M, condition: java.Expression, outcome: boolean): M =>
    prove(part, [...proofs, ...lasting(condition, outcome, () => [part], scope)], scope);

  switch (node.kind) {
    case "cast":
      return markCast(mapChildren(node, plain), proofs, scope) as N;
    case "binary":
      if (node.operator !== "&&" && node.operator !== "||") break;
      return { ...root, left: plain(node.left), right: guarded(node.right, node.left, node.operator === "&&") };
    case "if":
    case "conditional":
      return {
        ...root,
        condition: plain(node.condition),
        whenTrue: guarded<Node>(node.whenTrue, node.condition, true),
        whenFalse: node.whenFalse && guarded<Node>(node.whenFalse, node.condition, false),
      };
    case "while":
      return { ...root, condition: plain(node.condition), body: guarded(node.body, node.condition, true) };
    case "block":
      return { ...root, statements: proveInOrder(node.statements, proofs, scope) };
  }
  return mapChildren(root, plain);
}

/** An `if` whose first branch jumps away guards the statements after it. */
function proveInOrder(statements: readonly java.Statement[], outer: readonly Proof[], scope: Scope): java.Statement[] {
  const proofs = [...outer];
  return statements.map((s, i) => {
    const proved = prove(s, proofs, scope);
    if (s.kind === "if" && jumpsAway(s.whenTrue))
      proofs.push(...lasting(s.condition, false, () => statements.slice(i), scope));
    return proved;
  });
}

function jumpsAway(s: java.Statement | undefined): boolean {
  if (s?.kind === "block") return jumpsAway(s.statements.at(-1));
  return s?.kind === "return" || s?.kind === "throw" || s?.kind === "break" || s?.kind === "continue";
}

/** What the outcome of the condition proves throughout the code. */
function lasting(condition: java.Expression, outcome: boolean, code: () => readonly Node[], scope: Scope): Proof[] {
  return proofsFrom(condition, outcome).filter(
    ({ variable }) =>
      !scope.isReassigned(variable) || ![condition, ...code()].some((part) => assignedLocals(part).has(variable)),
  );
}

function proofsFrom(e: java.Expression, outcome: boolean): Proof[] {
  if (e.kind === "unary" && e.operator === "!") return proofsFrom(e.operand, !outcome);
  if (e.kind === "binary" && e.operator === (outcome ? "&&" : "||"))
    return [...proofsFrom(e.left, outcome), ...proofsFrom(e.right, outcome)];
  if (e.kind === "binary" && e.operator === (outcome ? "==" : "!=")) return sameClass(e.left, e.right);
  if (!outcome) return [];
  if (e.kind === "call" && e.method.name === "equals" && e.target && e.args.length === 1)
    return sameClass(e.target, e.args[0]);
  if (e.kind !== "instanceof" || e.operand.kind !== "local") return [];
  const isBare = e.pattern.kind === "type" && !e.pattern.binding;
  return [{ variable: e.operand.symbol, type: e.pattern.type, narrows: isBare }];
}

function sameClass(a: java.Expression, b: java.Expression): Proof[] {
  const proof = (tested: java.Expression, known: java.Expression): Proof[] => {
    const [object, model] = [objectOfClass(tested), objectOfClass(known)];
    const type = known.kind === "classLiteral" ? known.of : model?.kind === "this" ? model.type : undefined;
    return object?.kind === "local" && type ? [{ variable: object.symbol, type, narrows: false }] : [];
  };
  return [...proof(a, b), ...proof(b, a)];
}

const objectOfClass = (e: java.Expression): java.Expression | undefined =>
  e.kind === "call" && e.method.name === "getClass" && e.args.length === 0 ? e.target : undefined;

function markCast(cast: java.Cast, proofs: readonly Proof[], scope: Scope): java.Cast {
  const { operand, type } = cast;
  if (operand.kind !== "local" || type.kind === "intersection") return cast;
  const known = proofs.filter(({ variable }) => variable === operand.symbol);
  const proof = known.findLast((each) => scope.types.isSubtype(erase(each.type), erase(type)));
  if (!proof) return cast;
  // After several tests TypeScript has an intersection, or has been kept from narrowing at all.
  const isNarrowed =
    known.length === 1 &&
    proof.narrows &&
    !scope.isReassigned(operand.symbol) &&
    scope.types.isSameType(proof.type, type);
  return { ...cast, proof: isNarrowed ? "narrowing" : "test" };
}
