/** Builds the test for a pattern (JLS §14.30.2), for `instanceof` and `switch` alike. */
import type { LocalSymbol, MethodSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { BOOLEAN, erase, type ClassType, type JavaType } from "../../../check/types.ts";
import type { Scope } from "../../pass.ts";
import { allOf, assign, block, call, instanceOf, literal, read } from "../../tree/build.ts";
import { asOperation, assertType, immediate, narrowed, runtimeCall, sequence, typed } from "../../tree/synthetic.ts";
import { isTestNative } from "../values/type-tests.ts";
import { isUnconditional } from "./match-failure.ts";

/** Bindings that need no variable, and the expressions that give their values again. */
export type Aliases = Map<LocalSymbol, java.Expression>;

export const isStableLocal = (e: java.Expression, scope: Scope): boolean =>
  (e.kind === "local" && !scope.isReassigned(e.symbol) && !scope.temporaries.has(e.symbol)) ||
  !!asOperation(e, "narrowed");

/** Whether it gives the same value each time, and does nothing else. */
export const isRepeatable = (e: java.Expression, scope: Scope): boolean => e.kind === "this" || isStableLocal(e, scope);

export function accessorsOf({ symbol }: ClassType): MethodSymbol[] {
  return symbol.recordComponents.map(({ name }) =>
    symbol.methods.find((method) => method.name === name && method.parameterTypes.length === 0)!,
  );
}

export function bindingsOf(pattern: java.Pattern): LocalSymbol[] {
  if (pattern.kind === "record") return pattern.components.flatMap(bindingsOf);
  return pattern.binding && pattern.binding.name !== "_" ? [pattern.binding] : [];
}

/** `nullMatches` holds where null was ruled out before. */
export function patternTest(
  root: java.Pattern,
  operand: java.Expression,
  nullMatches: boolean,
  scope: Scope,
  aliases: Aliases,
): java.Expression {
  const { span } = root;
  const { types } = scope;
  const matches = literal(true, BOOLEAN, span);
  const tests: java.Expression[] = [];

  function bind(binding: LocalSymbol, value: java.Expression, canRepeat: boolean): void {
    if (canRepeat && !scope.isReassigned(binding)) return void aliases.set(binding, value);
    scope.temporaries.add(binding);
    tests.push(sequence(assign(read(binding, span), value), matches));
  }

  function match(pattern: java.Pattern, value: java.Expression, canRepeat: boolean, takesNull: boolean): void {
    const [binding] = pattern.kind === "type" ? bindingsOf(pattern) : [];
    if (takesNull && isUnconditional(pattern, value.type, types)) {
      if (binding) bind(binding, value, canRepeat);
      else if (!canRepeat) tests.push(sequence(value, matches));
      return;
    }
    if (pattern.kind === "type" && !binding) return void tests.push(instanceOf(value, pattern.type));

    const temporary = canRepeat ? undefined : read(scope.temporary(nameFor(value), value.type), span);
    const isCertain =
      pattern === root && nullMatches && !temporary && types.isSubtype(erase(value.type), erase(pattern.type));
    if (!isCertain) tests.push(instanceOf(temporary ? assign(temporary, value) : value, pattern.type));
    const matched = asMatched(temporary ?? value, pattern.type);
    if (pattern.kind === "type") return bind(binding, matched, true);
    accessorsOf(pattern.type).forEach((accessor, i) => {
      const component = pattern.components[i];
      const part = { ...call(matched, accessor, [], component.span), type: pattern.componentTypes[i] };
      const isExplicit = scope.facts.mayAccessorThrow(accessor);
      match(component, isExplicit ? guarded(part) : part, !isExplicit, true);
    });
  }

  function asMatched(value: java.Expression, type: JavaType): java.Expression {
    if (types.isSameType(value.type, type)) return value;
    return isVariable(value) && narrowsExactly(type, value.type, scope)
      ? narrowed(value, type)
      : assertType(value, type);
  }

  /** Whether TypeScript sees a constant here, which it narrows. */
  function isVariable(e: java.Expression): boolean {
    const meant = e.kind === "local" ? aliases.get(e.symbol) : asOperation(e, "narrowed")?.operands[0];
    return meant ? isVariable(meant) : isStableLocal(e, scope);
  }

  match(root, operand, isRepeatable(operand, scope), nullMatches);
  return tests.length > 0 ? allOf(tests) : matches;
}

/** An exception from a record's accessor becomes a `MatchException`. */
function guarded(part: java.Call): java.Expression {
  const [arrow] = immediate(block([], part.span), part).operands;
  return runtimeCall("matchComponent", [{ ...(arrow as java.Lambda), body: part }], typed(part.type, part));
}

export function nameFor(value: java.Expression): string {
  if (value.kind === "field" || value.kind === "local") return value.symbol.name;
  const component = asOperation(value, "runtime", "matchComponent")?.operands[0];
  if (component?.kind === "lambda" && component.body.kind === "call") return nameFor(component.body);
  if (
    value.kind === "call" &&
    value.args.length === 0 &&
    !/^(?:get|pop|poll|peek|remove|take)$/.test(value.method.name)
  )
    return value.method.name.replace(/^get([A-Z])/, (_, initial: string) => initial.toLowerCase());
  const className = value.type.kind === "class" && value.type.symbol.origin === "source" && value.type.symbol.name;
  return className ? className[0].toLowerCase() + className.slice(1) : "value";
}

/** A generic class narrows to arguments that TypeScript leaves unchecked, so those are asserted. */
export function narrowsExactly(type: JavaType, from: JavaType, { view }: Scope): boolean {
  const isGeneric = type.kind === "class" && view.argumentsOf(type).length > 0;
  return isTestNative(type) && !isGeneric && !view.isAssignable(from, type);
}
