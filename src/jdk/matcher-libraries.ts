/**
 * Hamcrest and AssertJ spread one job over many classes, and `javats/testing` gathers each job in one.
 * This says which class serves a method. Which overloads it serves follows from its declared types, as elsewhere.
 */
import type { ClassSymbol, MethodSymbol } from "../check/symbols.ts";

const ASSERTJ = "org.assertj.core.api";

/** Patterns for `Owner.method`. The first that fits counts. */
const FLUENT_CLASSES: readonly (readonly [RegExp, string])[] = [
  [/2DArrayAssert\.hasDimensions$/, "IterableAssert"],
  [/2DArrayAssert\./, "AbstractAssert"],
  [/^(?:Descriptable|Abstract(?:Comparable|Character)?Assert)\./, "AbstractAssert"],
  [/^(?:Abstract)?ObjectAssert\./, "ObjectAssert"],
  [/^AbstractBooleanAssert\./, "BooleanAssert"],
  [/^Abstract(?:Byte|Short|Integer|Long|Float|Double|BigInteger|BigDecimal)Assert\./, "NumberAssert"],
  [/^Abstract(?:CharSequence|String)Assert\./, "TextAssert"],
  [/^(?:Abstract)?(?:Iterable|Collection|List|Enumerable|\w*Array)Assert\./, "IterableAssert"],
  [/^(?:Abstract)?MapAssert\./, "MapAssert"],
  [/^AbstractOptional(?:Int|Long|Double)?Assert\./, "OptionalAssert"],
  [/^AbstractThrowableAssert\./, "ThrowableAssert"],
  [/^ThrowableAssertAlternative\./, "ThrownAssert"],
  [/^ThrowableTypeAssert\./, "ThrowableTypeAssert"],
  [/^NotThrownAssert\./, "NotThrownAssert"],
];

/** The class of `javats/testing` that has an instance method of AssertJ's assertions. */
export function fluentClassOf({ owner, name, modifiers }: MethodSymbol): string | undefined {
  if (owner.packageName !== ASSERTJ || name === "<init>" || modifiers.has("static")) return undefined;
  return FLUENT_CLASSES.find(([pattern]) => pattern.test(`${owner.name}.${name}`))?.[1];
}

export interface FluentType {
  readonly exportName: string;
  /** The names that AssertJ gives to the type parameters that it takes. */
  readonly parameters: readonly string[];
}

const FLUENT_TYPES: readonly (readonly [RegExp, string, ...string[]])[] = [
  [/^AbstractAssert$/, "AbstractAssert", "ACTUAL"],
  [/^(?:Abstract)?(?:Object|Character)Assert$/, "ObjectAssert", "ACTUAL"],
  [/^(?:Abstract)?BooleanAssert$/, "BooleanAssert"],
  [/^(?:Abstract)?(?:Byte|Short|Integer|Long|Float|Double|BigInteger|BigDecimal)Assert$/, "NumberAssert", "ACTUAL"],
  [/^(?:Abstract)?(?:CharSequence|String)Assert$/, "TextAssert", "ACTUAL"],
  [/^(?:Abstract)?(?:Iterable|Collection|List|ObjectArray)Assert$/, "IterableAssert", "ELEMENT", "ACTUAL"],
  [/^(?:Abstract)?MapAssert$/, "MapAssert", "K", "V"],
  [/^(?:Abstract)?OptionalAssert$/, "OptionalAssert", "VALUE"],
  [/^(?:Abstract)?ThrowableAssert$/, "ThrowableAssert", "ACTUAL"],
];

/** The type of `javats/testing` that stands for one of AssertJ's assertions in a declaration. */
export function fluentTypeOf({ origin, packageName, name }: ClassSymbol): FluentType | undefined {
  if (origin !== "jdk" || packageName !== ASSERTJ) return undefined;
  const [, exportName, ...parameters] = FLUENT_TYPES.find(([pattern]) => pattern.test(name)) ?? [];
  return exportName === undefined ? undefined : { exportName, parameters };
}

export const MATCHER_FACTORIES = "org.hamcrest.Matchers";

/** Whether `Matchers` has the same static method. */
export const isMatcherFactory = ({ owner, modifiers }: MethodSymbol): boolean =>
  modifiers.has("static") && /^org\.hamcrest\.(?:CoreMatchers$|[a-z])/.test(owner.binaryName);

/** TypeScript may choose another overload than Java did, whose type parameters are others. */
export const isOverloadedFreely = ({ owner, name }: MethodSymbol): boolean =>
  owner.packageName === ASSERTJ && name === "assertThat";
