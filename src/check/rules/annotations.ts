/** Annotations on classes, members and parameters (JLS §9.6, §9.7). One whose class is unknown is not judged. */
import { illegalElement, illegalElementValue, misplacedAnnotation } from "../../diagnostics/java-declarations.ts";
import { missingElements, notFunctionalInterface, repeatedAnnotation } from "../../diagnostics/java-declarations.ts";
import { duplicateDeclaration, unknownMember } from "../../diagnostics/java-names.ts";
import { wrongKindOfType } from "../../diagnostics/java-types.ts";
import type * as ast from "../../syntax/ast.ts";
import { checkAs } from "../attribute/expressions.ts";
import { canBeConstant } from "../attribute/field-constants.ts";
import type { MethodEntry } from "../declare/members.ts";
import { SourceClass } from "../declare/source-class.ts";
import type { Scope } from "../names/scope.ts";
import { resolveTypeName } from "../names/type-names.ts";
import { hasUnknownAncestor } from "../names/unknown.ts";
import type { ClassSymbol, MethodSymbol } from "../symbols.ts";
import { ERROR, isClassNamed, VOID } from "../types.ts";
import type { JavaType } from "../types.ts";
import { functionalMethod } from "../typing/functional.ts";
import { declaredMethods, isStatic } from "../typing/members.ts";
import { showType } from "../typing/show.ts";
import { writtenMethods } from "./members.ts";

/** Names of the constants of `ElementType`. */
type Targets = readonly string[];

const META: Targets = ["ANNOTATION_TYPE"];

/** The JDK index holds no annotations. Of these, only `Deprecated` has elements with a default. */
const JDK_TARGETS: Readonly<Partial<Record<string, Targets>>> = {
  "java.lang.Override": ["METHOD"],
  "java.lang.FunctionalInterface": ["TYPE"],
  "java.lang.SafeVarargs": ["CONSTRUCTOR", "METHOD"],
  "java.lang.SuppressWarnings": ["TYPE", "FIELD", "METHOD", "PARAMETER", "CONSTRUCTOR", "LOCAL_VARIABLE"],
  "java.lang.Deprecated": ["TYPE", "FIELD", "METHOD", "PARAMETER", "CONSTRUCTOR", "LOCAL_VARIABLE"],
  "java.lang.annotation.Documented": META,
  "java.lang.annotation.Inherited": META,
  "java.lang.annotation.Repeatable": META,
  "java.lang.annotation.Retention": META,
  "java.lang.annotation.Target": META,
};

export function checkAnnotations(owner: SourceClass): void {
  const { node, outerScope } = owner;
  const scope = owner.bodyScope("ready");
  checkList(outerScope, node.annotations, ["TYPE", "TYPE_USE", ...(owner.form === "annotation" ? META : [])]);
  for (const each of node.typeParameters) checkList(scope, each.annotations, ["TYPE_PARAMETER", "TYPE_USE"]);
  for (const each of node.components) {
    checkList(scope, each.annotations, ["RECORD_COMPONENT", "FIELD", "METHOD", "PARAMETER", "TYPE_USE"]);
  }
  for (const member of node.body.members) {
    if (member.kind === "field" || member.kind === "enumConstant") {
      checkList(scope, member.annotations, ["FIELD", "TYPE_USE"]);
    }
  }
  for (const entry of writtenMethods(owner)) checkMethod(entry);

  const mark = node.annotations[owner.annotations.indexOf("java.lang.FunctionalInterface")];
  if (mark && !hasUnknownAncestor(owner) && !functionalMethod(owner)) {
    scope.checker.report(notFunctionalInterface(mark.span, owner.name));
  }
}

function checkMethod({ symbol, node, scope }: MethodEntry): void {
  const kind = node.kind === "method" ? "METHOD" : "CONSTRUCTOR";
  checkList(
    scope,
    node.annotations,
    node.kind === "method" && symbol.returnType === VOID ? [kind] : [kind, "TYPE_USE"],
  );
  for (const each of node.parameters) checkList(scope, each.annotations, ["PARAMETER", "TYPE_USE"]);
  if (symbol.annotations?.includes("java.lang.SafeVarargs")) {
    const { modifiers, isVarargs } = symbol;
    const isFixed = kind === "CONSTRUCTOR" || isStatic(symbol) || modifiers.has("final") || modifiers.has("private");
    const places = "constructors and static, final or private methods that have variable arguments";
    if (!isVarargs || !isFixed) scope.checker.report(misplacedAnnotation(node.name.span, "SafeVarargs", places));
  }
  if (node.kind !== "method" || symbol.owner.form !== "annotation") return;
  const fault = elementFault(scope, symbol);
  if (fault) scope.checker.report(illegalElement(node.name.span, symbol.name, fault));
  else if (node.defaultValue) checkElementValue(scope, node.defaultValue, symbol.returnType);
}

const elementOf = (type: JavaType): JavaType => (type.kind === "array" ? type.element : type);

const hasForm = (type: JavaType, form: ClassSymbol["form"]): boolean =>
  type.kind === "class" && type.symbol.form === form;

const isElementType = (type: JavaType): boolean =>
  canBeConstant(type) || isClassNamed(type, "java.lang.Class") || hasForm(type, "enum") || hasForm(type, "annotation");

