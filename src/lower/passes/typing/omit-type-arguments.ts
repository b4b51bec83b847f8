/**
 * A generic call that is an argument of another takes its type arguments from what TypeScript knows of the parameter
 * by then: from the receiver, the earlier arguments and the outer call's own context.
 *   before:  names.stream().collect(Collectors.toList<string>())     Arrays.sort(jobs, comparingInt<Job>(...))
 *   after:   names.stream().collect(Collectors.toList())             Arrays.sort(jobs, comparingInt(...))
 * The inner call keeps its type, so the outer one infers what it did. Needs: types fitted.
 */
import type * as java from "../../../check/tree.ts";
import { memberPass, type Scope } from "../../pass.ts";
import { where } from "../../tree/outline.ts";
import { mapChildren, mapCode, type Node } from "../../tree/walk.ts";
import { parameterContexts, typeArgumentsToWrite, type Expected } from "./type-arguments.ts";

export const omitTypeArguments = memberPass(
  "omitTypeArguments",
  { acts: where(["call"], (e) => !!e.writtenTypeArguments) },
  (member, scope) => mapCode(member, (code) => omit(code, undefined, scope)),
);

const isGenericCall = (node: Node): node is java.Call => node.kind === "call" && node.method.typeParameters.length > 0;

function omit(node: Node, expected: Expected | undefined, scope: Scope): Node {
  if (!isGenericCall(node)) return mapChildren(node, (child) => omit(child, undefined, scope));
  const isInferred = expected && node.writtenTypeArguments && !typeArgumentsToWrite(node, expected, scope);
  const call = isInferred ? { ...node, writtenTypeArguments: undefined } : node;
  const contexts = call.args.some(isGenericCall) ? parameterContexts(call, expected, scope) : [];
  return {
    ...call,
    target: call.target && (omit(call.target, undefined, scope) as java.Expression),
    args: call.args.map((argument, i) => omit(argument, contexts[i], scope) as java.Expression),
  };
}
