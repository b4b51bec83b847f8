/** Reads a runtime class from its merged declarations and the call that registers it. */
import { ts } from "ts-morph";
import type { DeclaredClass, DeclaredMember } from "../../src/jdk/manifest.ts";
import { hasModifier, type Binding } from "./modules.ts";
import { readSignatures, readType, type Context } from "./types.ts";

type Element = ts.ClassElement | ts.TypeElement;

interface Registration {
  readonly definedAs: "class" | "interface";
  readonly binaryName: string;
  readonly supertypes: readonly ts.Expression[];
}

export function readClass(binding: Binding, isExported: boolean, context: Context): DeclaredClass {
  const value = binding.declarations.find(ts.isClassDeclaration);
  const interfaces = binding.declarations.filter(ts.isInterfaceDeclaration);
  const registration = findRegistration(binding, context);
  const keys = (expressions: readonly ts.Expression[]): string[] =>
    expressions.flatMap((expression) => {
      const supertype = context.modules.resolve(binding.file, referencedName(expression));
      return supertype ? [context.keyOf(supertype)] : [];
    });
  const constructors = value?.members.filter(ts.isConstructorDeclaration) ?? [];
  return {
    key: context.keyOf(binding),
    isExported,
    file: binding.file,
    binaryName: registration?.binaryName ?? conventionalName(binding),
    definedAs: registration?.definedAs,
    isConcrete: value !== undefined && !hasModifier(value, ts.SyntaxKind.AbstractKeyword),
    superclass: keys(value ? extended(value) : []).at(0),
    typeSupertypes: keys(interfaces.flatMap(extended)),
    definedSupertypes: keys(registration?.supertypes ?? []),
    constructors: constructors.length > 0 ? readSignatures(constructors.filter(isVisible), context) : undefined,
    members: readMembers([...(value?.members ?? []), ...interfaces.flatMap((each) => [...each.members])], context),
  };
}

const extended = (declaration: ts.ClassDeclaration | ts.InterfaceDeclaration): ts.Expression[] =>
  (declaration.heritageClauses ?? [])
    .filter((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword)
    .flatMap((clause) => clause.types.map((type) => type.expression));

/** The class that `Base` or `later(() => Base)` names. */
function referencedName(node: ts.Node): string {
  if (ts.isCallExpression(node) && node.arguments.length > 0) return referencedName(node.arguments[0]);
  if (ts.isArrowFunction(node)) return referencedName(node.body);
  return ts.isExpressionWithTypeArguments(node) ? referencedName(node.expression) : node.getText();
}

/** A class that needs no registration, having only static members, is known by its file. */
function conventionalName({ file, name }: Binding): string | undefined {
  const [, folder, stem] = /^(?:runtime|testing)\/((?:javax?|org|junit)\/.*)\/([A-Z]\w*)\.ts$/.exec(file) ?? [];
  const isNamedSo = name === stem || name === `Java${stem}`;
  return stem && isNamedSo ? `${folder.replaceAll("/", ".")}.${stem}` : undefined;
}

function findRegistration(binding: Binding, context: Context): Registration | undefined {
  const initializer = binding.declarations.find(ts.isVariableDeclaration)?.initializer;
  if (initializer && ts.isCallExpression(initializer) && initializer.expression.getText() === "javaInterface") {
    return readRegistration("interface", initializer.arguments);
  }
  for (const statement of context.modules.source(binding.file).statements) {
    if (!ts.isExpressionStatement(statement) || !ts.isCallExpression(statement.expression)) continue;
    const [subject, ...rest] = statement.expression.arguments;
    if (subject?.getText() !== binding.name) continue;
    const callee = statement.expression.expression.getText();
    if (callee === "defineClass") return readRegistration("class", rest);
    if (callee === "defineInterface") return readRegistration("interface", rest);
  }
  return undefined;
}

function readRegistration(
  definedAs: Registration["definedAs"],
  [name, options]: readonly ts.Expression[],
): Registration | undefined {
  if (!name || !ts.isStringLiteralLike(name)) return undefined;
  const supertypes = (options && ts.isObjectLiteralExpression(options) ? [...options.properties] : [])
    .filter(ts.isPropertyAssignment)
    .filter((property) => ["implements", "extends"].includes(property.name.getText()))
    .flatMap(({ initializer }) => (ts.isArrayLiteralExpression(initializer) ? [...initializer.elements] : []));
  return { definedAs, binaryName: name.text, supertypes };
}

const isVisible = (element: Element): boolean =>
  !hasModifier(element, ts.SyntaxKind.PrivateKeyword) &&
  !(ts.isConstructorDeclaration(element) && element.getFullText().trimStart().startsWith("/** @hidden */"));
const isStatic = (element: Element): boolean => hasModifier(element, ts.SyntaxKind.StaticKeyword);
const isAbstract = (element: Element): boolean =>
  ts.isInterfaceDeclaration(element.parent) || hasModifier(element, ts.SyntaxKind.AbstractKeyword);

function readMembers(elements: readonly Element[], context: Context): DeclaredMember[] {
  const groups = new Map<string, { name: string; group: Element[] }>();
  for (const element of elements.filter(isVisible)) {
    if (!element.name || !(ts.isIdentifier(element.name) || ts.isStringLiteral(element.name))) continue;
    const name = element.name.text;
    const key = isStatic(element) ? `static ${name}` : name;
    groups.set(key, { name, group: [...(groups.get(key)?.group ?? []), element] });
  }
  return [...groups.values()].map(({ name, group }) => {
    const methods = group.filter((each) => ts.isMethodDeclaration(each) || ts.isMethodSignature(each));
    const field = group.find((each) => ts.isPropertyDeclaration(each) || ts.isPropertySignature(each));
    return {
      name,
      isStatic: isStatic(group[0]) || undefined,
      isAbstract: group.every(isAbstract) || undefined,
      ...(methods.length > 0
        ? { signatures: readSignatures(methods, context) }
        : { type: readType((field ?? group.find(ts.isGetAccessorDeclaration))?.type, context) }),
    };
  });
}
