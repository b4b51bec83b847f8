/** Builds the test for a pattern (JLS §14.30.2), for `instanceof` and `switch` alike. */
import type { LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { BOOLEAN, type JavaType } from "../../../check/types.ts";
import type { Scope } from "../../pass.ts";
import { allOf, assign, block, call, instanceOf, literal, read, returning } from "../../tree/build.ts";
import { asOperation, assertType, immediate, narrowed, runtimeCall, sequence, typed } from "../../tree/synthetic.ts";
import { isTestNative } from "../values/type-tests.ts";
import { isUnconditional } from "./match-failure.ts";

/** Bindings that need no variable, since TypeScript narrows the one that was tested. */
export type Aliases = Map<LocalSymbol, java.Expression>;

export const isStableLocal = (e: java.Expression, scope: Scope): boolean =>
  (e.kind === "local" && !scope.isReassigned(e.symbol) && !scope.temporaries.has(e.symbol)) ||
  !!asOperation(e, "narrowed");

/** `nullMatches` holds for a nested pattern, and where null was ruled out before. */
export function patternTest(
  pattern: java.Pattern,
  value: java.Expression,
  nullMatches: boolean,
  scope: Scope,
  aliases: Aliases,
): java.Expression {
  const { span } = pattern;
  const succeed = (step: java.Expression): java.Expression => sequence(step, literal(true, BOOLEAN, span));
  const bind = (binding: LocalSymbol, source: java.Expression): java.Expression => {
    scope.temporaries.add(binding);
    return succeed(assign(read(binding, span), source));
  };
  const binding = pattern.kind === "type" && pattern.binding?.name !== "_" ? pattern.binding : undefined;
  const canAlias = isStableLocal(value, scope) && !(binding && scope.isReassigned(binding));

  if (nullMatches && isUnconditional(pattern, value.type, scope.types)) {
    if (binding && !canAlias) return bind(binding, value);
    if (binding) aliases.set(binding, value);
    return value.kind === "call" || asOperation(value, "runtime") ? succeed(value) : literal(true, BOOLEAN, span);
  }
  if (pattern.kind === "type" && !binding) return instanceOf(value, pattern.type);

  const held = canAlias ? value : read(scope.temporary(nameFor(value), value.type), span);
  const tests: java.Expression[] = [
    instanceOf(held.kind === "local" && !canAlias ? assign(held, value) : held, pattern.type),
  ];
  const matched =
    canAlias && narrowsExactly(pattern.type, value.type, scope)
      ? narrowed(held, pattern.type)
      : assertType(held, pattern.type);
  if (pattern.kind === "record") {
    const { symbol } = pattern.type;
    pattern.components.forEach((component, i) => {
      const accessor = symbol.methods.find(
        (m) => m.name === symbol.recordComponents[i].name && m.parameterTypes.length === 0,
      )!;
      const part = { ...call(matched, accessor, [], component.span), type: pattern.componentTypes[i] };
      tests.push(
        patternTest(component, scope.facts.mayAccessorThrow(accessor) ? guarded(part) : part, true, scope, aliases),
      );
    });
  } else if (canAlias) aliases.set(binding!, matched);
  else tests.push(bind(binding!, matched));
  return allOf(tests);
}

/** An exception from a record's accessor becomes a `MatchException`. */
function guarded(part: java.Call): java.Expression {
  const [arrow] = immediate(block([returning(part)], part.span), part).operands;
  return runtimeCall("matchComponent", [arrow], typed(part.type, part));
}

function nameFor(value: java.Expression): string {
  if (value.kind === "call" && value.args.length === 0) return value.method.name;
  return value.kind === "field" || value.kind === "local" ? value.symbol.name : "tested";
}

/** A generic class narrows to arguments that TypeScript leaves unchecked, so those are asserted. */
function narrowsExactly(type: JavaType, from: JavaType, { view }: Scope): boolean {
  const isGeneric = type.kind === "class" && view.argumentsOf(type).length > 0;
  return isTestNative(type) && !isGeneric && !view.isAssignable(from, type);
}
