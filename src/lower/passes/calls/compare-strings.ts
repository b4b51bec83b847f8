/**
 * Strings are compared by JavaScript's operator wherever `equals` could not fail. This comes before narrowing is
 * tracked, since TypeScript narrows by the result.
 *   before:  "x".equals(s)    !Objects.equals(s, t)    s.isEmpty()
 *   after:   s == "x"         s != t                   s.length() == 0
 */
import type * as java from "../../../check/tree.ts";
import { INT } from "../../../check/types.ts";
import { expressionPass, type Scope } from "../../pass.ts";
import { binary, call, jdkMethod, literal, not } from "../../tree/build.ts";
import { where } from "../../tree/outline.ts";
import { isObject, isString } from "../../tree/queries.ts";
import { isStringCall, isSurelyNonNull } from "./mark-checked-reads.ts";

export const compareStrings = expressionPass(
  "compareStrings",
  { acts: where(["call"], ({ method }) => method.name === "equals" || method.name === "isEmpty") },
  (e, scope, original) => {
    if (e.kind === "call") {
      const comparison = comparisonFor(e, scope);
      if (comparison && e.method.name === "equals") scope.explain?.("string-equals", e);
      return comparison ?? e;
    }
    const negatesCall = original.kind === "unary" && original.operator === "!" && original.operand.kind === "call";
    return negatesCall && e.kind === "unary" ? not(e.operand) : e;
  },
);

function comparisonFor(e: java.Call, { types }: Scope): java.Expression | undefined {
  const { method, args, span } = e;
  if (isStringCall(e, "isEmpty")) {
    const length = call(e.target, jdkMethod(types.classNamed("java.lang.String"), "length"), [], span);
    return binary("==", length, literal(0, INT, span));
  }
  if (isStringCall(e, "equals") && isSurelyNonNull(e.target)) return equality(e.target, args[0]);
  const isNullSafe = method.name === "equals" && method.owner.binaryName === "java.util.Objects";
  return isNullSafe && isDeclaredString(args[0]) ? equality(args[0], args[1]) : undefined;
}

function equality(string: java.Expression, other: java.Expression): java.Expression | undefined {
  if (!isString(other.type) && !isObject(other.type)) return undefined;
  return string.constant === undefined ? binary("==", string, other) : binary("==", other, string);
}

/** A `T` that stands for `String` may hold anything after an unchecked conversion. */
function isDeclaredString(e: java.Expression): boolean {
  if (e.kind === "call") return isString(e.method.returnType);
  return e.kind === "local" || e.kind === "field" ? isString(e.symbol.type) : e.kind === "literal" && isString(e.type);
}
