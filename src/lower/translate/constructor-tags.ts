/** Of the constructors with one number of parameters, all but the first are chosen by a leading tag. */
import type { MethodSymbol } from "../../check/symbols.ts";
import { rawType } from "../../check/types.ts";
import type * as ts from "../../emit/tree.ts";
import { longName } from "../../jdk/overload-name.ts";
import { member } from "./syntax.ts";
import type { Translation } from "./translation.ts";

/** The static field that holds the tag. No Java member is given a name that starts with `$`. */
export function tagName(constructor: MethodSymbol): string | undefined {
  if (constructor.owner.origin === "jdk") return undefined;
  const rivals = constructor.owner.constructors.filter(
    (c) => c.parameterTypes.length === constructor.parameterTypes.length,
  );
  if (rivals[0] === constructor || !rivals.includes(constructor)) return undefined;
  const isUnique = rivals.every((rival) => rival === constructor || longName(rival) !== longName(constructor));
  return `$${longName(constructor).replace(/^new_/, "")}${isUnique ? "" : rivals.indexOf(constructor)}`;
}

export function tagOf(constructor: MethodSymbol, t: Translation): ts.Expression | undefined {
  const name = tagName(constructor);
  return name === undefined ? undefined : member(t.writer.value(rawType(constructor.owner), t.owner.span), name);
}

export function constructorArguments(
  constructor: MethodSymbol,
  args: readonly ts.Expression[],
  t: Translation,
): readonly ts.Expression[] {
  const tag = tagOf(constructor, t);
  return tag ? [tag, ...args] : args;
}
