import { printComments } from "./comments.ts";
import { printExpression } from "./expressions.ts";
import { propertyName } from "./literals.ts";
import type { Output } from "./output.ts";
import { ASSIGNMENT, MEMBER } from "./precedence.ts";
import { printBlock, printDeclarator, printPlaced } from "./statements.ts";
import type { Class, Function, Interface, Member, MemberModifier, Method, Type } from "./tree.ts";
import { annotationText, parameterText, typeArgumentsText, typeParametersText, typeText } from "./types.ts";

const MODIFIER_ORDER: readonly MemberModifier[] = [
  "declare",
  "private",
  "protected",
  "static",
  "abstract",
  "override",
  "readonly",
];

export function printTypeDeclaration(out: Output, declaration: Class | Interface): void {
  const { kind, binding, isExported, typeParameters } = declaration;
  const modifiers = (isExported ? "export " : "") + (kind === "class" && declaration.isAbstract ? "abstract " : "");
  out.write(`${modifiers}${kind} ${binding.name}${typeParametersText(typeParameters)}`);
  if (declaration.kind === "interface") {
    printSupertypes(out, "extends", declaration.extends);
  } else {
    if (declaration.superclass) {
      out.write(" extends ");
      printExpression(out, declaration.superclass.value, MEMBER);
      out.write(typeArgumentsText(declaration.superclass.typeArguments));
    }
    printSupertypes(out, "implements", declaration.implements);
  }
  printMembers(out, declaration);
}

function printSupertypes(out: Output, keyword: string, types: readonly Type[]): void {
  if (types.length > 0) out.write(` ${keyword} ${types.map(typeText).join(", ")}`);
}

function printMembers(out: Output, { kind, members, closingComments = [] }: Class | Interface): void {
  if (members.length + closingComments.length === 0) return out.write(" {}");
  out.write(" {");
  out.indented(() => {
    let previous: Member | undefined;
    for (const member of members) {
      if (previous && standApart(previous, member)) out.blankLine();
      printPlaced(out, member, () => printMember(out, member, kind));
      previous = member;
    }
    if (previous && hasBody(previous)) out.blankLine();
    printComments(out, closingComments);
  });
  out.write("}");
}

function hasBody(member: Member): boolean {
  return member.kind === "method" && member.body !== undefined;
}

/** A method with a body has a blank line on either side, but stays with its overload signatures. */
function standApart(previous: Member, next: Member): boolean {
  return hasBody(previous) || (hasBody(next) && (previous.kind !== "method" || previous.name !== next.name));
}

function printMember(out: Output, member: Member, owner: "class" | "interface"): void {
  for (const modifier of MODIFIER_ORDER) if (member.modifiers.includes(modifier)) out.write(`${modifier} `);
  if (member.kind === "method") return printMethod(out, member, owner);
  printDeclarator(out, propertyName(member.name), member);
  out.write(";");
}

function printMethod(out: Output, method: Method, owner: "class" | "interface"): void {
  const { name, body } = method;
  if (method.isStaticBlock) {
    out.write("static ");
    return printBlock(out, body!);
  }
  if (method.isGenerator) out.write("*");
  if (typeof name === "string") {
    // In an interface, a bare `new(...)` is a construct signature.
    out.write(name === "new" && owner === "interface" ? '"new"' : propertyName(name));
  } else {
    out.write("[");
    printExpression(out, name, ASSIGNMENT);
    out.write("]");
  }
  printSignatureAndBody(out, method);
}

export function printFunction(out: Output, declaration: Function): void {
  const { isExported, body, binding, isGenerator } = declaration;
  out.write(`${isExported ? "export " : ""}${body ? "" : "declare "}function${isGenerator ? "*" : ""} ${binding.name}`);
  printSignatureAndBody(out, declaration);
}

function printSignatureAndBody(out: Output, { typeParameters, parameters, result, body }: Method | Function): void {
  out.write(`${typeParametersText(typeParameters)}(`);
  parameters.forEach((parameter, i) => {
    out.write((i > 0 ? ", " : "") + parameterText(parameter));
    if (parameter.initializer === undefined) return;
    out.write(" = ");
    printExpression(out, parameter.initializer, ASSIGNMENT);
  });
  out.write(`)${annotationText(result)}`);
  if (body === undefined) return out.write(";");
  out.write(" ");
  printBlock(out, body);
}
