/** Records the rules that show in the finished tree. What an earlier pass left out as needless is not here to explain. */
import type { MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { CHAR, FLOAT, LONG } from "../../check/types.ts";
import type { RuleName } from "../../explain/rules.ts";
import type { Span } from "../../syntax/source.ts";
import type { UnitContext } from "../pass.ts";
import { constructorsOf, isConstructor, isInterface } from "../tree/queries.ts";
import type { Operation } from "../tree/synthetic.ts";
import { visit } from "../tree/walk.ts";
import { tagName } from "./constructor-tags.ts";
import type { Translation } from "./translation.ts";

/** The functions that serve one rule, whichever pass calls them. */
const RULE_OF_FUNCTION = new Map<string, RuleName>([
  ["Math.imul", "int-multiplication"],
  ["intDivide", "int-division"],
  ["intRemainder", "int-remainder"],
  ["intToLong", "long-bigint"],
  ["longDivide", "long-division"],
  ["longRemainder", "long-division"],
  ["longShiftRightUnsigned", "unsigned-shift"],
  ["Math.fround", "float-rounding"],
  ["longToFloat", "float-rounding"],
  ["doubleToInt", "floating-to-integer"],
  ["doubleToLong", "floating-to-integer"],
  ["both", "eager-logic"],
  ["either", "eager-logic"],
  ["String.fromCharCode", "char-to-string"],
  ["doubleToString", "floating-to-string"],
  ["floatToString", "floating-to-string"],
  ["stringOf", "object-to-string"],
  ["arrayOf", "array-creation"],
  ["newArray", "array-creation"],
  ["newArrays", "array-creation"],
  ["newBooleanArray", "array-creation"],
  ["isInstance", "type-test"],
  ["nonNull", "null-check"],
  ["enterMonitor", "monitor"],
  ["enterMonitor$", "monitor"],
]);

/** The rules of an operation that may stand for a compound assignment, `++` or `--`. */
const ARITHMETIC =
  /^(int-|long-(overflow|division)|unsigned-shift|shift-distance|float-rounding|narrowing|floating-to-integer|eager-logic|array-store)/;

export function explainExpression(e: java.Expression, t: Translation): void {
  // Code that Java only implies, such as a record's `hashCode`, has the span of its whole declaration.
  if (e.span === t.owner.span || e.span === t.member.span) return;
  const rule = ruleOf(e, t);
  if (rule) t.explain?.(rule, { span: ARITHMETIC.test(rule) ? withOperands(e) : e.span });
}

function ruleOf(e: java.Expression, { facts }: Translation): RuleName | undefined {
  switch (e.kind) {
    case "literal":
      if (e.type === CHAR) return e.constant === 0 ? undefined : "char-number";
      if (e.type === FLOAT) return isRounded(e) ? "float-rounding" : undefined;
      return e.type === LONG && e.text !== undefined ? "long-bigint" : undefined;
    case "call": {
      const { method } = e;
      const hasRival = method.owner.methods.some((other) => other !== method && other.name === method.name);
      return hasRival || hasOverloadName(method, facts) ? "overload-choice" : undefined;
    }
    case "new":
      return tagName(e.method) ? "constructor-tag" : undefined;
    case "synthetic": {
      const { rule, form, name } = e as Operation;
      if (rule) return rule;
      if (form === "runtime" || form === "global") return RULE_OF_FUNCTION.get(name);
      return form === "nonNull" ? "null-assertion" : form === "functional" ? "lambda-object" : undefined;
    }
    default:
      return undefined;
  }
}

function isRounded({ text, constant }: java.Literal): boolean {
  const written = Number(text?.replace(/_|f$/gi, ""));
  return !Number.isNaN(written) && written !== Math.abs(Number(constant));
}

/** The steps of `total += price` have the span of `total` alone. */
function withOperands(e: java.Expression): Span {
  let { end } = e.span;
  visit(e, ({ span }) => {
    if (span.file === e.span.file && span.start >= e.span.start) end = Math.max(end, span.end);
  });
  return { ...e.span, end };
}

const hasOverloadName = (method: MethodSymbol, facts: UnitContext["facts"]): boolean =>
  facts.methodNames(method)[0].includes(`${method.name}_`);

/** A rule about a declaration is recorded at its name. */
export function explainClass(declaration: java.ClassDeclaration, context: UnitContext): void {
  for (const each of [declaration, ...declaration.members]) {
    if (each.kind === "initializer" || (each.kind === "methodDeclaration" && each.isImplicit)) continue;
    const rules =
      each.kind === "classDeclaration" ? classRules(each, context) : memberRules(each, declaration, context);
    for (const rule of rules) if (rule) context.explain?.(rule, { span: each.symbol.span ?? each.span });
  }
}

function classRules({ symbol, members }: java.ClassDeclaration, { facts }: UnitContext): (RuleName | false)[] {
  if (symbol.isFragment) return [];
  const fields = members.filter((member) => member.kind === "fieldDeclaration");
  return [
    symbol.form === "enum" && "enum-class",
    symbol.form === "record" && "record-members",
    isInterface(symbol) && "interface-value",
    (symbol.nesting === "local" || symbol.nesting === "anonymous") && "nested-class",
    fields.some(({ isCapture }) => isCapture) && "captured-state",
    facts.hasStaticInitializer(symbol) && "lazy-initialization",
    fields.some(({ isEarly }) => isEarly) && "early-fields",
  ];
}

function memberRules(
  member: java.FieldDeclaration | java.MethodDeclaration,
  owner: java.ClassDeclaration,
  { facts }: UnitContext,
): (RuleName | false)[] {
  const { name } = member.symbol;
  if (member.kind === "fieldDeclaration") {
    if (member.isCapture) return [];
    const { initializer, span, symbol } = member;
    return [
      initializer?.kind === "literal" && initializer.span === span && "field-default",
      facts.fieldName(symbol) !== name && "member-name",
    ];
  }
  const { symbol } = member;
  if (isConstructor(member)) return [constructorsOf(owner).length > 1 && "merged-constructors"];
  return [
    hasOverloadName(symbol, facts) && "overload-name",
    facts.methodNames(symbol)[0].startsWith(`_${name}`) && "member-name",
  ];
}