function elementFault({ checker }: Scope, method: MethodSymbol): string | undefined {
  if (method.parameterTypes.length > 0) return "cannot have parameters";
  if (method.typeParameters.length > 0) return "cannot be generic";
  if (method.thrownTypes.length > 0) return "cannot have a throws clause";
  const type = elementOf(method.returnType);
  if (type !== ERROR && !isElementType(type)) return `cannot have the type ${showType(method.returnType)}`;
  const isTaken = ["java.lang.Object", "java.lang.annotation.Annotation"]
    .flatMap((name) => declaredMethods(checker.library.classNamed(name), method.name))
    .some(({ parameterTypes }) => parameterTypes.length === 0);
  if (isTaken) return "has the name of a method that every annotation has";
  const reached = new Set(type.kind === "class" ? [type.symbol] : []);
  for (const symbol of reached) {
    for (const { returnType } of symbol.form === "annotation" ? symbol.methods : []) {
      const next = elementOf(returnType);
      if (next.kind === "class") reached.add(next.symbol);
    }
  }
  return reached.has(method.owner) ? "would contain its own annotation" : undefined;
}

export function classOf(scope: Scope, { name, span }: ast.Annotation): ClassSymbol | undefined {
  let node: ast.NamedTypeNode = { kind: "namedType", name: name[0], span };
  for (const part of name.slice(1)) node = { kind: "namedType", qualifier: node, name: part, span };
  const [type] = scope.checker.speculate(() => resolveTypeName(scope, node));
  return type.kind === "class" ? type.symbol : undefined;
}

/** Undefined where any declaration may have the annotation, or nothing is known. */
export function targetsOf(symbol: ClassSymbol): Targets | undefined {
  if (!(symbol instanceof SourceClass)) return JDK_TARGETS[symbol.binaryName];
  const value = symbol.node.annotations[symbol.annotations.indexOf("java.lang.annotation.Target")]?.args.at(0)?.value;
  const values = value?.kind === "elementArray" ? value.elements : value && [value];
  const names = values?.flatMap((each) =>
    each.kind === "identifier" || each.kind === "fieldAccess" ? each.name.text : [],
  );
  return names?.length === values?.length ? names : undefined;
}

function checkList(scope: Scope, nodes: readonly ast.Annotation[], places: Targets): void {
  const seen = new Set<ClassSymbol>();
  for (const node of nodes) {
    const symbol = classOf(scope, node);
    if (!symbol || symbol.isPresumed) continue;
    if (symbol.form !== "annotation") {
      scope.checker.report(wrongKindOfType(node.span, "an annotation interface", symbol.name));
      continue;
    }
    const targets = targetsOf(symbol);
    const isSingle = symbol.annotations ? !symbol.annotations.includes("java.lang.annotation.Repeatable") : !!targets;
    if (targets && !targets.some((target) => places.includes(target))) {
      const allowed = targets.map((target) => `${target.toLowerCase().replace("_", " ")}s`).join(", ");
      scope.checker.report(misplacedAnnotation(node.span, symbol.name, allowed || "no declaration"));
    } else if (isSingle && seen.has(symbol)) {
      scope.checker.report(repeatedAnnotation(node.span, symbol.name));
    }
    seen.add(symbol);
    checkArguments(scope, node, symbol);
  }
}

function requiredElements(symbol: ClassSymbol): string[] {
  if (symbol instanceof SourceClass) {
    return symbol.node.body.members.flatMap((each) =>
      each.kind === "method" && !each.defaultValue ? each.name.text : [],
    );
  }
  return JDK_TARGETS[symbol.binaryName] && symbol.name !== "Deprecated" ? symbol.methods.map(({ name }) => name) : [];
}

function checkArguments(scope: Scope, node: ast.Annotation, symbol: ClassSymbol): void {
  const { checker } = scope;
  const given = new Set<string>();
  let areAllKnown = true;
  for (const { name: written, value } of node.args) {
    const { text, span } = written ?? { text: "value", span: value.span };
    const element = declaredMethods(symbol, text).at(0);
    if (given.has(text)) checker.report(duplicateDeclaration(span, "value of", text));
    else if (element) checkElementValue(scope, value, element.returnType);
    else
      checker.report(
        unknownMember(
          span,
          `@${symbol.name}`,
          "method",
          text,
          symbol.methods.map(({ name }) => name),
        ),
      );
    areAllKnown &&= !!element;
    given.add(text);
  }
  const missing = requiredElements(symbol).filter((name) => !given.has(name));
  if (areAllKnown && missing.length > 0) checker.report(missingElements(node.span, symbol.name, missing));
}

/** JLS §9.7.1. */
function checkElementValue(scope: Scope, node: ast.ElementValue, type: JavaType): void {
  if (!isElementType(elementOf(type))) return;
  const refuse = (expected: string): void => scope.checker.report(illegalElementValue(node.span, expected));
  if (type.kind === "array") {
    for (const each of node.kind === "elementArray" ? node.elements : [node])
      checkElementValue(scope, each, type.element);
  } else if (type.kind === "class" && type.symbol.form === "annotation") {
    const symbol = node.kind === "annotation" ? (classOf(scope, node) ?? type.symbol) : undefined;
    if (node.kind === "annotation" && symbol === type.symbol) checkArguments(scope, node, symbol);
    else refuse(`an annotation @${type.symbol.name}`);
  } else if (node.kind === "annotation" || node.kind === "elementArray") {
    refuse(`one value of type ${showType(type)}`);
  } else {
    const value = checkAs(scope, node, type);
    if (value.type === ERROR) return;
    if (canBeConstant(type)) {
      if (value.constant === undefined) refuse("a constant");
    } else if (hasForm(type, "enum")) {
      if (value.kind !== "field" || !value.symbol.isEnumConstant) refuse("an enum constant");
    } else if (value.kind !== "classLiteral") refuse("a class literal");
  }
}
