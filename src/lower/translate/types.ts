import { isUnknown } from "../../check/presume/symbols.ts";
import type { MethodSymbol } from "../../check/symbols.ts";
import {
  BOOLEAN,
  NULL,
  erase,
  type ClassType,
  type JavaType,
  type PrimitiveName,
  type TypeVariable,
} from "../../check/types.ts";
import { missingFromRuntime } from "../../diagnostics/translation.ts";
import type * as ts from "../../emit/tree.ts";
import { fluentTypeOf } from "../../jdk/matcher-libraries.ts";
import type { Span } from "../../syntax/source.ts";
import { unreachable } from "../../unreachable.ts";
import type { UnitContext } from "../pass.ts";
import { isStandIn } from "../stand-ins.ts";
import type { Slot } from "../tree/notes.ts";
import { pathsUnder, type NullPaths } from "../tree/null-paths.ts";
import { isObject, isString } from "../tree/queries.ts";
import { isStringInterface, type TypeView } from "../type-view.ts";
import { absence, isAbsent } from "../untranslated/absent.ts";
import { stubMessage, UNTRANSLATED } from "../untranslated/stubs.ts";
import type { Bindings } from "./bindings.ts";
import { call, identifier, keyword, keywordType, reference, text, union } from "./syntax.ts";

const TYPED_ARRAYS: Partial<Record<PrimitiveName, string>> = {
  byte: "Int8Array",
  short: "Int16Array",
  char: "Uint16Array",
  int: "Int32Array",
  long: "BigInt64Array",
  float: "Float32Array",
  double: "Float64Array",
};

const typedArrayOf = (element: JavaType): string | undefined =>
  element.kind === "primitive" ? TYPED_ARRAYS[element.name] : undefined;

function withNulls(type: ts.Type, paths: NullPaths): ts.Type {
  if (paths.length === 0) return type;
  const part = (inner: ts.Type, index: number): ts.Type => withNulls(inner, pathsUnder(paths, index));
  let result = type;
  if (type.kind === "array") result = { ...type, element: part(type.element, 0) };
  else if (type.kind === "reference") result = { ...type, args: type.args.map(part) };
  return paths.includes("") ? union(result, keywordType("null")) : result;
}

/** Writes Java's types as TypeScript's, within one view. */
export class TypeWriter {
  readonly view: TypeView;
  private readonly context: UnitContext;
  private readonly bindings: Bindings;

  constructor(context: UnitContext, bindings: Bindings, view: TypeView) {
    this.context = context;
    this.bindings = bindings;
    this.view = view;
  }

  type(type: JavaType): ts.Type {
    return this.write(this.view.of(type));
  }

  nullable(type: JavaType): ts.Type {
    return this.view.isUnknown(type) ? this.type(type) : union(this.type(type), keywordType("null"));
  }

  /** `type` is the slot's type as seen from here, where that differs from its declared one. */
  slot(slot: Slot, type: JavaType = slot.kind === "method" ? slot.returnType : slot.type): ts.Type {
    const { facts } = this.context;
    const written = withNulls(this.type(type), facts.nullPaths(slot));
    return facts.isNullable(slot) && !this.view.isUnknown(type) ? union(written, keywordType("null")) : written;
  }

  /** The class or interface itself, as a supertype names it. */
  named(type: ClassType): ts.Type {
    const fluent = fluentTypeOf(type.symbol);
    if (!fluent) return reference(this.bindings.ofClass(type.symbol), this.argumentsOf(type));
    const args = fluent.parameters.map((name) => this.type(this.argumentNamed(type, name)));
    return reference(this.bindings.testing(fluent.exportName), args);
  }

  /** What the nearest class with a type parameter of that name has for it, or else its bound. */
  private argumentNamed(type: ClassType, name: string): JavaType {
    const { typeParameters, superclass } = type.symbol;
    const index = typeParameters.findIndex((each) => each.name === name);
    if (index < 0) return this.argumentNamed(this.context.types.asSuper(type, superclass!.symbol)!, name);
    const argument = this.view.argumentsOf(type)[index];
    return isObject(argument) ? erase(typeParameters[index]) : argument;
  }

