/** The JavaScript operations that passes put in place of Java's. Each keeps the Java type of what it stands for. */
import type { FieldSymbol } from "../../check/symbols.ts";
import type { Block, Expression, Lambda, Synthetic } from "../../check/tree.ts";
import { VOID, type JavaType } from "../../check/types.ts";
import type { RuleName } from "../../explain/rules.ts";
import type { Span } from "../../syntax/source.ts";
import type { Node } from "./walk.ts";

export type Form =
  /** `name(...operands)`, imported from the runtime. */
  | "runtime"
  /** `name(...operands)`, imported from the module `from` that a mapping names. */
  | "imported"
  /** `name(...operands)` for a dotted global such as `Math.imul`. */
  | "global"
  /** `new operands[0](...rest)` */
  | "construct"
  /** A prefix or binary operator. */
  | "operator"
  /** `operands[0].name(...rest)` */
  | "method"
  /** `name(...operands)`, for a static method of the test library's class `of` that Java calls unqualified. */
  | "staticImport"
  /** `operands[0].name` */
  | "property"
  /** `operands[0][operands[1]]` */
  | "index"
  | "template"
  | "array"
  | "spread"
  /** The comma operator. */
  | "sequence"
  /** Calls a lambda on the spot. */
  | "immediate"
  /** Runs the steps that its operand gives: by `yield*`, or by `await` when `name` says so. */
  | "suspend"
  /** The run-time value that stands for the type `of`. */
  | "typeValue"
  /** `super`, `new.target`, or the `this` of a fragment. */
  | "keyword"
  /** An object literal of `fields`. */
  | "fields"
  /** A variable that TypeScript has narrowed to this node's type. */
  | "narrowed"
  /** `operand!` */
  | "nonNull"
  /** `operand as Type`, and `as Type | null` when `name` is "nullable". */
  | "as"
  /** The object for the lambda that is its operand. */
  | "functional";

export interface Operation extends Synthetic {
  readonly form: Form;
  readonly typeArguments?: readonly JavaType[];
  readonly of?: JavaType;
  readonly from?: string;
  readonly fields?: readonly FieldSymbol[];
  readonly rule?: RuleName;
}

/** Where an operation's type and span come from: usually the expression that it replaces. */
export interface Origin {
  readonly type: JavaType;
  readonly span: Span;
}

export const typed = (type: JavaType, { span }: { readonly span: Span }): Origin => ({ type, span });

export function operation(form: Form, name: string, operands: readonly Expression[], origin: Origin): Operation {
  return { kind: "synthetic", form, name, operands, type: origin.type, span: origin.span };
}

/** The node, if it is an operation of this form and name. */
export function asOperation(node: Node, form: Form, name?: string): Operation | undefined {
  const matches = node.kind === "synthetic" && node.form === form && (name === undefined || node.name === name);
  return matches ? (node as Operation) : undefined;
}

type Named = (name: string, operands: readonly Expression[], origin: Origin) => Operation;

export const runtimeCall: Named = (name, operands, origin) => operation("runtime", name, operands, origin);
export const globalCall: Named = (name, operands, origin) => operation("global", name, operands, origin);
export const operator: Named = (name, operands, origin) => operation("operator", name, operands, origin);

export const withTypeArguments = (call: Operation, typeArguments: readonly JavaType[] | undefined): Operation => ({
  ...call,
  typeArguments,
});

/** Notes why the operation is there. A later pass that drops the operation drops its explanation with it. */
export const keeping = (rule: RuleName, kept: Operation): Operation => ({ ...kept, rule });

export function sequence(...steps: Expression[]): Expression {
  return steps.length === 1 ? steps[0] : operation("sequence", "", steps, steps[steps.length - 1]);
}

export const typeValue = (of: JavaType, span: Span): Operation => ({
  ...operation("typeValue", "", [], { type: VOID, span }),
  of,
});

export const assertNonNull = (operand: Expression): Operation => operation("nonNull", "", [operand], operand);

export const checkNonNull = (operand: Expression): Operation => runtimeCall("nonNull", [operand], operand);

export const assertType = (operand: Expression, type: JavaType): Operation =>
  operation("as", "", [operand], typed(type, operand));

export const narrowed = (operand: Expression, type: JavaType): Operation =>
  operation("narrowed", "", [operand], typed(type, operand));

/** An arrow function that implements no interface, called at once. */
export function immediate(body: Block, origin: Origin): Operation {
  const arrow = { kind: "lambda", parameters: [], returnType: origin.type, body, type: VOID, span: origin.span };
  return operation("immediate", "", [arrow as unknown as Lambda], origin);
}

export const isImmediateArrow = (lambda: Lambda): boolean => lambda.type === VOID;
