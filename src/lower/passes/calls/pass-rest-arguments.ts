/**
 * Variable arguments go one by one to a method that takes a rest parameter (JLS §15.12.4.2; facts/call-shapes.ts).
 *   before:  add("codec", new String[] { "io", "text" })      log(format, args)
 *   after:   add("codec", "io", "text")                       log(format, ...args)
 */
import type * as java from "../../../check/tree.ts";
import { isListed } from "../../facts/call-shapes.ts";
import { codePass } from "../../pass.ts";
import { operation } from "../../tree/synthetic.ts";

export const passRestArguments = codePass("passRestArguments", {}, ({ facts }) => {
  const spread = <I extends java.Invocation>(invocation: I): I =>
    facts.takesRest(invocation.method) ? { ...invocation, args: oneByOne(invocation.args) } : invocation;
  return {
    expression: (e) => (e.kind === "call" || e.kind === "new" ? spread(e) : e),
    statement: (s) => (s.kind === "constructorCall" ? spread(s) : s),
  };
});

export function oneByOne(args: readonly java.Expression[]): readonly java.Expression[] {
  const last = args.at(-1)!;
  return [...args.slice(0, -1), ...(isListed(last) ? last.elements! : [operation("spread", "", [last], last)])];
}