  argumentsOf(type: ClassType): ts.Type[] {
    return this.view.argumentsOf(type).map((argument) => this.write(argument));
  }

  parameters(variables: readonly TypeVariable[]): ts.TypeParameter[] {
    return variables.map((variable) => {
      const bound = this.view.of({ kind: "intersection", parts: variable.bounds });
      return {
        binding: this.bindings.ofTypeVariable(variable),
        constraint: isObject(bound) ? undefined : this.write(bound),
      };
    });
  }

  /** The type of an arrow function that implements `method` for a functional interface type. */
  arrow(type: JavaType, method: MethodSymbol): ts.Type & { kind: "function" } {
    const { parameterTypes, returnType } = this.context.types.memberSignature(this.view.of(type), method);
    const parameters = parameterTypes.map((parameterType, i) => {
      const declared = this.context.facts.parameterOf(method, i);
      const binding = {
        name: declared ? this.bindings.ofLocal(declared).name : parameterTypes.length > 1 ? `value${i + 1}` : "value",
      };
      return { binding, type: declared ? this.slot(declared, parameterType) : this.type(parameterType) };
    });
    const returnsNull = method.owner.origin === "jdk" && this.context.runtime.findMethod(method)?.returnsNull;
    return {
      kind: "function",
      parameters,
      result: returnsNull ? this.nullable(returnType) : this.slot(method, returnType),
    };
  }

  /** The value that stands for the erasure of a type at run time. */
  value(type: JavaType, span: Span): ts.Expression {
    const erased = erase(type);
    const runtimeCall = (name: string, argument: ts.Expression): ts.Expression =>
      call(identifier(this.bindings.runtime(name)), [argument]);
    if (erased.kind === "array") {
      const typedArray = typedArrayOf(erased.element);
      return typedArray
        ? identifier(this.bindings.global(typedArray))
        : runtimeCall("arrayType", this.value(erased.element, span));
    }
    if (erased.kind !== "class")
      return runtimeCall("primitiveType", text(erased.kind === "primitive" ? erased.name : erased.kind));
    if (isUnknown(erased)) return identifier(this.bindings.runtime("JavaObject"));
    if (isAbsent(erased.symbol, this.context.runtime)) {
      const diagnostic = absence(span, erased.symbol);
      this.context.report(diagnostic);
      return runtimeCall(UNTRANSLATED, text(stubMessage(diagnostic)));
    }
    if (erased.symbol.origin === "source" || this.context.runtime.findClass(erased.symbol))
      return identifier(this.bindings.ofClass(erased.symbol));
    this.context.report(missingFromRuntime(span, erased.symbol));
    return keyword("null");
  }

  private write(type: JavaType): ts.Type {
    switch (type.kind) {
      case "primitive":
        return type === BOOLEAN ? keywordType("boolean") : reference(this.bindings.runtime(type.name));
      case "class":
        if (isObject(type) || isString(type) || isUnknown(type))
          return keywordType(isString(type) ? "string" : "unknown");
        return isStringInterface(type) ? union(this.named(type), keywordType("string")) : this.named(type);
      case "array": {
        const typedArray = typedArrayOf(type.element);
        return typedArray
          ? reference(this.bindings.global(typedArray))
          : { kind: "array", element: this.write(type.element) };
      }
      case "variable":
        return reference(isStandIn(type) ? this.bindings.ofStandIn(type) : this.bindings.ofTypeVariable(type));
      case "intersection": {
        const both: ts.Type = {
          kind: "intersection",
          parts: type.parts.map((p) => (p.kind === "class" && !isString(p) ? this.named(p) : this.write(p))),
        };
        return type.parts.every(isStringInterface) ? union(both, keywordType("string")) : both;
      }
      case "void":
      case "null":
      case "error":
        return keywordType(type === NULL ? "never" : "void");
      default:
        return unreachable(type);
    }
  }
}
