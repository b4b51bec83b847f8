/** `@Builder`, on a class, a constructor or a method. */
import type * as ast from "../syntax/ast.ts";
import { type Naming, type Part, plainPart } from "./builder-parts.ts";
import { singularPart } from "./singular.ts";
import { has, Target, type Variable } from "./target.ts";
import { angled, capitalized, freeName, namesOf } from "./templates.ts";
import { listing, toStringMethod } from "./to-string.ts";
import type { Use } from "./uses.ts";

/** What a builder calls in the end. */
interface Product {
  readonly variables: readonly Variable[];
  readonly typeParameters: readonly ast.TypeParameter[];
  readonly type: string;
  /** What the builder class is named after. */
  readonly typeName: string;
  readonly callee: string;
  readonly throws: readonly ast.NamedTypeNode[];
  readonly isStatic: boolean;
}

export function addBuilders(target: Target): void {
  const executables = [...target.constructors, ...target.methods];
  const onClass = target.uses.get("Builder");
  if (onClass) addBuilder(target, onClass, instanceOf(target, target.assignable));
  for (const member of executables) {
    const use = target.usesOn(member, member.kind).get("Builder");
    if (use) addBuilder(target, use, productOf(target, member));
  }
}

const instanceOf = (target: Target, variables: readonly Variable[]): Product => ({
  variables,
  typeParameters: target.header.typeParameters,
  type: target.type,
  typeName: target.name,
  callee: `new ${target.type}`,
  throws: [],
  isStatic: true,
});

function productOf(target: Target, member: ast.MethodDeclaration | ast.ConstructorDeclaration): Product {
  const { throws, typeParameters, name } = member;
  const variables = member.parameters.map((each) => target.variable(each, each, "variable"));
  if (member.kind === "constructor") {
    const product = instanceOf(target, member.isCompact ? target.assignable : variables);
    return { ...product, throws, typeParameters: [...product.typeParameters, ...typeParameters] };
  }
  const isStatic = has(member, "static");
  const { returnType } = member;
  return {
    variables,
    typeParameters,
    type: returnType.kind === "primitiveType" ? returnType.name : target.embed(returnType),
    typeName: simpleName(returnType),
    callee: `${target.name}${isStatic ? "" : ".this"}.${angled(namesOf(typeParameters))}${name.text}`,
    throws,
    isStatic,
  };
}

const simpleName = (type: ast.TypeNode): string =>
  type.kind === "arrayType"
    ? simpleName(type.element)
    : type.kind === "namedType"
      ? type.name.text
      : capitalized(type.name);

function addBuilder(target: Target, use: Use, product: Product): void {
  const { variables, typeParameters, isStatic } = product;
  const className = (use.name("builderClassName") || "*Builder").replaceAll("*", product.typeName);
  const chosen = use.access("access") ?? "public";
  const access = chosen === "none" ? "public" : chosen;
  const generics = target.context.templates.declare(typeParameters);
  const modifiers = isStatic ? `${access} static` : access;
  const find = (): ast.ClassDeclaration | undefined =>
    target.members.filter((member) => member.kind === "classDeclaration").find(({ name }) => name.text === className);
  const isHandWritten = !!find();
  if (!isHandWritten) target.add(use, `${modifiers} class ${className}${generics} {}`);
  const declaration = find();
  if (declaration?.form !== "class" || (has(declaration, "static") !== isStatic && target.header.form !== "interface"))
    return target.refuse(use, `${className} must be a ${isStatic ? "static" : "non-static"} class.`, "Declare it so.");

  const prefix = use.name("setterPrefix");
  const naming: Naming = {
    setter: (name) => (prefix ? prefix + capitalized(name) : name),
    isHandWritten,
    taken: variables.map(({ name }) => name),
  };
  const parts = variables.flatMap((variable) => {
    const singular = variable.uses.get("Singular");
    return singular ? (singularPart(target, variable, singular, naming) ?? []) : plainPart(target, variable, naming);
  });
  const builder = new Target(target.context, declaration, new Map(), [...target.enclosing, target.header]);
  fill(builder, use, product, parts, access === "protected" ? "public" : access);
  target.members[target.members.indexOf(declaration)] = builder.declaration;

  const type = className + angled(namesOf(typeParameters));
  const factory = use.name("builderMethodName") ?? "builder";
  if (factory && !target.hasMethod(factory))
    target.add(use, `${modifiers} ${generics} ${type} ${factory}() { return new ${type}(); }`);
  if (use.boolean("toBuilder") && !target.hasMethod("toBuilder", 0)) {
    const ownType = className + angled(typeParameters.length > 0 ? namesOf(target.header.typeParameters) : []);
    target.add(use, `${access} ${ownType} toBuilder() { ${copying(ownType, variables, naming)} }`);
  }
}

/** Adds what the builder class does not have yet. */
function fill(builder: Target, use: Use, product: Product, parts: readonly Part[], access: string): void {
  const written = namesOf(builder.methods);
  const fields = parts
    .flatMap((part) => part.fields)
    .filter(({ name }) => !builder.fields.some((each) => each.name === name));
  const members = fields.map(({ name, type }) => `private ${type} ${name};`);
  for (const { name, parameters, body } of parts.flatMap(({ methods }) => methods)) {
    if (!written.includes(name))
      members.push(`${access} ${builder.type} ${name}(${parameters.join(", ")}) { ${body} return this; }`);
  }
  const build = use.name("buildMethodName") || "build";
  if (!builder.hasMethod(build, 0)) {
    const thrown = product.throws.map((type) => builder.embed(type)).join(", ");
    const call = `${product.callee}(${parts.map(({ argument }) => argument).join(", ")})`;
    members.push(`${access} ${product.type} ${build}() ${thrown && `throws ${thrown}`} {
      ${parts.map(({ preparation }) => preparation).join(" ")} ${product.type === "void" ? "" : "return"} ${call};
    }`);
  }
  const shown = parts.flatMap((part) => part.shown);
  if (!builder.hasMethod("toString", 0)) members.push(toStringMethod(listing(builder.displayName, shown)));
  builder.add(use, members.join("\n\n"));
}

function copying(type: string, variables: readonly Variable[], { setter, taken }: Naming): string {
  const copy = ({ name }: Variable): string => `.${setter(name)}(this.${name})`;
  const singulars = variables.filter(({ uses }) => uses.has("Singular"));
  const chain = `new ${type}()${variables
    .filter((each) => !singulars.includes(each))
    .map(copy)
    .join("")}`;
  if (singulars.length === 0) return `return ${chain};`;
  const local = freeName("builder", taken);
  const additions = singulars.map((each) => `if (this.${each.name} != null) ${local}${copy(each)};`);
  return `var ${local} = ${chain}; ${additions.join(" ")} return ${local};`;
}
