/** Writes declarations as the runtime's `declarations.ts` reads them, and notes the classes that they name. */
import type { ClassSymbol, Modifier } from "../../check/symbols.ts";
import { erase, type JavaType, type TypeArgument, type TypeVariable } from "../../check/types.ts";
import { isObject } from "../tree/queries.ts";

/** Those that a class file keeps. */
const KEPT: readonly Modifier[] = [
  "public",
  "protected",
  "private",
  "abstract",
  "static",
  "final",
  "transient",
  "volatile",
  "synchronized",
  "native",
];

export const keptModifiers = (modifiers: ReadonlySet<Modifier>): string[] => KEPT.filter((each) => modifiers.has(each));

export const words = (...parts: readonly (string | false)[]): string => parts.filter(Boolean).join(" ");

export interface Signature {
  readonly modifiers: readonly string[];
  readonly typeParameters: readonly TypeVariable[];
  readonly returnType: JavaType;
  readonly name: string;
  readonly parameterTypes: readonly JavaType[];
  readonly thrownTypes: readonly JavaType[];
}

export class SignatureWriter {
  readonly mentioned = new Set<ClassSymbol>();
  private readonly isGeneric: boolean;

  constructor(isGeneric: boolean) {
    this.isGeneric = isGeneric;
  }

  name(symbol: ClassSymbol): string {
    this.mentioned.add(symbol);
    return symbol.binaryName;
  }

  type(type: JavaType): string {
    return this.write(this.isGeneric ? type : erase(type));
  }

  typeParameters(variables: readonly TypeVariable[]): string {
    if (!this.isGeneric || variables.length === 0) return "";
    const declared = variables.map(({ name, bounds }) =>
      bounds.every(isObject) ? name : `${name} extends ${bounds.map((bound) => this.write(bound)).join(" & ")}`,
    );
    return `<${declared.join(", ")}>`;
  }

  method({ modifiers, typeParameters, returnType, name, parameterTypes, thrownTypes }: Signature): string {
    const list = (types: readonly JavaType[]): string => types.map((type) => this.type(type)).join(", ");
    return words(
      ...modifiers,
      this.typeParameters(typeParameters),
      `${name === "<init>" ? "new" : `${this.type(returnType)} ${name}`}(${list(parameterTypes)})`,
      thrownTypes.length > 0 && `throws ${list(thrownTypes)}`,
    );
  }

  private write(type: TypeArgument): string {
    switch (type.kind) {
      case "primitive":
        return type.name;
      case "class": {
        const args = type.args.length > 0 ? `<${type.args.map((each) => this.write(each)).join(", ")}>` : "";
        return `${type.outer ? `${this.write(type.outer)}::` : ""}${this.name(type.symbol)}${args}`;
      }
      case "array":
        return `${this.write(type.element)}[]`;
      case "wildcard":
        return type.lower
          ? `? super ${this.write(type.lower)}`
          : type.upper
            ? `? extends ${this.write(type.upper)}`
            : "?";
      case "variable":
        return type.owner ? type.name : this.write(erase(type));
      case "intersection":
        return this.write(erase(type));
      case "void":
        return "void";
      case "null":
      case "error":
        return "java.lang.Object";
    }
  }
}
