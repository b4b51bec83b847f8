/** The annotations that a class file would keep for run time (JLS §9.6.4.2), with their values. Needs: sources checked. */
import type * as ast from "../syntax/ast.ts";
import { checkAs } from "./attribute/expressions.ts";
import { SourceClass } from "./declare/source-class.ts";
import type { Scope } from "./names/scope.ts";
import { classOf, targetsOf } from "./rules/annotations.ts";
import { writtenMethods } from "./rules/members.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "./symbols.ts";
import type { Expression } from "./tree.ts";
import type { JavaType } from "./types.ts";

export interface AnnotationValue {
  readonly kind: "annotation";
  readonly symbol: ClassSymbol;
  readonly values: ReadonlyMap<string, ElementValue>;
}

/** An expression is a constant, an enum constant or a class literal. */
export type ElementValue =
  AnnotationValue | Expression | { readonly kind: "elements"; readonly elements: readonly ElementValue[] };

/** The JDK index holds no annotations. */
const KEPT_BY_JDK =
  /^java\.lang\.(Deprecated|FunctionalInterface|SafeVarargs|annotation\.(Documented|Inherited|Repeatable|Retention|Target))$/;

/** Nor does the index of test libraries hold defaults, so these are the ones that have none. */
const KEPT_BY_JUNIT =
  /^org\.junit\.((Before|After)(Class)?|jupiter\.api\.(Test|TestFactory|Nested|DisplayName|(Before|After)(Each|All)))$/;

export function annotationsOfClass(symbol: ClassSymbol): AnnotationValue[] {
  return symbol instanceof SourceClass ? kept(symbol.outerScope, symbol.node.annotations) : [];
}

export function annotationsOfField(field: FieldSymbol, place: "FIELD" | "RECORD_COMPONENT"): AnnotationValue[] {
  const { owner, name } = field;
  if (!(owner instanceof SourceClass)) return [];
  const node =
    componentNamed(owner, name) ??
    owner.node.body.members.find((member): member is ast.FieldDeclaration | ast.EnumConstant =>
      member.kind === "field"
        ? member.declarators.some((each) => each.name.text === name)
        : member.kind === "enumConstant" && member.name.text === name,
    );
  return kept(owner.bodyScope("ready"), node?.annotations ?? [], place);
}

/** An implicit accessor has those of its component (JLS §8.10.3). */
export function annotationsOfMethod(method: MethodSymbol): AnnotationValue[] {
  const { owner, name } = method;
  if (!(owner instanceof SourceClass)) return [];
  const node = nodeOf(method) ?? (method.parameterTypes.length === 0 ? componentNamed(owner, name) : undefined);
  return kept(owner.bodyScope("ready"), node?.annotations ?? [], name === "<init>" ? "CONSTRUCTOR" : "METHOD");
}

export function annotationsOfParameters(method: MethodSymbol): AnnotationValue[][] {
  const { owner, name } = method;
  if (!(owner instanceof SourceClass)) return [];
  const node = nodeOf(method);
  const isFromComponents = name === "<init>" && (!node || (node.kind === "constructor" && node.isCompact));
  const parameters = isFromComponents ? owner.node.components : (node?.parameters ?? []);
  return parameters.map(({ annotations }) => kept(owner.bodyScope("ready"), annotations, "PARAMETER"));
}

export function defaultValueOf(element: MethodSymbol): ElementValue | undefined {
  const { owner, returnType } = element;
  const node = nodeOf(element);
  if (!(owner instanceof SourceClass) || node?.kind !== "method" || !node.defaultValue) return undefined;
  return evaluate(owner.bodyScope("ready"), node.defaultValue, returnType);
}

const componentNamed = (owner: SourceClass, name: string): ast.Parameter | undefined =>
  owner.node.components.find((each) => each.name.text === name);

function nodeOf(method: MethodSymbol): ast.MethodDeclaration | ast.ConstructorDeclaration | undefined {
  const { owner } = method;
  return owner instanceof SourceClass ? writtenMethods(owner).find(({ symbol }) => symbol === method)?.node : undefined;
}

/** Repeated ones go into their container (JLS §9.7.5). `place` leaves out those that only annotate a type. */
function kept(scope: Scope, nodes: readonly ast.Annotation[], place?: string): AnnotationValue[] {
  const byClass = new Map<ClassSymbol, AnnotationValue[]>();
  for (const node of nodes) {
    const symbol = classOf(scope, node);
    if (!symbol || !isKept(symbol) || (place && targetsOf(symbol)?.includes(place) === false)) continue;
    byClass.set(symbol, [...(byClass.get(symbol) ?? []), annotationValue(scope, node, symbol)]);
  }
  return [...byClass].flatMap(([symbol, elements]): AnnotationValue[] => {
    const container = elements.length > 1 ? metaValue(symbol, "Repeatable") : undefined;
    if (container?.kind !== "classLiteral" || container.of.kind !== "class") return elements;
    return [
      { kind: "annotation", symbol: container.of.symbol, values: new Map([["value", { kind: "elements", elements }]]) },
    ];
  });
}

function isKept(symbol: ClassSymbol): boolean {
  const policy = metaValue(symbol, "Retention");
  if (policy?.kind === "field") return policy.symbol.name === "RUNTIME";
  return KEPT_BY_JDK.test(symbol.binaryName) || KEPT_BY_JUNIT.test(symbol.binaryName);
}

function metaValue(symbol: ClassSymbol, name: string): ElementValue | undefined {
  if (!(symbol instanceof SourceClass)) return undefined;
  const node = symbol.node.annotations[symbol.annotations.indexOf(`java.lang.annotation.${name}`)];
  const meta = node && classOf(symbol.outerScope, node);
  return meta && annotationValue(symbol.outerScope, node, meta).values.get("value");
}

function annotationValue(scope: Scope, node: ast.Annotation, symbol: ClassSymbol): AnnotationValue {
  const values = node.args.flatMap(({ name, value }): [string, ElementValue][] => {
    const element = symbol.methods.find((method) => method.name === (name?.text ?? "value"));
    return element ? [[element.name, evaluate(scope, value, element.returnType)]] : [];
  });
  return { kind: "annotation", symbol, values: new Map(values) };
}

function evaluate(scope: Scope, node: ast.ElementValue, type: JavaType): ElementValue {
  if (type.kind === "array") {
    const nodes = node.kind === "elementArray" ? node.elements : [node];
    return { kind: "elements", elements: nodes.map((each) => evaluate(scope, each, type.element)) };
  }
  if (node.kind === "annotation" && type.kind === "class") return annotationValue(scope, node, type.symbol);
  if (node.kind === "annotation" || node.kind === "elementArray") return { kind: "erroneous", type, span: node.span };
  return scope.checker.speculate(() => checkAs(scope, node, type))[0];
}
