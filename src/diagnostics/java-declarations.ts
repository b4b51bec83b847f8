/** Breaches of the rules for declarations: JT280x modifiers and bodies, JT281x-2x inheritance, JT283x on the rest. */
import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { ruleError } from "./java-rule.ts";

// Modifiers and bodies

export const illegalModifier = (span: Span, keyword: string, what: string): Diagnostic =>
  ruleError("JT2801", span, `The modifier ${keyword} is not allowed on ${what}.`, "Remove it.");

export const conflictingModifiers = (span: Span, first: string, second: string): Diagnostic =>
  ruleError("JT2802", span, `A declaration cannot be both ${first} and ${second}.`, "Remove one of the two.");

export const missingBody = (span: Span, method: string, isInInterface: boolean): Diagnostic =>
  ruleError(
    "JT2803",
    span,
    `${method} needs a body.`,
    isInInterface ? "Add one, or remove default, static or private." : "Add one, or declare the method abstract.",
  );

export const forbiddenBody = (span: Span, method: string, modifier: string, isInInterface: boolean): Diagnostic =>
  ruleError(
    "JT2804",
    span,
    `${method} is ${modifier}, so it cannot have a body.`,
    isInInterface ? "Remove the body, or declare the method default." : `Remove the body, or remove ${modifier}.`,
  );

// Overriding

export const notImplemented = (
  span: Span,
  name: string,
  methods: readonly string[],
  canBeAbstract: boolean,
): Diagnostic =>
  ruleError(
    "JT2810",
    span,
    `${name} does not implement ${methods.slice(0, 4).join(", ")}${methods.length > 4 ? " and more" : ""}.`,
    `Implement ${methods.length === 1 ? "it" : "them"}${canBeAbstract ? ", or declare the class abstract" : ""}.`,
  );

/** Two methods, of which the first overrides, implements or hides the second. */
export interface Replacement {
  readonly span: Span;
  readonly method: string;
  readonly verb: "override" | "implement" | "hide";
  readonly other: string;
}

const cannot = ({ method, verb, other }: Replacement, reason: string): string =>
  `${method} cannot ${verb} ${other}: ${reason}.`;

export const predatesSequenced = (pair: Replacement): Diagnostic => ({
  code: "JT2809",
  severity: "warning",
  span: pair.span,
  message: `${pair.method} clashes with ${pair.other}, which Java 21 added.`,
  hint: "Only an older javac accepts this. Rename the method, or match the one in the JDK.",
});

export const replacesFinal = (pair: Replacement): Diagnostic =>
  ruleError("JT2811", pair.span, cannot(pair, "that method is final"), "Give this method another name.");

export const staticMismatch = (pair: Replacement): Diagnostic =>
  ruleError("JT2812", pair.span, cannot(pair, "only one of them is static"), "Make both static, or neither.");

export const weakerAccess = (pair: Replacement, access: string): Diagnostic =>
  ruleError(
    "JT2813",
    pair.span,
    cannot(pair, "its access is weaker"),
    access === "package" ? "Remove private." : `Declare it ${access}.`,
  );

export const incompatibleReturn = (pair: Replacement, found: string, expected: string): Diagnostic =>
  ruleError("JT2814", pair.span, cannot(pair, `it returns ${found}, not ${expected}`), `Return ${expected}.`);

export const broaderThrows = (pair: Replacement, thrown: string): Diagnostic =>
  ruleError(
    "JT2815",
    pair.span,
    cannot(pair, `that method does not throw ${thrown}`),
    "Catch the exception, or wrap it in an unchecked one.",
  );

export const overridesNothing = (span: Span, method: string, namesakes: readonly string[]): Diagnostic =>
  ruleError(
    "JT2816",
    span,
    `${method} is marked @Override, but overrides nothing.`,
    namesakes.length > 0 ? `Did you mean ${namesakes[0]}?` : "Check its name and parameters, or remove @Override.",
  );

export const erasureClash = (span: Span, method: string, other: string): Diagnostic =>
  ruleError(
    "JT2817",
    span,
    `${method} and ${other} have the same erasure, yet neither overrides the other.`,
    "Give them the same parameter types, or rename one.",
  );

export const inheritedConflict = (span: Span, name: string, first: string, second: string): Diagnostic =>
  ruleError(
    "JT2818",
    span,
    `${name} inherits ${first} and ${second}, which conflict.`,
    "Override the method here, or remove one of the supertypes.",
  );

export const defaultForObject = (span: Span, method: string): Diagnostic =>
  ruleError("JT2819", span, `A default method cannot override ${method} of Object.`, "Implement it in the classes.");

// Supertypes

export const repeatedType = (span: Span, name: string): Diagnostic =>
  ruleError("JT2820", span, `${name} is listed twice.`, "Remove one of the two.");

export const differentArguments = (span: Span, first: string, second: string): Diagnostic =>
  ruleError("JT2821", span, `A type cannot be both ${first} and ${second}.`, "Use the same type arguments for both.");

export const genericThrowable = (span: Span): Diagnostic =>
  ruleError(
    "JT2822",
    span,
    "A generic class, or an inner class of one, cannot extend Throwable.",
    "Remove the type parameters, or make the nested class static.",
  );

export const notPermitted = (span: Span, name: string, sealed: string, isLocal: boolean): Diagnostic =>
  ruleError(
    "JT2823",
    span,
    `The sealed ${sealed} does not permit ${name}.`,
    isLocal ? "Move the local class out of its block." : `Add ${name} to the permits clause of ${sealed}.`,
  );

