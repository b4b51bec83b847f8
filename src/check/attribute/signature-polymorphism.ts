/** The methods of `MethodHandle` and `VarHandle` that take their type from the call (JLS §15.12.3). */
import type { MethodSymbol } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import type { JavaType } from "../types.ts";
import { isObject } from "../typing/substitution.ts";

export const isSignaturePolymorphic = ({ owner, modifiers, isVarargs, parameterTypes }: MethodSymbol): boolean =>
  isVarargs &&
  parameterTypes.length === 1 &&
  modifiers.has("native") &&
  /^java\.lang\.invoke\.(?:Method|Var)Handle$/.test(owner.binaryName);

/** Such a call, if declared to return `Object`, has the type that it is cast to, and is `void` as a statement. */
export const withPolymorphicResult = (value: Expression, type: JavaType): Expression =>
  value.kind === "call" && isSignaturePolymorphic(value.method) && isObject(value.method.returnType)
    ? { ...value, type }
    : value;
