/**
 * Removes the null checks that cannot fail: those on a new object, on a constant that holds one, and on the result of
 * a method that no one can override and that returns only such values.
 *   before:  switch (nonNull(line.trim()))      (nonNull(seen), (x) -> seen.add(x))
 *   after:   switch (line.trim())               (x) -> seen.add(x)
 */
import type * as java from "../../../check/tree.ts";
import { isProvedNonNull } from "../../facts/nulls/never-null.ts";
import { codePass } from "../../pass.ts";
import { where } from "../../tree/outline.ts";
import { asOperation, sequence } from "../../tree/synthetic.ts";
import { codeOf } from "../../tree/walk.ts";

export const dropIdleNullChecks = codePass(
  "dropIdleNullChecks",
  { acts: where(["synthetic"], (e) => e.name === "nonNull") },
  ({ member, facts }) => {
    const wasIdleCheck = (now: java.Expression, before: java.Expression): boolean =>
      now.kind === "local" && !!asOperation(before, "runtime", "nonNull");
    return {
      expression(e, original) {
        const checked = asOperation(e, "runtime", "nonNull")?.operands[0];
        if (checked) return isProvedNonNull(checked, codeOf(member)!, facts.neverReturnsNull) ? checked : e;
        const steps = asOperation(e, "sequence")?.operands;
        const before = asOperation(original, "sequence")?.operands;
        return steps && before && steps.length > 1 && wasIdleCheck(steps[0], before[0])
          ? sequence(...steps.slice(1))
          : e;
      },
      statement(s, original) {
        if (s.kind !== "expression" || original.kind !== "expression") return s;
        if (!wasIdleCheck(s.expression, original.expression)) return s;
        const { span, trivia } = s;
        return trivia ? { kind: "empty", span, trivia } : { kind: "block", statements: [], isSpliced: true, span };
      },
    };
  },
);
