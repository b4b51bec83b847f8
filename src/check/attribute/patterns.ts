/** Patterns (JLS §14.30) and the scope of their bindings (§6.3.1). */
import { componentCount, impossibleCast, wrongKindOfType } from "../../diagnostics/java-types.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";
import { localSymbol } from "../declare/members.ts";
import { BoundSet } from "../inference/bound-set.ts";
import { declareLocals } from "../names/scope.ts";
import type { Scope } from "../names/scope.ts";
import { resolveType } from "../names/type-names.ts";
import type { LocalSymbol } from "../symbols.ts";
import type { Expression, Pattern } from "../tree.ts";
import { BOOLEAN, ERROR } from "../types.ts";
import type { ClassType, JavaType } from "../types.ts";
import { isCastable } from "../typing/conversions.ts";
import { asSuper, classParts, isRaw } from "../typing/hierarchy.ts";
import { upwardProjection } from "../typing/lattice.ts";
import { fieldType } from "../typing/members.ts";
import { showType } from "../typing/show.ts";
import { UNBOUNDED } from "../typing/substitution.ts";
import { capture, captureClass } from "../typing/subtyping.ts";
import { isInDoubt } from "./convert.ts";
import { checkValue } from "./expressions.ts";

export const patternBindings = (pattern: Pattern): LocalSymbol[] =>
  pattern.kind === "record" ? pattern.components.flatMap(patternBindings) : pattern.binding ? [pattern.binding] : [];

/** The bindings that a condition introduces when it has this outcome. */
export function bindingsOf(condition: Expression, outcome: boolean): LocalSymbol[] {
  if (condition.kind === "instanceof") return outcome ? patternBindings(condition.pattern) : [];
  if (condition.kind === "unary") return bindingsOf(condition.operand, !outcome);
  if (condition.kind !== "binary" || condition.operator !== (outcome ? "&&" : "||")) return [];
  let bindings = chainBindings.get(condition);
  if (!bindings) {
    bindings = [...bindingsOf(condition.left, outcome), ...bindingsOf(condition.right, outcome)];
    chainBindings.set(condition, bindings);
  }
  return bindings;
}

/** Each link of a chain asks about all that stands before it. */
const chainBindings = new WeakMap<Expression, LocalSymbol[]>();

export function checkInstanceOf(scope: Scope, { operand: node, test, span }: ast.InstanceOf): Expression {
  const operand = checkValue(scope, node);
  const isPrimitive = operand.type.kind === "primitive";
  if (isPrimitive) scope.checker.report(wrongKindOfType(operand.span, "an object", showType(operand.type)));
  const matched = isPrimitive ? ERROR : operand.type;
  const pattern: Pattern =
    test.kind === "typePattern" || test.kind === "recordPattern"
      ? checkPattern(scope, test, matched)
      : { kind: "type", type: applicableType(scope, resolveType(scope, test), matched, test.span), span: test.span };
  declareLocals(scope, patternBindings(pattern));
  return { kind: "instanceof", operand, pattern, type: BOOLEAN, span };
}

/** JLS §14.30.3. */
function applicableType(scope: Scope, type: JavaType, matched: JavaType, span: Span): JavaType {
  if (type === matched || isInDoubt(type) || isInDoubt(matched)) return type;
  if (type.kind === "primitive" || matched.kind === "primitive") {
    const expected = matched.kind === "primitive" ? `a pattern of type ${matched.name}` : "a reference type";
    scope.checker.report(wrongKindOfType(span, expected, showType(type)));
  } else if (!isCastable(scope.checker.library, matched, type)) {
    scope.checker.report(impossibleCast(span, showType(matched), showType(type)));
  }
  return type;
}

export function checkPattern(scope: Scope, node: ast.Pattern | ast.AnyPattern, matched: JavaType): Pattern {
  const { span } = node;
  if (node.kind === "anyPattern") return { kind: "type", type: matched, span };
  const written = node.type ? applicableType(scope, resolveType(scope, node.type), matched, span) : matched;
  if (node.kind === "typePattern") {
    const binding = node.name.text === "_" ? undefined : localSymbol(scope, node, node.name, written);
    return { kind: "type", type: written, binding, span };
  }
  const record = written.kind === "class" && written.symbol.form === "record" ? written : undefined;
  const fields = record?.symbol.recordComponents ?? [];
  if (!record && written !== ERROR)
    scope.checker.report(wrongKindOfType(node.type.span, "a record", showType(written)));
  if (record && fields.length !== node.components.length) {
    scope.checker.report(componentCount(span, record.symbol.name, fields.length, node.components.length));
  }
  const type = !record
    ? scope.checker.library.object
    : isRaw(record)
      ? inferRecordType(scope, record, matched)
      : record;
  const site = captureClass(type);
  const componentTypes = node.components.map((_, i) =>
    fields.length === node.components.length ? upwardProjection(fieldType(site, fields[i])) : ERROR,
  );
  const components = node.components.map((component, index) => checkPattern(scope, component, componentTypes[index]));
  return { kind: "record", type, components, componentTypes, span };
}

/** JLS §18.5.5. */
function inferRecordType(scope: Scope, raw: ClassType, matched: JavaType): ClassType {
  const bounds = new BoundSet(scope.checker.library);
  const variables = bounds.declare(raw.symbol.typeParameters.map((parameter) => ({ ...parameter, bounds: [] })));
  for (const part of classParts(matched).map(captureClass)) {
    const view = asSuper({ ...raw, args: variables }, part.symbol);
    if (view?.args.length === part.args.length) view.args.forEach((arg, index) => bounds.equal(arg, part.args[index]));
  }
  const args = variables.map((variable) => (bounds.isProper(variable) ? bounds.apply(variable) : UNBOUNDED));
  const projected = upwardProjection(capture({ ...raw, args }));
  return projected.kind === "class" ? projected : raw;
}
