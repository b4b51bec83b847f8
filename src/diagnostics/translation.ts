/** Valid Java that cannot be translated (JT3xxx) or may behave differently (JT4xxx). */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../check/symbols.ts";
import { erase, type JavaType } from "../check/types.ts";
import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";

function simpleName(type: JavaType): string {
  const erased = erase(type);
  if (erased.kind === "array") return `${simpleName(erased.element)}[]`;
  return erased.kind === "class" ? erased.symbol.name : erased.kind === "primitive" ? erased.name : erased.kind;
}

export function describe(symbol: ClassSymbol | FieldSymbol | MethodSymbol): string {
  if (symbol.kind === "class") return symbol.binaryName.replaceAll("$", ".");
  if (symbol.kind === "field") return `${describe(symbol.owner)}.${symbol.name}`;
  const parameters = `(${symbol.parameterTypes.map(simpleName).join(", ")})`;
  const owner = describe(symbol.owner);
  return symbol.name === "<init>" ? `new ${owner}${parameters}` : `${owner}.${symbol.name}${parameters}`;
}

export const missingFromRuntime = (span: Span, symbol: ClassSymbol | FieldSymbol | MethodSymbol): Diagnostic => ({
  code: "JT3001",
  severity: "error",
  span,
  message: `The javats runtime does not implement ${describe(symbol)}.`,
  hint: "Use another part of the JDK, or add a class of your own that does the same.",
  missing: describe(symbol),
});

export const nativeMethod = (span: Span, method: MethodSymbol): Diagnostic => ({
  code: "JT3002",
  severity: "error",
  span,
  message: `The native method ${method.name} has no Java body to translate.`,
  hint: `Give it a body, or bind it in javats.config.json: "mappings": { "${method.owner.binaryName}#${method.name}": "./native.ts" }.`,
});

export const cannotOverride = (span: Span, overridden: MethodSymbol): Diagnostic => ({
  code: "JT3003",
  severity: "error",
  span,
  message: `The javats runtime does not let a subclass override ${describe(overridden)}.`,
  hint: "Wrap the object in a class of your own instead of extending it.",
});

export const cannotCallSuperConstructor = (span: Span, constructor: MethodSymbol): Diagnostic => ({
  code: "JT3004",
  severity: "error",
  span,
  message: `The javats runtime does not let a subclass call ${describe(constructor)}.`,
  hint: "Call another constructor of the superclass.",
});

export const stringIdentity = (span: Span): Diagnostic => ({
  code: "JT4001",
  severity: "warning",
  span,
  message: "This compares the content of the strings; Java compares their identity.",
  hint: "Use equals if the content is what matters.",
});

export const uncheckedOperation = (span: Span): Diagnostic => ({
  code: "JT4002",
  severity: "warning",
  span,
  message:
    "If this unchecked operation lets in a value of the wrong type, only code in this file throws ClassCastException for it.",
  hint: "Give the raw types their type arguments, or check the value here.",
});

export const repeatedAccessor = (span: Span, accessor: MethodSymbol): Diagnostic => ({
  code: "JT4003",
  severity: "warning",
  span,
  message: `Each case that tries this record calls ${describe(accessor)}; on the JVM, neighbouring cases may share one call.`,
  hint: "Keep the accessor free of side effects.",
});

export const clashingRuntimeMethods = (span: Span, first: MethodSymbol, second: MethodSymbol): Diagnostic => ({
  code: "JT4004",
  severity: "warning",
  span,
  message: `This type inherits ${describe(first)} and ${describe(second)} under one name, so a call of either may run the other.`,
  hint: "Implement one of the two supertypes in an object of its own.",
});