export const openSubclassOfSealed = (span: Span, name: string, isInterface: boolean): Diagnostic =>
  ruleError(
    "JT2824",
    span,
    `${name} has a sealed supertype, so it must say whether it can be extended.`,
    `Declare it ${isInterface ? "" : "final, "}sealed or non-sealed.`,
  );

export const needlessNonSealed = (span: Span, name: string): Diagnostic =>
  ruleError("JT2825", span, `${name} is non-sealed, but has no sealed supertype.`, "Remove non-sealed.");

export const sealedWithoutSubclasses = (span: Span, name: string): Diagnostic =>
  ruleError("JT2826", span, `The sealed ${name} has no subclasses.`, "Declare one in this file, or add permits.");

export const illegalPermit = (span: Span, name: string, reason: string): Diagnostic =>
  ruleError("JT2827", span, `${name} cannot be permitted: ${reason}.`, "List only direct subclasses in this package.");

export const illegalBound = (span: Span, name: string): Diagnostic =>
  ruleError(
    "JT2828",
    span,
    `${name} cannot follow the & here.`,
    "Only interfaces can follow &, and nothing can follow a type variable.",
  );

export const redundantSuper = (span: Span, name: string, closer: string): Diagnostic =>
  ruleError("JT2829", span, `${name}.super would bypass ${closer}.`, `Call the method through ${closer}.`);

// Records, enums and constructors

export const illegalComponentName = (span: Span, name: string): Diagnostic =>
  ruleError("JT2830", span, `A record component cannot be named ${name}.`, "Object has such a method. Rename it.");

export const illegalAccessor = (span: Span, name: string, type: string, fault: string): Diagnostic =>
  ruleError("JT2831", span, `The accessor ${name}() ${fault}.`, `Declare it as public ${type} ${name}().`);

export const illegalCanonicalConstructor = (span: Span, fault: string, hint: string): Diagnostic =>
  ruleError("JT2832", span, `A record's canonical constructor ${fault}.`, hint);

export const mustDelegate = (span: Span): Diagnostic =>
  ruleError(
    "JT2833",
    span,
    "A record's constructor that is not the canonical one must call this(...).",
    "Pass a value for each component to this(...).",
  );

export const constructorCycle = (span: Span, constructor: string): Diagnostic =>
  ruleError("JT2834", span, `${constructor} calls itself through this(...).`, "Let one constructor call super(...).");

export const earlyEnumStatic = (span: Span, name: string): Diagnostic =>
  ruleError(
    "JT2835",
    span,
    `An enum cannot use its static field ${name} while its constants are being made.`,
    "Move the use into a static initializer, or the field into a nested class.",
  );

export const forwardReference = (span: Span, name: string, isOwn: boolean): Diagnostic =>
  ruleError(
    "JT2836",
    span,
    isOwn ? `${name} is used in its own initializer.` : `${name} is used before its declaration.`,
    isOwn ? "Qualify it with this or the class's name, if that is intended." : "Move the declaration above this use.",
  );

export const compactFileWithoutMain = (span: Span): Diagnostic =>
  ruleError(
    "JT2837",
    span,
    "A file with methods or fields outside a class needs a main method.",
    "Add void main(), or check for a '}' that closes a class too early.",
  );

export const uncheckedPattern = (span: Span, from: string, to: string): Diagnostic =>
  ruleError(
    "JT2838",
    span,
    `Whether this ${from} is ${to} cannot be tested at run time.`,
    "Test for a class with ? for its type arguments.",
  );

export const malformedMemberType = (span: Span, name: string, isStatic: boolean): Diagnostic =>
  ruleError(
    "JT2839",
    span,
    isStatic
      ? `${name} is static, so the class before it takes no type arguments.`
      : `${name} and the class around it must both have type arguments, or neither.`,
    isStatic ? "Remove them." : "Write them for both, as in Outer<A>.Inner<B>.",
  );

// Annotations

export const notFunctionalInterface = (span: Span, name: string): Diagnostic =>
  ruleError(
    "JT2840",
    span,
    `${name} is marked @FunctionalInterface, but is not one.`,
    "It must be an interface that is not sealed and has exactly one abstract method.",
  );

export const misplacedAnnotation = (span: Span, name: string, places: string): Diagnostic =>
  ruleError("JT2841", span, `@${name} does not apply to this declaration.`, `It applies to ${places}.`);

export const repeatedAnnotation = (span: Span, name: string): Diagnostic =>
  ruleError("JT2842", span, `@${name} is not repeatable.`, "Remove one of the two.");

export const missingElements = (span: Span, name: string, elements: readonly string[]): Diagnostic =>
  ruleError("JT2843", span, `@${name} needs a value for ${elements.join(", ")}.`, `Add ${elements[0]} = ... to it.`);

export const illegalElementValue = (span: Span, expected: string): Diagnostic =>
  ruleError(
    "JT2844",
    span,
    `This annotation value must be ${expected}.`,
    "Give a value that is known at compile time.",
  );

export const illegalElement = (span: Span, name: string, fault: string): Diagnostic =>
  ruleError(
    "JT2845",
    span,
    `The annotation element ${name} ${fault}.`,
    "An element is a plain method that gives a primitive, String, Class, enum, other annotation, or an array of one.",
  );
