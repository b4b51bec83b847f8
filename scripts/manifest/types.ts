/** Reduces type annotations and signatures to the manifest's terms. */
import { ts } from "ts-morph";
import { ARROW, VARIABLE, type DeclaredSignature, type DeclaredType } from "../../src/jdk/manifest.ts";
import type { Binding, Modules } from "./modules.ts";

export interface Context {
  readonly modules: Modules;
  /** The key of a class in the manifest. Asking for it puts the class there. */
  keyOf(binding: Binding): string;
}

const NUMERIC_ALIASES = new Set(["byte", "short", "char", "int", "long", "float", "double"]);

/** `aliasArguments` are those of the generic alias whose body is being read. */
export function readType(
  node: ts.TypeNode | undefined,
  context: Context,
  aliasArguments?: ReadonlyMap<string, DeclaredType>,
): DeclaredType {
  if (!node) return [];
  const read = (inner: ts.TypeNode | undefined): DeclaredType => readType(inner, context, aliasArguments);
  const arrayOf = (element: ts.TypeNode | undefined): DeclaredType => read(element).map((each) => `${each}[]`);

  if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node)) return read(node.type);
  if (ts.isUnionTypeNode(node)) return [...new Set(node.types.flatMap(read))];
  if (ts.isIntersectionTypeNode(node)) return read(node.types[0]);
  if (ts.isArrayTypeNode(node)) return arrayOf(node.elementType);
  // `{ arrow(t: T): R }["arrow"]` is a function type whose parameters are compared as a method's are.
  if (ts.isFunctionTypeNode(node) || ts.isIndexedAccessTypeNode(node)) return [ARROW];
  if (node.kind === ts.SyntaxKind.BigIntKeyword) return ["long"];
  if (!ts.isTypeReferenceNode(node)) return ts.isToken(node) || ts.isLiteralTypeNode(node) ? [node.getText()] : [];

  const name = node.typeName.getText();
  if (NUMERIC_ALIASES.has(name)) return [name];
  if (isTypeParameter(name, node)) return aliasArguments?.get(name) ?? [VARIABLE];
  const binding = context.modules.resolve(node.getSourceFile().fileName, name);
  if (!binding) return name === "Array" || name === "ReadonlyArray" ? arrayOf(node.typeArguments?.[0]) : [name];
  const alias = binding.declarations.find(ts.isTypeAliasDeclaration);
  if (!alias) return [context.keyOf(binding)];
  if (ts.findAncestor(node, (ancestor) => ancestor === alias)) return [];
  const passed = (alias.typeParameters ?? []).map(
    (each, i) => [each.name.text, read(node.typeArguments?.[i])] as const,
  );
  return readType(alias.type, context, new Map(passed));
}

/** The signatures that callers see: the overloads if there are any, else the implementation. */
export function readSignatures(
  declarations: readonly ts.SignatureDeclaration[],
  context: Context,
): DeclaredSignature[] {
  const overloads = declarations.filter((each) => !("body" in each && each.body));
  return (overloads.length > 0 ? overloads : declarations).map((declaration) => {
    const parameters = declaration.parameters.filter((each) => each.name.getText() !== "this");
    const fixed = parameters.filter((each) => !each.dotDotDotToken);
    const rest = parameters.find((each) => each.dotDotDotToken);
    return {
      typeParameterCount: declaration.typeParameters?.length ?? 0,
      parameters: fixed.map((each) => readType(each.type, context)),
      requiredCount: fixed.findLastIndex((each) => !each.questionToken && !each.initializer) + 1,
      rest: rest && readType(rest.type, context).map((each) => each.replace(/\[]$/, "")),
      result: readType(declaration.type, context),
    };
  });
}

function isTypeParameter(name: string, node: ts.Node): boolean {
  const declares = (ancestor: ts.Node): boolean =>
    (ts.isFunctionLike(ancestor) ||
      ts.isClassLike(ancestor) ||
      ts.isInterfaceDeclaration(ancestor) ||
      ts.isTypeAliasDeclaration(ancestor)) &&
    (ancestor.typeParameters ?? []).some((each) => each.name.text === name);
  return ts.findAncestor(node, declares) !== undefined;
}
