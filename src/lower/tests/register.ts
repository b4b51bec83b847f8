/** Writes a suite as `describe` and `test`. */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import { DOUBLE, rawType } from "../../check/types.ts";
import type * as ts from "../../emit/tree.ts";
import type { Trivia } from "../../syntax/source.ts";
import { unreachable } from "../../unreachable.ts";
import { constructorArguments } from "../translate/constructor-tags.ts";
import { fieldName } from "../translate/expressions.ts";
import { translateLiteral } from "../translate/literals.ts";
import { safeVariableName } from "../translate/reserved-words.ts";
import { array, binary, block, call, identifier, member, statement, text } from "../translate/syntax.ts";
import type { Translation } from "../translate/translation.ts";
import { isStatic } from "../tree/queries.ts";
import { membersUsedBy, type Options, type Step, type Suite, type Value } from "./plan.ts";
import { mentions, replacingThis } from "./tree.ts";

/** What writing the suites of one module needs. */
export interface Registry {
  readonly t: Translation;
  /** Takes the method out of its class, if it can leave. */
  take(method: MethodSymbol): ts.Method | undefined;
  /** Whether no one could tell if the class is instantiated. */
  isInert(symbol: ClassSymbol): boolean;
}

interface Frame {
  readonly t: Translation;
  readonly self: ts.Binding;
  readonly parameters: readonly ts.Binding[];
}

const SPACED: Trivia = { blankLineBefore: true, leading: [], trailing: [] };

export function registerSuite(suite: Suite, describe: ts.Expression, registry: Registry): ts.Statement {
  const { t } = registry;
  const test = { name: "test" };
  const written = suite.steps.map((step) => writeStep(step, registry));
  const options = writeOptions(suite.options, t);
  const isShared = suite.options.perClass !== undefined || suite.nested.length > 0;
  const asksInstance = suite.steps.some((step) =>
    Object.values(step.options ?? {})
      .flatMap(membersUsedBy)
      .some((used) => !isStatic(used) && used.name !== "<init>"),
  );
  const needsInstance =
    isShared || asksInstance || !registry.isInert(suite.symbol) || written.some(({ usesSelf }) => usesSelf);
  const create = needsInstance && suite.create ? writeOptions({ create: suite.create }, t) : [];
  // Without an instance nothing can run, and the bodies would not type-check.
  const isBroken = !suite.create;
  const statements = suite.steps.flatMap((step, i): ts.Statement[] => {
    const { body, self, usesSelf, trivia } = written[i];
    if (isBroken && step.title === undefined) return [];
    const takesSelf = usesSelf || (create.length > 0 && !!body?.parameters.length);
    if (!usesSelf) self.name = "_";
    const parameters = [...(takesSelf ? [{ binding: self }] : []), ...(body?.parameters ?? [])];
    const isRunnable = body && !(isBroken && usesSelf);
    const properties = writeOptions(step.options ?? {}, t);
    const args: ts.Expression[] = [
      ...(step.title === undefined ? [] : [text(step.title)]),
      ...(properties.length > 0 ? [{ kind: "object", properties } as const] : []),
      ...(isRunnable ? [{ ...body, parameters }] : []),
    ];
    const callee = step.form === "test" ? identifier(test) : member(identifier(test), step.form);
    return [
      {
        ...statement(call(callee, args)),
        span: step.member?.span,
        trivia: { ...SPACED, ...trivia, blankLineBefore: true },
      },
    ];
  });
  const nested = suite.nested.map((inner) => registerSuite(inner, member(identifier(test), "describe"), registry));
  const body: ts.Arrow = { kind: "arrow", parameters: [{ binding: test }], body: block([...statements, ...nested]) };
  const [className, ...rest] = options;
  const head: ts.Expression = { kind: "object", properties: [className, ...create, ...rest] };
  return { ...statement(call(describe, [text(suite.title), head, body])), span: suite.symbol.span, trivia: SPACED };
}

interface WrittenStep {
  /** Without the parameter for the instance. */
  readonly body?: ts.Arrow;
  readonly self: ts.Binding;
  readonly usesSelf: boolean;
  readonly trivia?: Trivia;
}

function writeStep(step: Step, { t, take }: Registry): WrittenStep {
  const self = { name: "self" };
  if (!step.body) return { self, usesSelf: false };
  const moved = step.member?.kind === "method" ? take(step.member) : undefined;
  const body: ts.Arrow = moved
    ? { kind: "arrow", parameters: moved.parameters, body: replacingThis(moved.body!, self) }
    : writeFunction(step.body, step.parameters ?? [], self, t);
  return { body, self, usesSelf: mentions(body, self), trivia: moved?.trivia };
}

function writeFunction(body: Value, names: readonly string[], self: ts.Binding, t: Translation): ts.Arrow {
  const parameters = names.map((name) => ({ name: safeVariableName(name) }));
  const frame = { t, self, parameters };
  const isSteps = body.kind === "list" && body.elements.every(({ kind }) => kind !== "type");
  const effects = body.kind === "assign" ? [body] : isSteps ? body.elements : undefined;
  return {
    kind: "arrow",
    parameters: parameters.map((binding) => ({ binding })),
    body: effects ? block(effects.map((effect) => statement(write(effect, frame)))) : write(body, frame),
  };
}

function writeOptions(options: Options, t: Translation): { name: string; value: ts.Expression }[] {
  const frame = { t, self: { name: "self" }, parameters: [] };
  return Object.entries(options).flatMap(([name, value]) => (value ? [{ name, value: write(value, frame) }] : []));
}

function write(value: Value, frame: Frame): ts.Expression {
  const { t } = frame;
  const { span } = t.owner;
  const all = (values: readonly Value[]): ts.Expression[] => values.map((each) => write(each, frame));
  switch (value.kind) {
    case "constant":
      return translateLiteral({ kind: "literal", constant: value.value, type: value.type ?? DOUBLE, span }, t.bindings);
    case "list":
      return array(all(value.elements));
    case "options":
      return { kind: "object", properties: writeOptions(value.options, t) };
    case "helper":
      return call(identifier(t.bindings.testing(value.name)), all(value.args));
    case "type":
      return t.writer.value(value.type, span);
    case "use":
      return writeUse(value.member, all(value.args), frame);
    case "assign":
      return binary(writeUse(value.field, [], frame), "=", write(value.value, frame));
    case "argument":
      return identifier(frame.parameters[value.index]);
    case "function": {
      const self = { name: "self" };
      const arrow = writeFunction(value.body, value.parameters, self, t);
      return mentions(arrow, self) ? { ...arrow, parameters: [{ binding: self }, ...arrow.parameters] } : arrow;
    }
    default:
      return unreachable(value);
  }
}

function writeUse(used: FieldSymbol | MethodSymbol, args: readonly ts.Expression[], { t, self }: Frame): ts.Expression {
  const owner = (): ts.Expression => t.writer.value(rawType(used.owner), t.owner.span);
  if (used.kind === "field") return member(isStatic(used) ? owner() : identifier(self), fieldName(used, t));
  const passed = args.map((operand, i): ts.Expression =>
    i === args.length - 1 && t.facts.takesRest(used) ? { kind: "spread", operand } : operand,
  );
  if (used.name === "<init>") return { ...call(owner(), constructorArguments(used, passed, t)), kind: "new" };
  const name = used.owner.origin === "jdk" ? t.runtime.findMethod(used)!.name : t.facts.methodNames(used)[0];
  return call(member(isStatic(used) ? owner() : identifier(self), name), passed);
}
