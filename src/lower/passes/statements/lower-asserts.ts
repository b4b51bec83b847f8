/**
 * An assertion is evaluated only when assertions are on (JLS §14.10).
 *   before:  assert size > 0 : size;
 *   after:   if (assertionsEnabled() && !(size > 0)) throw new AssertionError(size);
 */
import { BOOLEAN, rawType } from "../../../check/types.ts";
import { statementPass } from "../../pass.ts";
import { binary, construct, convertTo, jdkMethod, not, throwing } from "../../tree/build.ts";
import { on } from "../../tree/outline.ts";
import { runtimeCall, typed } from "../../tree/synthetic.ts";

export const lowerAsserts = statementPass(
  "lowerAsserts",
  { removes: ["assert"], acts: on("assert") },
  (s, { types, explain }) => {
    if (s.kind !== "assert") return s;
    explain?.("assertion", s);
    const error = types.classNamed("java.lang.AssertionError");
    const object = types.classNamed("java.lang.Object");
    const failure = s.detail
      ? construct(jdkMethod(error, "<init>", object.binaryName), [convertTo(s.detail, rawType(object), types)], s.span)
      : construct(jdkMethod(error, "<init>"), [], s.span);
    const condition = binary("&&", runtimeCall("assertionsEnabled", [], typed(BOOLEAN, s)), not(s.condition));
    return { kind: "if", condition, whenTrue: throwing(failure), span: s.span, trivia: s.trivia };
  },
);
