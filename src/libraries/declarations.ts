/** Writes a file's declarations as Java without code, comments or imports. What Java implies is left to be implied again. */
import * as annotated from "../check/runtime-annotations.ts";
import type { ClassSymbol, Constant, FieldSymbol, Modifier } from "../check/symbols.ts";
import type { ClassDeclaration, CompilationUnit, Member, MethodDeclaration } from "../check/tree.ts";
import type { JavaType, TypeArgument, TypeVariable } from "../check/types.ts";
import { isInterface, isObject, isPrivate } from "../lower/tree/queries.ts";

const MODIFIERS: readonly Modifier[] = [
  "public",
  "protected",
  "private",
  "abstract",
  "default",
  "static",
  "final",
  "sealed",
  "non-sealed",
];

const words = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(" ");

const clause = (keyword: string, items: readonly string[]): string | false =>
  items.length > 0 && `${keyword} ${items.join(", ")}`;

const modifiersOf = (modifiers: ReadonlySet<Modifier>, implied: readonly Modifier[] = []): string[] =>
  MODIFIERS.filter((each) => modifiers.has(each) && !implied.includes(each));

export function declarationsOf({ packageName, classes }: CompilationUnit): string[] {
  return [...(packageName ? [`package ${packageName};`] : []), ...classes.flatMap(classLines)];
}

function classLines({ symbol, members }: ClassDeclaration): string[] {
  const constants = symbol.fields.filter(({ isEnumConstant }) => isEnumConstant).map(({ name }) => name);
  const body = [...(symbol.form === "enum" ? [`${constants.join(", ")};`] : []), ...members.flatMap(memberLines)];
  return [`${header(symbol)} {`, ...body.map((line) => `  ${line}`), "}"];
}

function header(symbol: ClassSymbol): string {
  const { form, superclass, recordComponents } = symbol;
  const implied: Modifier[] = form === "class" ? [] : ["abstract", "static", "final"];
  const isVarargs = symbol.constructors.some(
    (each) => each.isVarargs && each.parameterTypes.map(typeText).join() === recordComponents.map(fieldType).join(),
  );
  return words(
    ...annotated.annotationsOfClass(symbol).map(valueText),
    ...modifiersOf(symbol.modifiers, form === "enum" ? [...implied, "sealed"] : implied),
    form === "annotation" ? "@interface" : form,
    symbol.name +
      typeParameters(symbol.typeParameters) +
      (form === "record" ? parameterList(recordComponents, isVarargs) : ""),
    form === "class" && superclass && !isObject(superclass) && `extends ${typeText(superclass)}`,
    form !== "annotation" && clause(form === "interface" ? "extends" : "implements", symbol.interfaces.map(typeText)),
    form !== "enum" && symbol.modifiers.has("sealed") && clause("permits", symbol.permitted.map(className)),
  );
}

const fieldType = ({ type }: FieldSymbol): string => typeText(type);

function memberLines(member: Member): string[] {
  if (member.kind === "classDeclaration") return classLines(member);
  if (member.kind === "initializer") return [];
  if (member.kind === "methodDeclaration") return member.isImplicit ? [] : [methodLine(member)];
  const { symbol } = member;
  if (symbol.isEnumConstant || symbol.owner.recordComponents.includes(symbol)) return [];
  const constant = isPrivate(symbol) ? undefined : symbol.constant;
  // The grammar wants a value in an interface.
  const value =
    constant === undefined ? isInterface(symbol.owner) && "= null" : `= ${constantText(constant, symbol.type)}`;
  return [`${words(...modifiersOf(symbol.modifiers), fieldType(symbol), symbol.name, value)};`];
}

function methodLine({ symbol, parameters }: MethodDeclaration): string {
  const { owner, name, modifiers } = symbol;
  const defaultValue = annotated.defaultValueOf(symbol);
  const signature = words(
    ...annotated.annotationsOfMethod(symbol).map(valueText),
    ...modifiersOf(modifiers, isInterface(owner) ? ["public", "abstract"] : []),
    typeParameters(symbol.typeParameters),
    name !== "<init>" && typeText(symbol.returnType),
    (name === "<init>" ? owner.name : name) + parameterList(parameters, symbol.isVarargs),
    clause("throws", symbol.thrownTypes.map(typeText)),
    defaultValue && `default ${valueText(defaultValue)}`,
  );
  const needsBraces = name === "<init>" || (isInterface(owner) && !modifiers.has("abstract"));
  return needsBraces ? `${signature} {}` : `${signature};`;
}

function parameterList(parameters: readonly { name: string; type: JavaType }[], isVarargs: boolean): string {
  const texts = parameters.map(({ name, type }, i) =>
    isVarargs && i === parameters.length - 1 && type.kind === "array"
      ? `${typeText(type.element)}... ${name}`
      : `${typeText(type)} ${name}`,
  );
  return `(${texts.join(", ")})`;
}

function typeParameters(variables: readonly TypeVariable[]): string {
  const texts = variables.map(({ name, bounds }) =>
    bounds.every(isObject) ? name : `${name} extends ${bounds.map(typeText).join(" & ")}`,
  );
  return texts.length > 0 ? `<${texts.join(", ")}>` : "";
}

function className({ enclosingClass, packageName, name }: ClassSymbol): string {
  return [enclosingClass ? className(enclosingClass) : packageName, name].filter(Boolean).join(".");
}

function typeText(type: TypeArgument): string {
  switch (type.kind) {
    case "class": {
      const name = type.outer ? `${typeText(type.outer)}.${type.symbol.name}` : className(type.symbol);
      return type.args.length > 0 ? `${name}<${type.args.map(typeText).join(", ")}>` : name;
    }
    case "array":
      return `${typeText(type.element)}[]`;
    case "wildcard":
      return words("?", type.upper && `extends ${typeText(type.upper)}`, type.lower && `super ${typeText(type.lower)}`);
    case "intersection":
      return type.parts.map(typeText).join(" & ");
    case "primitive":
    case "variable":
      return type.name;
    case "void":
      return "void";
    case "null":
    case "error":
      return "java.lang.Object";
  }
}

function constantText(value: Constant, type: JavaType): string {
  if (typeof value === "string") return JSON.stringify(value).replace(/[^ -~]/g, unicodeEscape);
  if (typeof value === "bigint") return `${value}L`;
  const suffix = type.kind === "primitive" ? { float: "F", double: "D" }[type.name as string] : undefined;
  if (typeof value === "boolean" || !suffix) return String(value);
  if (!Number.isFinite(value)) return `${Math.sign(value) || 0}${suffix} / 0`;
  return `${Object.is(value, -0) ? "-0" : value}${suffix}`;
}

const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

function valueText(value: annotated.ElementValue): string {
  if (value.kind === "elements") return `{${value.elements.map(valueText).join(", ")}}`;
  if (value.kind === "annotation") {
    const values = [...value.values].map(([name, each]) => `${name} = ${valueText(each)}`);
    return `@${className(value.symbol)}${values.length > 0 ? `(${values.join(", ")})` : ""}`;
  }
  if (value.kind === "classLiteral") return `${typeText(value.of)}.class`;
  if (value.constant !== undefined) return constantText(value.constant, value.type);
  return value.kind === "field" ? `${className(value.symbol.owner)}.${value.symbol.name}` : "{}";
}
