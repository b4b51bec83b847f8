/** Makes the symbols of a class's fields, methods and constructors, implicit ones included. */
import { duplicateDeclaration } from "../../diagnostics/java-names.ts";
import type * as ast from "../../syntax/ast.ts";
import { fieldConstant } from "../attribute/field-constants.ts";
import { inferredType } from "../attribute/fragments.ts";
import { nameParameters } from "../attribute/method-references.ts";
import { withNames } from "../names/scope.ts";
import type { Scope } from "../names/scope.ts";
import { typeAnnotationsIn } from "../names/type-annotations.ts";
import { annotationNames, openVariable, resolveBounds, resolveType } from "../names/type-names.ts";
import type { Constant, FieldSymbol, LocalSymbol, MethodSymbol, Modifier } from "../symbols.ts";
import { arrayOf, BOOLEAN, erase, INT, rawType, VOID } from "../types.ts";
import type { JavaType } from "../types.ts";
import { named } from "../typing/by-name.ts";
import { isInterface } from "../typing/hierarchy.ts";
import { showMethod } from "../typing/show.ts";
import { isErroneous } from "../typing/substitution.ts";
import { areSameTypes } from "../typing/subtyping.ts";
import { fieldModifiers, implicitConstructorModifiers, methodModifiers, modifiersOf } from "./modifiers.ts";
import type { SourceClass } from "./source-class.ts";

export interface FieldEntry {
  readonly kind: "field";
  readonly symbol: FieldSymbol;
  readonly place: ast.Placed;
  readonly initializer?: ast.VariableInitializer | ast.EnumConstant;
}

export interface MethodEntry {
  readonly kind: "method";
  readonly symbol: MethodSymbol;
  readonly node: ast.MethodDeclaration | ast.ConstructorDeclaration;
  readonly parameters: readonly LocalSymbol[];
  /** Holds the type parameters. */
  readonly scope: Scope;
}

export interface ImplicitEntry {
  readonly kind: "implicit";
  readonly symbol: MethodSymbol;
  readonly parameters: readonly LocalSymbol[];
}

export type Entry =
  | FieldEntry
  | MethodEntry
  | ImplicitEntry
  | { readonly kind: "initializer"; readonly node: ast.Initializer }
  | { readonly kind: "class"; readonly symbol: SourceClass };

export interface Members {
  readonly entries: readonly Entry[];
  readonly fields: readonly FieldSymbol[];
  readonly methods: readonly MethodSymbol[];
  readonly constructors: readonly MethodSymbol[];
}

const NO_MODIFIERS: ReadonlySet<Modifier> = new Set();

/** A symbol that is still being filled in. */
type Open<Made> = { -readonly [Key in keyof Made]: Made[Key] };

export function localSymbol(
  scope: Scope,
  node: ast.Modified & { readonly type?: ast.TypeNode; readonly declarators?: readonly { type?: ast.TypeNode }[] },
  name: ast.Name,
  type: JavaType,
  ...implied: readonly Modifier[]
): LocalSymbol {
  const annotations = annotationNames(scope, node.annotations);
  return {
    kind: "local",
    name: name.text,
    span: name.span,
    modifiers: node.modifiers.length + implied.length === 0 ? NO_MODIFIERS : modifiersOf(node, ...implied),
    annotations,
    typeAnnotations: typeAnnotationsIn(scope, node.type ?? node.declarators?.[0].type),
    type,
  };
}

export const implicitLocal = (name: string, type: JavaType): LocalSymbol => ({
  kind: "local",
  name,
  modifiers: new Set(),
  type,
});

export function enterMembers(owner: SourceClass): Members {
  owner.supertypes();
  const components = owner.node.components.map((node) => enterComponent(owner, node));
  const written = owner.node.body.members.flatMap((node) => enterMember(owner, node, components));
  const declared = written.flatMap((entry) => (entry.kind === "method" ? entry.symbol : []));
  const implicit = implicitMethods(owner, components, declared).filter(
    ({ symbol }) => !declared.some((other) => haveSameErasure(symbol, other)),
  );
  const entries = [...components, ...written, ...implicit];
  const fields = entries.flatMap((entry) => (entry.kind === "field" ? entry.symbol : []));
  reportDuplicates(owner, fields, declared);
  const executables = [...declared, ...implicit.map(({ symbol }) => symbol)];
  return {
    entries,
    fields,
    methods: executables.filter(({ name }) => name !== "<init>"),
    constructors: executables.filter(({ name }) => name === "<init>"),
  };
}

const haveSameErasure = (a: MethodSymbol, b: MethodSymbol): boolean =>
  a.name === b.name && areSameTypes(a.parameterTypes.map(erase), b.parameterTypes.map(erase));

