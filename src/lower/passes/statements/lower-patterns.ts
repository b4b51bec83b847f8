/**
 * Replaces patterns by type tests and assignments (JLS §14.30), and a switch over them by their tests.
 *   before:  switch (shape) { case Circle c when c.isSmall() -> ...; default -> ... }
 *   after:   nonNull(shape);  if (shape instanceof Circle && shape.isSmall()) ... else ...
 * Cases that no `if` chain can express go into a `switch (true)`.
 * Needs: switch expressions lowered.
 */
import type { MethodSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { BOOLEAN } from "../../../check/types.ts";
import { repeatedAccessor } from "../../../diagnostics/translation.ts";
import { memberPass, type Scope } from "../../pass.ts";
import * as build from "../../tree/build.ts";
import { on } from "../../tree/outline.ts";
import { isNeverNull, isNullLiteral, isReference } from "../../tree/queries.ts";
import { checkNonNull, operator, typed } from "../../tree/synthetic.ts";
import { mapCode, rewrite } from "../../tree/walk.ts";
import { chainCases } from "./chain-cases.ts";
import { matchesAnything, withMatchFailure } from "./match-failure.ts";
import { accessorsOf, isRepeatable, nameFor, patternTest, type Aliases } from "./patterns.ts";

export const lowerPatterns = memberPass(
  "lowerPatterns",
  { needsGone: ["switchExpression"], acts: on("instanceof", "switch") },
  (member, scope) =>
    mapCode(member, (code) => {
      const aliases: Aliases = new Map();
      const tested = rewrite(code, {
        expression: (e) => {
          if (e.kind !== "instanceof") return e;
          const binds = e.pattern.kind === "record" || e.pattern.binding || e.isNamed;
          if (binds) scope.explain?.("pattern-binding", e.pattern);
          return patternTest(e.pattern, e.operand, false, scope, aliases);
        },
        statement: (s) => (s.kind === "switch" && isEnhanced(s) ? lowerEnhancedSwitch(s, scope, aliases) : s),
      });
      const resolve = (e: java.Expression): java.Expression => {
        const alias = e.kind === "local" ? aliases.get(e.symbol) : undefined;
        return alias ? rewrite(alias, { expression: resolve }) : e;
      };
      return aliases.size > 0 ? rewrite(tested, { expression: resolve }) : tested;
    }),
);

const isNullLabel = (label: java.CaseLabel): boolean => label.kind === "constant" && isNullLiteral(label.value);

export const handlesNull = (s: java.Switch): boolean => s.cases.some(({ labels }) => labels.some(isNullLabel));

function isEnhanced(s: java.SwitchStatement): boolean {
  const isQualifiedConstant = (label: java.CaseLabel): boolean =>
    label.kind === "constant" &&
    label.value.kind === "field" &&
    label.value.symbol.isEnumConstant &&
    s.selector.type.kind === "class" &&
    s.selector.type.symbol.form !== "enum" &&
    !s.selector.type.symbol.isPresumed;
  return (
    handlesNull(s) || s.cases.some(({ labels }) => labels.some((l) => l.kind === "pattern" || isQualifiedConstant(l)))
  );
}

function lowerEnhancedSwitch(original: java.SwitchStatement, scope: Scope, aliases: Aliases): java.Statement {
  const { types } = scope;
  const s = withMatchFailure(original, scope);
  const { span } = s;
  const inner = types.unboxed(s.selector.type);
  /** Reading such a constant would initialize its enum, which a value of another class must not do. */
  const needsTypeTest = (label: java.CaseLabel): boolean =>
    label.kind === "constant" &&
    label.value.kind === "field" &&
    label.value.symbol.isEnumConstant &&
    !types.isSameType(label.value.type, s.selector.type) &&
    scope.facts.isLazy(label.value.symbol.owner);
  const isPlain = (label: java.CaseLabel): boolean => label.kind !== "pattern" && !needsTypeTest(label);
  if (!inner && s.cases.every(({ labels }) => labels.every(isPlain))) return s;

  if (s.cases.some(({ labels }) => !labels.every(isPlain))) scope.explain?.("pattern-switch", s.selector);
  warnOfRepeatedAccessors(s, scope);
  const checked =
    handlesNull(s) || isNeverNull(s.selector) || !isReference(s.selector.type) ? s.selector : checkNonNull(s.selector);
  const isStable = isRepeatable(s.selector, scope);
  const held = build.newLocal(nameFor(s.selector), s.selector.type);
  const selector = isStable ? s.selector : build.read(held, span);
  const opening = !isStable
    ? [build.declare(held, checked, span)]
    : checked === s.selector
      ? []
      : [build.evaluate(checked)];

  function testOf(label: java.CaseLabel, isNullRuledOut: boolean): java.Expression[] {
    if (label.kind === "default") return [];
    if (label.kind === "pattern") return [patternTest(label.pattern, selector, isNullRuledOut, scope, aliases)];
    const isSame = operator("===", [selector, label.value], typed(BOOLEAN, s));
    if (needsTypeTest(label)) return [build.allOf([build.instanceOf(selector, label.value.type), isSame])];
    if (!inner || isNullLabel(label)) return [isSame];
    const isEqual = build.binary(
      "==",
      build.convertTo(selector, inner, types),
      build.literal(label.value.constant!, inner, span),
    );
    return [
      handlesNull(s) ? build.binary("&&", build.binary("!=", selector, build.nullLiteral(span)), isEqual) : isEqual,
    ];
  }

  const nullCase = s.cases.findIndex(({ labels }) => labels.some(isNullLabel));

  function lowerCase(clause: java.SwitchCase, index: number): java.SwitchCase {
    const isDefault = matchesAnything(clause, selector, types);
    // Null goes to its own case wherever that stands, and no guard sees it.
    const tests = clause.labels.flatMap((label) => testOf(label, isDefault || index > nullCase));
    if (isDefault) {
      const bindings = tests.flatMap((test) =>
        test.kind === "synthetic" && test.form === "sequence" ? [build.evaluate(test.operands[0])] : [],
      );
      return { ...clause, labels: [{ kind: "default" }], guard: undefined, body: [...bindings, ...clause.body] };
    }
    const conditions = [build.anyOf(tests), ...(clause.guard ? [clause.guard] : [])];
    const value = build.allOf(
      conditions.length > 1 && conditions[0].constant === true ? conditions.slice(1) : conditions,
    );
    return { ...clause, labels: [{ kind: "constant", value }], guard: undefined };
  }

  // `case null` after a pattern that matches anything is tested first all the same, as `default` comes last.
  const cases = s.cases.map(lowerCase);
  const dispatch = chainCases(cases) ?? [{ ...s, selector: build.literal(true, BOOLEAN, span), cases }];
  // The comments of the switch get a statement of their own, since the first case may have some too.
  const placeholder: java.Statement[] = opening.length === 0 ? [{ kind: "empty", span }] : [];
  const { trailing = [], ...above } = s.trivia ?? { blankLineBefore: false, leading: [] };
  const trivia = { ...above, leading: [...above.leading, ...trailing], trailing: [] };
  return build.spliced({ ...s, trivia }, [...placeholder, ...opening, ...dispatch]);
}

/** javac lets neighbouring cases share one call of an accessor, which only an explicit accessor can tell. */
function warnOfRepeatedAccessors({ cases }: java.Switch, { facts, report }: Scope): void {
  const explicitIn = (pattern: java.Pattern): MethodSymbol[] =>
    pattern.kind === "type"
      ? []
      : [...accessorsOf(pattern.type).filter(facts.mayAccessorThrow), ...pattern.components.flatMap(explicitIn)];
  let previous: MethodSymbol[] = [];
  for (const label of cases.flatMap(({ labels }) => labels)) {
    if (label.kind !== "pattern") continue;
    const accessors = explicitIn(label.pattern);
    const repeated = accessors.find((accessor) => previous.includes(accessor));
    if (repeated) return report(repeatedAccessor(label.pattern.span, repeated));
    previous = accessors;
  }
}
