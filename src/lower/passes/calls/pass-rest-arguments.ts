/**
 * Variable arguments go one by one to a method that takes a rest parameter (JLS §15.12.4.2; facts/call-shapes.ts).
 *   before:  add("codec", new String[] { "io", "text" })      log(format, args)
 *   after:   add("codec", "io", "text")                       log(format, ...args)
 */
import type * as java from "../../../check/tree.ts";
import { isListed } from "../../facts/call-shapes.ts";
import { codePass } from "../../pass.ts";
import { on } from "../../tree/outline.ts";
import { asOperation, operation, runtimeCall } from "../../tree/synthetic.ts";

export const passRestArguments = codePass(
  "passRestArguments",
  { acts: on("call", "new", "constructorCall", "element") },
  ({ facts, member }) => {
    const rest = member.kind === "methodDeclaration" && facts.takesRest(member.symbol) && member.parameters.at(-1);
    const spread = <I extends java.Invocation>(invocation: I): I =>
      facts.takesRest(invocation.method) ? { ...invocation, args: oneByOne(invocation.args) } : invocation;
    return {
      expression(e) {
        if (e.kind === "call" || e.kind === "new") return spread(e);
        if (e.kind !== "element" || e.isInBounds || e.type.kind !== "primitive") return e;
        // A rest parameter is a plain array even if it holds numbers.
        const array = asOperation(e.array, "nonNull")?.operands[0] ?? e.array;
        return array.kind === "local" && array.symbol === rest ? runtimeCall("at", [e.array, e.index], e) : e;
      },
      statement: (s) => (s.kind === "constructorCall" ? spread(s) : s),
    };
  },
);

export function oneByOne(args: readonly java.Expression[]): readonly java.Expression[] {
  const last = args.at(-1)!;
  return [...args.slice(0, -1), ...(isListed(last) ? last.elements! : [operation("spread", "", [last], last)])];
}
