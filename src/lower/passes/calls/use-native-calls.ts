/**
 * Calls JavaScript's own method where it gives Java's answer and Java's failure. JavaScript accepts a null argument,
 * so that must be ruled out; and it finds a receiver null before the arguments, so those must be inert if it may be.
 *   before:  s.contains("x")    s.indexOf('=')    out.append('.')
 *   after:   s.includes("x")    s.indexOf("=")    out.append(".")
 */
import type * as java from "../../../check/tree.ts";
import { CHAR, DOUBLE, FLOAT, INT, rawType } from "../../../check/types.ts";
import { expressionPass, type Scope } from "../../pass.ts";
import { jdkMethod, literal } from "../../tree/build.ts";
import { on } from "../../tree/outline.ts";
import { isInert, isStatic, isString } from "../../tree/queries.ts";
import { asOperation, globalCall, operation, runtimeCall } from "../../tree/synthetic.ts";
import { isSurelyNonNull } from "./mark-checked-reads.ts";

export const useNativeCalls = expressionPass("useNativeCalls", { acts: on("call") }, (e, scope) => {
  if (e.kind !== "call" || e.method.owner.origin !== "jdk") return e;
  if (isStatic(e.method)) return conversion(e) ?? e;
  return (isString(e.target!.type) ? stringCall(e, e.target!, scope) : builderCall(e, scope)) ?? e;
});

const isSure = (e: java.Expression): boolean => isSurelyNonNull(asOperation(e, "nonNull")?.operands[0] ?? e);

/** A string that is not null, for one or for a character literal. */
function asText(e: java.Expression, { types }: Scope): java.Expression | undefined {
  const inner = e.kind === "convert" && e.type === INT ? e.operand : e;
  if (inner.kind === "literal" && inner.type === CHAR)
    return literal(
      String.fromCharCode(inner.constant as number),
      rawType(types.classNamed("java.lang.String")),
      e.span,
    );
  return isString(e.type) && isSure(e) ? e : undefined;
}

function stringCall(e: java.Call, target: java.Expression, scope: Scope): java.Expression | undefined {
  const { method, args } = e;
  const native = (name: string, ...operands: readonly (java.Expression | undefined)[]): java.Expression | undefined =>
    operands.every((operand) => operand !== undefined) && (isSure(target) || args.every(isInert))
      ? operation("method", name, [target, ...operands], e)
      : undefined;
  const [first, second] = args.map((argument) => asText(argument, scope));
  switch (`${method.name}/${args.length}`) {
    case "length/0":
      return operation("property", "length", [target], e);
    case "charAt/1":
      return e.isInBounds ? operation("method", "charCodeAt", [target, ...args], e) : undefined;
    case "contains/1":
      return native("includes", first);
    case "startsWith/1":
    case "endsWith/1":
    case "indexOf/1":
    case "lastIndexOf/1":
      return native(method.name, first);
    case "indexOf/2":
      return native("indexOf", first, args[1]);
    case "replace/2":
      // `$` is special in JavaScript's replacement.
      return typeof second?.constant === "string" && !second.constant.includes("$")
        ? native("replaceAll", first, second)
        : undefined;
    case "repeat/1":
      return Number(args[0].constant) >= 0 ? native("repeat", args[0]) : undefined;
    default:
      return undefined;
  }
}

/** These classes are final, and treat a character as the string of it. */
function builderCall(e: java.Call, scope: Scope): java.Expression | undefined {
  const { method, args } = e;
  const { owner, name, parameterTypes } = method;
  const isBuilder = /^java\.lang\.StringBu(ilder|ffer)$/.test(owner.binaryName);
  const text =
    isBuilder && parameterTypes.at(-1) === CHAR && /^(append|insert)$/.test(name) && asText(args.at(-1)!, scope);
  if (!text) return undefined;
  const ofString = jdkMethod(owner, name, ...(name === "insert" ? ["int"] : []), "java.lang.String");
  return { ...e, method: ofString, args: args.with(-1, text) };
}

/** `String.valueOf` of a primitive. */
function conversion(e: java.Call): java.Expression | undefined {
  const { owner, name, parameterTypes } = e.method;
  const [type] = parameterTypes;
  if (owner.binaryName !== "java.lang.String" || name !== "valueOf" || type.kind !== "primitive") return undefined;
  if (type === CHAR) return globalCall("String.fromCharCode", e.args, e);
  return type === FLOAT || type === DOUBLE
    ? runtimeCall(`${type.name}ToString`, e.args, e)
    : globalCall("String", e.args, e);
}
