import type * as java from "../../../check/tree.ts";
import type { TypeSystem } from "../../../check/type-system.ts";
import { erase } from "../../../check/types.ts";
import type { Scope } from "../../pass.ts";
import { construct, jdkMethod, throwing } from "../../tree/build.ts";

/** Whether the pattern matches every value of the type, null included (JLS §14.30.3). */
export function isUnconditional(pattern: java.Pattern, type: java.Expression["type"], types: TypeSystem): boolean {
  if (pattern.kind !== "type") return false;
  if (type.kind === "primitive") return true;
  return types.isSubtype(erase(type), erase(pattern.type)) || types.isSubtype(type, erase(pattern.type));
}

export function matchesAnything(clause: java.SwitchCase, selector: java.Expression, types: TypeSystem): boolean {
  const isUnguarded = !clause.guard || clause.guard.constant === true;
  return clause.labels.some(
    (label) =>
      label.kind === "default" ||
      (label.kind === "pattern" && isUnguarded && isUnconditional(label.pattern, selector.type, types)),
  );
}

/** Adds the default of a switch that is exhaustive without one (JLS §14.11.3), which also tells TypeScript so. */
export function withMatchFailure(s: java.SwitchStatement, { types, explain }: Scope): java.SwitchStatement {
  if (s.cases.some((clause) => matchesAnything(clause, s.selector, types))) return s;
  explain?.("match-failure", s.selector);
  const { span } = s;
  const constructor = jdkMethod(
    types.classNamed("java.lang.MatchException"),
    "<init>",
    "java.lang.String",
    "java.lang.Throwable",
  );
  // The runtime takes null for both arguments by default.
  const failure = throwing(construct(constructor, [], span));
  // The last case must not fall into the new one.
  const cases = s.cases.map((clause, i) => (i === s.cases.length - 1 ? { ...clause, isArrow: true } : clause));
  return { ...s, cases: [...cases, { labels: [{ kind: "default" }], isArrow: true, body: [failure], span }] };
}