function reportDuplicates(owner: SourceClass, fields: readonly FieldSymbol[], methods: readonly MethodSymbol[]): void {
  const { checker } = owner.outerScope;
  const names = new Set<string>();
  for (const { name, span } of fields) {
    if (span && names.has(name)) checker.report(duplicateDeclaration(span, "field", name));
    names.add(name);
  }
  const earlier = new Map<string, JavaType[][]>();
  for (const method of methods) {
    const erased = method.parameterTypes.map(erase);
    if (erased.some(isErroneous)) continue;
    let overloads = earlier.get(method.name);
    if (!overloads) earlier.set(method.name, (overloads = []));
    if (method.span && overloads.some((other) => areSameTypes(erased, other))) {
      const what = method.name === "<init>" ? "constructor" : "method";
      checker.report(duplicateDeclaration(method.span, what, showMethod(method)));
    }
    overloads.push(erased);
  }
}

function fieldSymbol(
  owner: SourceClass,
  name: ast.Name,
  annotations: readonly ast.Annotation[],
  modifiers: ReadonlySet<Modifier>,
  type: JavaType,
): Open<FieldSymbol> {
  const names = annotationNames(owner.bodyScope("none"), annotations);
  const { text, span } = name;
  return { kind: "field", name: text, span, annotations: names, modifiers, owner, type, isEnumConstant: false };
}

function enterComponent(owner: SourceClass, node: ast.Parameter): FieldEntry {
  const type = resolveType(owner.bodyScope("ready"), node.type);
  const symbol = fieldSymbol(owner, node.name, node.annotations, new Set(["private", "final"]), type);
  symbol.typeAnnotations = typeAnnotationsIn(owner.bodyScope("ready"), node.type);
  return { kind: "field", symbol, place: node };
}

function enterMember(owner: SourceClass, node: ast.Member, components: readonly FieldEntry[]): Entry[] {
  switch (node.kind) {
    case "field":
      return node.declarators.map((declarator, index) => enterField(owner, node, declarator, index));
    case "enumConstant": {
      const field = fieldSymbol(
        owner,
        node.name,
        node.annotations,
        new Set(["public", "static", "final"]),
        rawType(owner),
      );
      field.isEnumConstant = true;
      return [{ kind: "field", symbol: field, place: node, initializer: node }];
    }
    case "method":
    case "constructor":
      return [enterMethod(owner, node, components)];
    case "initializer":
      return [{ kind: "initializer", node }];
    case "classDeclaration":
      return named(owner.memberClasses, node.name.text)
        .filter((symbol) => symbol.node === node)
        .map((symbol) => ({ kind: "class", symbol }));
  }
}

/** Of several variables in one declaration, the first gets the comments above and the last those behind. */
export function declaratorPlace(node: ast.Placed & { declarators: readonly ast.Node[] }, index: number): ast.Placed {
  const { span, trivia, declarators } = node;
  if (declarators.length === 1) return { span, trivia };
  return {
    span: declarators[index].span,
    trivia: trivia && {
      ...trivia,
      blankLineBefore: index === 0 && trivia.blankLineBefore,
      leading: index === 0 ? trivia.leading : [],
      trailing: index === declarators.length - 1 ? trivia.trailing : [],
    },
  };
}

function enterField(owner: SourceClass, node: ast.FieldDeclaration, declarator: ast.Declarator, index: number): Entry {
  const modifiers = fieldModifiers(node, owner);
  const scope = owner.bodyScope(modifiers.has("static") ? "none" : "ready");
  const type = resolveType(scope, declarator.type);
  const { initializer } = declarator;
  const symbol = fieldSymbol(owner, declarator.name, node.annotations, modifiers, type);
  symbol.typeAnnotations = typeAnnotationsIn(scope, declarator.type);
  if (initializer && modifiers.has("final")) {
    let pending: ast.VariableInitializer | undefined = initializer;
    let constant: Constant | undefined;
    const get = (): Constant | undefined => {
      // Cleared first, so that a field defined in terms of itself is no constant.
      const value = pending;
      pending = undefined;
      if (value) constant = fieldConstant(scope, type, value);
      return constant;
    };
    Object.defineProperty(symbol, "constant", { get, enumerable: true });
  }
  const { inferredFrom } = node;
  if (inferredFrom) {
    let inferred: JavaType | undefined;
    const get = (): JavaType => {
      if (inferred) return inferred;
      // Stands in while the initializer is read, which may mention the variable.
      inferred = type;
      return (inferred = inferredType(scope, inferredFrom));
    };
    Object.defineProperty(symbol, "type", { get });
  }
  return { kind: "field", symbol, place: declaratorPlace(node, index), initializer };
}

