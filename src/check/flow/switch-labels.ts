/** How the labels of a switch may combine, and what they must cover (JLS §14.11.1, §14.11.2, §15.28.1). */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { dominatedLabel, fallThroughPattern, mixedLabels, notExhaustive } from "../../diagnostics/java-flow.ts";
import { falseGuard, secondCatchAll } from "../../diagnostics/java-flow.ts";
import type { Span } from "../../syntax/source.ts";
import { patternBindings } from "../attribute/patterns.ts";
import { canCompleteNormally } from "../completion.ts";
import type { CaseLabel, Pattern, Switch, SwitchCase, SwitchExpression, SwitchStatement } from "../tree.ts";
import { erase, isClassNamed } from "../types.ts";
import type { JavaType } from "../types.ts";
import { primitiveOf } from "../typing/library.ts";
import type { Library } from "../typing/library.ts";
import { showType } from "../typing/show.ts";
import { isSubtype } from "../typing/subtyping.ts";
import { isUnconditional, uncoveredValue } from "./exhaustiveness.ts";
import type { Test } from "./exhaustiveness.ts";
import type { FlowContext } from "./flow.ts";

const isNull = (label: CaseLabel): boolean => label.kind === "constant" && label.value.type.kind === "null";

const isDefault = (label: CaseLabel): boolean => label.kind === "default";

const hasBindings = (label: CaseLabel): boolean =>
  label.kind === "pattern" && patternBindings(label.pattern).length > 0;

const isUnguarded = ({ guard }: SwitchCase): boolean => !guard || guard.constant === true;

const spanOf = (label: CaseLabel, owner: SwitchCase): Span =>
  label.kind === "default" ? owner.span : label.kind === "pattern" ? label.pattern.span : label.value.span;

function isLegacySelector(type: JavaType): boolean {
  const erased = erase(type);
  return (
    !!primitiveOf(type) ||
    isClassNamed(erased, "java.lang.String") ||
    (erased.kind === "class" && erased.symbol.form === "enum")
  );
}

/** All but a switch statement of the old kind that has no `default`. */
export const mustBeExhaustive = ({ kind, selector, cases }: SwitchStatement | SwitchExpression): boolean =>
  kind === "switchExpression" ||
  !isLegacySelector(selector.type) ||
  cases.some(({ labels }) => labels.some((label) => label.kind !== "constant" || isNull(label)));

export function checkSwitchLabels(node: SwitchStatement | SwitchExpression, { library, report }: FlowContext): void {
  const { selector, cases, span } = node;
  const faults = [...cases.flatMap((each) => combinationFault(each) ?? []), ...dominanceFaults(library, node)];
  for (const fault of faults.length > 0 ? faults : fallThroughFaults(cases)) report(fault);
  if (faults.length > 0 || !mustBeExhaustive(node) || cases.some(({ labels }) => labels.some(isDefault))) return;
  const tests = cases.filter(isUnguarded).flatMap(({ labels }) => labels.flatMap(testsOf));
  const missing = uncoveredValue(library, tests, library.boxedIfPrimitive(selector.type));
  if (missing) report(notExhaustive({ ...span, end: span.start + "switch".length }, missing));
}

function testsOf(label: CaseLabel): Test[] {
  if (label.kind === "pattern") return [label.pattern];
  const value = label.kind === "constant" ? label.value : undefined;
  return value?.kind === "field" && value.symbol.isEnumConstant ? [{ kind: "constant", symbol: value.symbol }] : [];
}

function combinationFault(each: SwitchCase): Diagnostic | undefined {
  const { labels, guard } = each;
  const [first] = labels;
  const goesWithFirst = (label: CaseLabel): boolean =>
    isNull(first)
      ? isDefault(label)
      : label.kind === first.kind && !isNull(label) && !hasBindings(first) && !hasBindings(label);
  const stranger = labels.slice(1).find((label) => !goesWithFirst(label));
  if (stranger) return mixedLabels(spanOf(stranger, each));
  return guard?.constant === false ? falseGuard(guard.span) : undefined;
}

/** JLS §14.30.3. */
function dominates(earlier: Pattern, later: Pattern): boolean {
  if (!isSubtype(erase(later.type), erase(earlier.type))) return false;
  if (earlier.kind === "type") return true;
  return later.kind === "record" && earlier.components.every((each, index) => dominates(each, later.components[index]));
}

function dominanceFaults(library: Library, { selector, cases }: Switch): Diagnostic[] {
  const faults: Diagnostic[] = [];
  const patterns: Pattern[] = [];
  let defaultCase: SwitchCase | undefined;
  const dominator = (label: CaseLabel): Pattern | undefined => {
    if (label.kind === "pattern") return patterns.find((earlier) => dominates(earlier, label.pattern));
    if (label.kind === "default") return patterns.find((earlier) => isUnconditional(earlier, selector.type));
    if (isNull(label)) return undefined;
    return patterns.find((earlier) => isUnconditional(earlier, library.boxedIfPrimitive(label.value.type)));
  };
  for (const each of cases) {
    for (const label of each.labels) {
      const earlier = dominator(label);
      const span = spanOf(label, each);
      if (earlier) {
        faults.push(
          isDefault(label) ? secondCatchAll(span) : dominatedLabel(span, `the ${showType(earlier.type)} pattern`),
        );
      } else if (defaultCase && (label.kind === "pattern" || isNull(label) || defaultCase.labels.some(isNull))) {
        faults.push(dominatedLabel(span, "default"));
      }
      if (label.kind === "pattern" && isUnguarded(each)) patterns.push(label.pattern);
    }
    if (each.labels.some(isDefault)) defaultCase = each;
  }
  return faults;
}

/** The statements after a pattern with variables must not be reachable from any other label. */
function fallThroughFaults(cases: readonly SwitchCase[]): Diagnostic[] {
  const lastWithBody = cases.findLastIndex(({ body }) => body.length > 0);
  const fallsThrough = ({ body, span }: SwitchCase): boolean =>
    canCompleteNormally({ kind: "block", statements: body, span });
  return cases.flatMap((each, index) => {
    if (each.isArrow || index > lastWithBody || !hasBindings(each.labels[0])) return [];
    const isShared = each.body.length === 0 || (index > 0 && fallsThrough(cases[index - 1]));
    return isShared ? fallThroughPattern(spanOf(each.labels[0], each)) : [];
  });
}
