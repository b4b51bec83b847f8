import { unreachable } from "../unreachable.ts";
import type { Parameter, Type, TypeParameter } from "./tree.ts";

export function typeText(type: Type): string {
  switch (type.kind) {
    case "keyword":
      return type.name;
    case "reference":
      return type.binding.name + typeArgumentsText(type.args);
    case "array":
      return `${operandText(type.element, ["function", "union", "intersection"])}[]`;
    case "union":
      return type.parts.map((part) => operandText(part, ["function"])).join(" | ");
    case "intersection":
      return type.parts.map((part) => operandText(part, ["function", "union"])).join(" & ");
    case "tuple":
      return `[${type.elements.map((element) => element.label.name + annotationText(element.type)).join(", ")}]`;
    case "function":
      return `${parametersText(type.parameters)} => ${typeText(type.result)}`;
    default:
      return unreachable(type);
  }
}

function operandText(type: Type, looserKinds: readonly Type["kind"][]): string {
  return looserKinds.includes(type.kind) ? `(${typeText(type)})` : typeText(type);
}

export function annotationText(type: Type | undefined): string {
  return type === undefined ? "" : `: ${typeText(type)}`;
}

export function typeArgumentsText(types: readonly Type[] = []): string {
  return types.length === 0 ? "" : `<${types.map(typeText).join(", ")}>`;
}

export function typeParametersText(parameters: readonly TypeParameter[]): string {
  const texts = parameters.map(({ binding, constraint }) =>
    constraint === undefined ? binding.name : `${binding.name} extends ${typeText(constraint)}`,
  );
  return texts.length === 0 ? "" : `<${texts.join(", ")}>`;
}

export function parametersText(parameters: readonly Parameter[]): string {
  return `(${parameters.map(parameterText).join(", ")})`;
}

export function parameterText({ binding, type, isRest, isOptional }: Parameter): string {
  return (isRest ? "..." : "") + binding.name + (isOptional ? "?" : "") + annotationText(type);
}
