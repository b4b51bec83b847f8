import { instanceStateInRecord, missingReturnType, permitsWithoutSealed } from "../../diagnostics/syntax.ts";
import type {
  ClassBody,
  ClassDeclaration,
  ConstructorDeclaration,
  EnumConstant,
  Member,
  MethodDeclaration,
  Modified,
  NamedTypeNode,
  TypeNode,
} from "../ast.ts";
import { fail } from "../failure.ts";
import { all, chosen, type Cst, has, inOrder, one, optional, unknownRule } from "../grammar/cst.ts";
import { words } from "../scan.ts";
import { endElidedBodies } from "../paste/elided-endings.ts";
import type { Context } from "./context.ts";
import { argumentsIn } from "./expressions.ts";
import { annotationsIn, elementValue, modified } from "./modifiers.ts";
import { block } from "./statements.ts";
import { declaredTypeName, namedType, type, typeParameters, withDimensions } from "./types.ts";
import { declaratorsOf, fieldDeclarators, formalParameters, recordComponents } from "./variables.ts";

/** Each rule that declares a class, with its form and the rule of its body. */
const FORMS: readonly (readonly [rule: string, form: ClassDeclaration["form"], body: string])[] = [
  ["normalClassDeclaration", "class", "classBody"],
  ["normalInterfaceDeclaration", "interface", "interfaceBody"],
  ["enumDeclaration", "enum", "enumBody"],
  ["recordDeclaration", "record", "recordBody"],
  ["annotationInterfaceDeclaration", "annotation", "annotationInterfaceBody"],
];

const WRAPPERS = words(`typeDeclaration classBodyDeclaration classMemberDeclaration recordBodyDeclaration
  interfaceMemberDeclaration annotationInterfaceMemberDeclaration`);

/** Reads a `classDeclaration` or an `interfaceDeclaration`. */
export function classDeclaration(context: Context, wrapper: Cst): ClassDeclaration {
  const [rule, form, bodyRule] = FORMS.find(([name]) => has(wrapper, name)) ?? unknownRule(wrapper);
  const node = one(wrapper, rule);
  const modifiers = modified(
    context,
    wrapper,
    wrapper.name === "classDeclaration" ? "classModifier" : "interfaceModifier",
  );
  const name = declaredTypeName(context, node);
  const superclass = optional(optional(node, "classExtends"), "classType");
  const interfaces = optional(
    optional(node, "classImplements") ?? optional(node, "interfaceExtends"),
    "interfaceTypeList",
  );
  const permits = optional(node, "classPermits") ?? optional(node, "interfacePermits");
  if (permits !== undefined && !hasModifier(modifiers, "sealed"))
    fail(permitsWithoutSealed(context.tokenSpan(permits.first)));
  return {
    kind: "classDeclaration",
    form,
    ...modifiers,
    name,
    typeParameters: typeParameters(context, node),
    components: recordComponents(context, node),
    superclass: superclass && namedType(context, superclass),
    interfaces: namedTypes(context, interfaces, "interfaceType"),
    permits: namedTypes(context, permits, "typeName"),
    body: classBody(context, one(node, bodyRule), name.text),
    span: context.span(wrapper),
  };
}

const hasModifier = ({ modifiers }: Modified, wanted: string): boolean =>
  modifiers.some(({ keyword }) => keyword === wanted);

function namedTypes(context: Context, list: Cst | undefined, rule: string): NamedTypeNode[] {
  return all(list, rule).map((child) => namedType(context, child));
}

/** Reads the `classBody` child of a `new` or an enum constant, if it has one. */
export function anonymousBody(context: Context, owner: Cst): ClassBody | undefined {
  const body = optional(owner, "classBody");
  return body && classBody(context, body, undefined);
}

function classBody(context: Context, node: Cst, className: string | undefined): ClassBody {
  const constants = all(optional(node, "enumConstantList"), "enumConstant").map((child) =>
    enumConstant(context, child),
  );
  const rest = optional(node, "enumBodyDeclarations");
  if (rest !== undefined) context.comments.carryFrom(rest.first);
  const members = [...constants, ...membersIn(context, rest ?? node, className)];
  if (node.name === "recordBody") members.forEach(refuseInstanceState);
  return { members, closingComments: context.comments.before(node.last), span: context.span(node) };
}

function refuseInstanceState(member: Member): void {
  if (member.kind === "initializer" && !member.isStatic) fail(instanceStateInRecord(member.span, "initializer"));
  if (member.kind === "field" && !hasModifier(member, "static"))
    fail(instanceStateInRecord(member.declarators[0].name.span, "field"));
}

