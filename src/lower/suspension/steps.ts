/** Builds the operations that run a twin's steps. */
import type { MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { VOID, erase, rawType } from "../../check/types.ts";
import type { SourceSet } from "../facts/source-set.ts";
import type { Scope } from "../pass.ts";
import { literal } from "../tree/build.ts";
import type { CallPause } from "../tree/notes.ts";
import { isReference } from "../tree/queries.ts";
import { assertType, operation, runtimeCall, type Operation, type Origin } from "../tree/synthetic.ts";

export const twinName = (name: string): string => `${name}$`;

export const jdkHasTwin = (method: MethodSymbol, { runtime }: Pick<SourceSet, "runtime">): boolean =>
  method.owner.origin === "jdk" && !!runtime.findMethod(method)?.hasTwin;

export function runSteps(steps: java.Expression, waits: CallPause["waits"] = "yield"): Operation {
  return waits === "in place" ? runtimeCall("blocking", [steps], steps) : operation("suspend", waits, [steps], steps);
}

/** Calls a function of the runtime, or its twin. */
export function callRuntime(
  name: string,
  args: readonly java.Expression[],
  origin: Origin,
  suspends?: boolean,
): Operation {
  return suspends ? runSteps(runtimeCall(twinName(name), args, origin)) : runtimeCall(name, args, origin);
}

/** `yield* invoke(task, "run")`, which looks for a twin at run time. */
export function invokeDynamically(
  e: java.Call,
  name: string,
  args: readonly java.Expression[],
  { types }: Scope,
): Operation {
  const key = literal(name, rawType(types.classNamed("java.lang.String")), e.nameSpan);
  // Of `this` or a type variable, TypeScript leaves the method's type unresolved.
  const { kind, type } = e.target!;
  const isOpen = (kind === "this" || type.kind === "variable") && (e.type !== VOID || args.length > 0);
  const target = isOpen ? assertType(e.target!, types.asSuper(type, e.method.owner) ?? type) : e.target!;
  const result = runSteps(
    runtimeCall(e.pause!.isSynchronized ? "invokeSynchronized" : "invoke", [target, key, ...args], e),
    e.pause!.waits,
  );
  // TypeScript infers no type arguments of the method through `invoke`.
  const isVague = e.method.typeParameters.length > 0 && isReference(e.type);
  return isVague ? assertType({ ...result, type: erase(e.method.returnType) }, e.type) : result;
}
