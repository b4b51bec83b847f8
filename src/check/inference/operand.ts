import type { Span } from "../../syntax/source.ts";
import type { Expression } from "../tree.ts";
import type { JavaType, TypeVariable } from "../types.ts";
import type { FunctionType } from "../typing/functional.ts";
import type { BoundSet } from "./bound-set.ts";

/**
 * An expression that is checked as far as it can be without a target type (JLS §15.2). It can be tried against any
 * number of targets, and is then built once.
 */
export type Operand = Standalone | PolyInvocation | Choice | FunctionOperand;

export interface Standalone {
  readonly kind: "standalone";
  readonly span: Span;
  readonly expression: Expression;
}

/** A constraint on an argument that was not pertinent to applicability. */
export interface Postponed {
  readonly operand: Operand;
  readonly target: JavaType;
}

export interface Constraints {
  readonly bounds: BoundSet;
  readonly postponed: Postponed[];
}

/** A call or `new` whose method is chosen, and whose return type mentions the variables that are left to infer. */
export interface PolyInvocation {
  readonly kind: "invocation";
  readonly span: Span;
  readonly constraints: Constraints;
  readonly variables: readonly TypeVariable[];
  readonly returnType: JavaType;
  /** `solution` has a value for each of `variables`, and for those of the invocations nested in the arguments. */
  build(solution: BoundSet): Expression;
}

/** A reference conditional or a switch expression. */
export interface Choice {
  readonly kind: "choice";
  readonly span: Span;
  readonly results: readonly Operand[];
  build(type: JavaType, results: readonly Expression[]): Expression;
}

/** A lambda or a method reference. */
export interface FunctionOperand {
  readonly kind: "function";
  readonly span: Span;
  /** The number of a lambda's parameters. Absent for a method reference. */
  readonly arity?: number;
  /** The parameter types of an explicitly typed lambda. */
  readonly declaredTypes?: readonly JavaType[];
  /** The signature of an exact method reference (JLS §15.13.1). An unbound receiver comes first; the result is captured. */
  readonly exact?: { readonly parameterTypes: readonly JavaType[]; readonly returnType: JavaType };
  /** JLS §15.12.2.1. */
  hasShape(arity: number, returnsVoid: boolean): boolean;
  /** Checks the body, once for each list of types. Nothing is reported until that body is built. */
  bodyFor(parameterTypes: readonly JavaType[]): FunctionBody;
  /** Reports the errors inside when there is no target to build it for. */
  abandon(): void;
}

export interface FunctionBody {
  /** A method reference finds no method for these parameters. */
  readonly isUnresolved?: boolean;
  readonly results: readonly Operand[];
  /** The checked exceptions that the body can throw. */
  thrownTypes(): readonly JavaType[];
  build(type: JavaType, signature: FunctionType, buildResult: (result: Operand) => Expression): Expression;
}

export const standalone = (expression: Expression): Standalone => ({
  kind: "standalone",
  span: expression.span,
  expression,
});

/** The operands that a choice comes down to. */
export const leaves = (operand: Operand): readonly Operand[] =>
  operand.kind === "choice" ? operand.results.flatMap(leaves) : [operand];
