import type { ClassSymbol } from "../check/symbols.ts";
import { erase, type JavaType } from "../check/types.ts";
import type { Facts } from "./facts/facts.ts";

const TAKES_MATCHED_TYPE = /^org\.hamcrest\.(?:TypeSafe\w*Matcher#matchesSafely|FeatureMatcher#featureValueOf)$/;

/** The type whose values a type-safe Hamcrest matcher takes, if this class declares the method that shows it. */
export function matchedTypeOf(symbol: ClassSymbol, facts: Facts): string | undefined {
  const method = symbol.methods
    .filter(({ name }) => name === "matchesSafely" || name === "featureValueOf")
    .find((each) =>
      facts.overriddenBy(each).some(({ owner, name }) => TAKES_MATCHED_TYPE.test(`${owner.binaryName}#${name}`)),
    );
  return method && nameOf(erase(method.parameterTypes[0]));
}

function nameOf(type: JavaType): string {
  if (type.kind === "array") return `${nameOf(type.element)}[]`;
  return type.kind === "class" ? type.symbol.binaryName : type.kind === "primitive" ? type.name : "java.lang.Object";
}