export function membersIn(context: Context, owner: Cst, className: string | undefined): Member[] {
  const members: Member[] = [];
  for (const child of inOrder(owner)) {
    if (child.isLeaf || !WRAPPERS.has(child.name)) continue;
    if (context.text(child.first) === ";") context.comments.carryFrom(child.first);
    else members.push(context.placed(child, () => member(context, child, className)));
  }
  return endElidedBodies(members, context.report);
}

function enumConstant(context: Context, node: Cst): EnumConstant {
  // A comment after the separator is still about this constant.
  const last = context.text(node.last + 1) === "}" ? node.last : node.last + 1;
  const isOnOwnLine = /[\r\n]/.test(context.file.text.slice(context.tokens[node.last].end, context.tokens[last].start));
  return context.placed(isOnOwnLine ? node : { first: node.first, last }, () => ({
    kind: "enumConstant",
    annotations: modified(context, node, "enumConstantModifier").annotations,
    name: context.names(node)[0],
    args: argumentsIn(context, node),
    body: anonymousBody(context, node),
    span: context.span(node),
  }));
}

export function member(context: Context, node: Cst, className: string | undefined): Member {
  while (WRAPPERS.has(node.name)) node = chosen(node);
  const span = context.span(node);
  switch (node.name) {
    case "fieldDeclaration":
    case "constantDeclaration": {
      const bare = declaratorsOf(node).find((child) => !has(child, "variableInitializer"));
      if (bare !== undefined && node.name === "constantDeclaration") context.expected("'='", bare.last + 1);
      const modifiers = modified(context, node, node.name.replace("Declaration", "Modifier"));
      return { kind: "field", ...modifiers, declarators: fieldDeclarators(context, node), span };
    }
    case "methodDeclaration":
    case "interfaceMethodDeclaration":
      return method(context, node);
    case "annotationInterfaceElementDeclaration":
      return annotationElement(context, node);
    case "constructorDeclaration":
    case "compactConstructorDeclaration":
      return constructorDeclaration(context, node, className);
    case "instanceInitializer":
    case "staticInitializer":
      return {
        kind: "initializer",
        isStatic: node.name === "staticInitializer",
        body: block(context, one(node, "block")),
        span,
      };
    case "classDeclaration":
    case "interfaceDeclaration":
      return classDeclaration(context, node);
    default:
      return unknownRule(node);
  }
}

function thrownTypes(context: Context, owner: Cst): NamedTypeNode[] {
  return namedTypes(context, optional(optional(owner, "throws"), "exceptionTypeList"), "exceptionType");
}

function receiverType(context: Context, declarator: Cst): TypeNode | undefined {
  const receiver = optional(declarator, "receiverParameter");
  return receiver && type(context, one(receiver, "unannType"));
}

function method(context: Context, node: Cst): MethodDeclaration {
  const { modifiers, annotations } = modified(context, node, node.name.replace("Declaration", "Modifier"));
  const header = one(node, "methodHeader");
  const declarator = one(header, "methodDeclarator");
  const body = optional(one(node, "methodBody"), "block");
  return {
    kind: "method",
    modifiers,
    annotations: [...annotations, ...annotationsIn(context, header)],
    typeParameters: typeParameters(context, header),
    returnType: withDimensions(context, type(context, one(header, "result")), declarator),
    name: context.name(declarator.first),
    receiverType: receiverType(context, declarator),
    parameters: formalParameters(context, declarator),
    throws: thrownTypes(context, header),
    body: body && block(context, body),
    span: context.span(node),
  };
}

function annotationElement(context: Context, node: Cst): MethodDeclaration {
  const defaultValue = optional(optional(node, "defaultValue"), "elementValue");
  return {
    kind: "method",
    ...modified(context, node, "annotationInterfaceElementModifier"),
    typeParameters: [],
    returnType: withDimensions(context, type(context, one(node, "unannType")), node),
    name: context.name(all(node, "Identifier")[0].first),
    parameters: [],
    throws: [],
    defaultValue: defaultValue && elementValue(context, defaultValue),
    span: context.span(node),
  };
}

function constructorDeclaration(context: Context, node: Cst, className: string | undefined): ConstructorDeclaration {
  const declarator = optional(node, "constructorDeclarator") ?? node;
  const name = context.name(one(declarator, "simpleTypeName").first);
  if (name.text !== className) fail(missingReturnType(name.span, name.text));
  return {
    kind: "constructor",
    ...modified(context, node, "constructorModifier"),
    isCompact: declarator === node,
    typeParameters: typeParameters(context, declarator),
    name,
    receiverType: receiverType(context, declarator),
    parameters: formalParameters(context, declarator),
    throws: thrownTypes(context, node),
    body: block(context, one(node, "constructorBody")),
    span: context.span(node),
  };
}