/** A component's annotations apply to its parameter and accessor too (JLS §8.10.3). */
const fromComponent = (component: FieldSymbol): Pick<FieldSymbol, "span" | "annotations" | "typeAnnotations"> => ({
  span: component.span,
  annotations: component.annotations,
  typeAnnotations: component.typeAnnotations,
});

const componentParameters = (components: readonly FieldEntry[]): LocalSymbol[] =>
  components.map(({ symbol }) => ({ ...implicitLocal(symbol.name, symbol.type), ...fromComponent(symbol) }));

function enterMethod(owner: SourceClass, node: MethodEntry["node"], components: readonly FieldEntry[]): MethodEntry {
  const modifiers = methodModifiers(node, owner);
  const isCompact = node.kind === "constructor" && node.isCompact;
  const outer = owner.bodyScope(modifiers.has("static") ? "none" : "ready");
  const symbol: Open<MethodSymbol> = {
    kind: "method",
    name: node.kind === "method" ? node.name.text : "<init>",
    span: node.name.span,
    modifiers,
    owner,
    typeParameters: [],
    parameterTypes: [],
    isVarargs: !!(isCompact ? owner.node.components : node.parameters).at(-1)?.isVarargs,
    returnType: VOID,
    thrownTypes: [],
    annotations: annotationNames(outer, node.annotations),
    undeclaredThrownTypes: undefined,
    typeAnnotations: undefined,
  };
  const typeParameters = node.typeParameters.map((parameter) => openVariable(parameter, symbol));
  const scope: Scope = { ...withNames(outer, typeParameters), method: symbol };
  if (typeParameters.length > 0) resolveBounds(scope, typeParameters, node.typeParameters);
  const parameters = isCompact
    ? componentParameters(components)
    : node.parameters.map((each) => localSymbol(scope, each, each.name, resolveType(scope, each.type)));
  symbol.typeParameters = typeParameters;
  symbol.parameterTypes = parameters.map(({ type }) => type);
  symbol.thrownTypes = node.throws.map((each) => resolveType(scope, each));
  symbol.undeclaredThrownTypes = node.undeclaredThrows?.map((each) => resolveType(scope, each));
  if (node.kind === "method") symbol.returnType = resolveType(scope, node.returnType);
  if (node.kind === "method") symbol.typeAnnotations = typeAnnotationsIn(scope, node.returnType);
  return { kind: "method", symbol, node, parameters, scope };
}

function implicitMethod(
  owner: SourceClass,
  name: string,
  modifiers: readonly Modifier[],
  returnType: JavaType,
  parameters: readonly LocalSymbol[],
  overrides: Partial<MethodSymbol> = {},
): ImplicitEntry {
  const symbol: MethodSymbol = {
    kind: "method",
    name,
    span: owner.span,
    modifiers: new Set(modifiers),
    owner,
    typeParameters: [],
    parameterTypes: parameters.map(({ type }) => type),
    isVarargs: false,
    returnType,
    thrownTypes: [],
    ...overrides,
  };
  return { kind: "implicit", symbol, parameters };
}

function implicitMethods(
  owner: SourceClass,
  components: readonly FieldEntry[],
  declared: readonly MethodSymbol[],
): ImplicitEntry[] {
  const { object, string } = owner.outerScope.checker.library;
  const access = implicitConstructorModifiers(owner);
  if (owner.anonymousHeader) {
    const { parameterTypes, superConstructor } = owner.anonymousHeader;
    const parameters = nameParameters(parameterTypes);
    return [
      implicitMethod(owner, "<init>", [], VOID, parameters, { thrownTypes: superConstructor?.thrownTypes ?? [] }),
    ];
  }
  if (owner.form === "record") {
    const isVarargs = !!owner.node.components.at(-1)?.isVarargs;
    return [
      implicitMethod(owner, "<init>", access, VOID, componentParameters(components), { isVarargs }),
      ...components.map(({ symbol }) =>
        implicitMethod(owner, symbol.name, ["public"], symbol.type, [], fromComponent(symbol)),
      ),
      implicitMethod(owner, "equals", ["public", "final"], BOOLEAN, [implicitLocal("other", object)]),
      implicitMethod(owner, "hashCode", ["public", "final"], INT, []),
      implicitMethod(owner, "toString", ["public", "final"], string, []),
    ];
  }
  const needsConstructor = !isInterface(owner) && !declared.some(({ name }) => name === "<init>");
  const constructors = needsConstructor ? [implicitMethod(owner, "<init>", access, VOID, [])] : [];
  if (owner.form !== "enum") return constructors;
  return [
    ...constructors,
    implicitMethod(owner, "values", ["public", "static"], arrayOf(rawType(owner)), []),
    implicitMethod(owner, "valueOf", ["public", "static"], rawType(owner), [implicitLocal("name", string)]),
  ];
}
