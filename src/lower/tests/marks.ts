/** Annotations with their values, as JUnit finds them: through composed annotations, containers and supertypes. */
import { checkValue } from "../../check/attribute/expressions.ts";
import { SourceClass } from "../../check/declare/source-class.ts";
import type { Scope } from "../../check/names/scope.ts";
import { annotationNames } from "../../check/names/type-names.ts";
import type { ClassSymbol, Constant, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { JavaType } from "../../check/types.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Span } from "../../syntax/source.ts";

/** An enum constant is its name. */
type Element = Constant | JavaType | Mark;

export class Mark {
  readonly name: string;
  readonly simpleName: string;
  readonly span: Span;
  private readonly node: ast.Annotation;
  private readonly scope: Scope;

  constructor(node: ast.Annotation, scope: Scope) {
    this.node = node;
    this.scope = scope;
    [this.name] = annotationNames(scope, [node]);
    this.simpleName = node.name.at(-1)!.text;
    this.span = node.span;
  }

  has(element: string): boolean {
    return this.written(element) !== undefined;
  }

  constants(element = "value"): Constant[] {
    return this.elements(element).filter((each) => typeof each !== "object");
  }

  texts(element = "value"): string[] {
    return this.constants(element).map(String);
  }

  text(element = "value"): string | undefined {
    return this.texts(element).at(0);
  }

  number(element = "value"): number | undefined {
    return this.constants(element).map(Number).at(0);
  }

  types(element = "value"): JavaType[] {
    return this.elements(element).flatMap((each) => (typeof each === "object" && !(each instanceof Mark) ? each : []));
  }

  classes(element = "value"): ClassSymbol[] {
    return this.types(element).flatMap((type) => (type.kind === "class" ? type.symbol : []));
  }

  /** The annotations that it holds as a container, and those on its own declaration. */
  implied(): Mark[] {
    const values = flattened(this.written("value")).filter((value) => value.kind === "annotation");
    const symbol = findClass(this.scope, this.name);
    return [...values.map((value) => new Mark(value, this.scope)), ...(symbol ? writtenOn(symbol) : [])];
  }

  private written(element: string): ast.ElementValue | undefined {
    return this.node.args.find(({ name }) => (name?.text ?? "value") === element)?.value;
  }

  private elements(element: string): Element[] {
    return flattened(this.written(element)).flatMap((node): Element | Element[] => {
      if (node.kind === "annotation") return new Mark(node, this.scope);
      const [value] = this.scope.checker.speculate(() => checkValue(this.scope, node));
      if (value.kind === "classLiteral") return value.of;
      return value.constant ?? (node.kind === "identifier" || node.kind === "fieldAccess" ? node.name.text : []);
    });
  }
}

const flattened = (value: ast.ElementValue | undefined): (ast.Expression | ast.Annotation)[] =>
  !value ? [] : value.kind === "elementArray" ? value.elements.flatMap(flattened) : [value];

/** `name` is a binary or a canonical name. */
function findClass(scope: Scope, name: string): ClassSymbol | undefined {
  const found = scope.checker.classes.findClass(name);
  return found ?? (name.includes(".") ? findClass(scope, name.replace(/\.(?=[^.]*$)/, "$")) : undefined);
}

export const classNamed = (name: string, from: ClassSymbol): ClassSymbol | undefined =>
  from instanceof SourceClass ? findClass(from.outerScope, name) : undefined;

function writtenOn(symbol: ClassSymbol | FieldSymbol | MethodSymbol, parameter?: number): Mark[] {
  const owner = symbol.kind === "class" ? symbol : symbol.owner;
  if (!(owner instanceof SourceClass)) return [];
  if (symbol.kind === "class") return owner.node.annotations.map((node) => new Mark(node, owner.outerScope));
  const marks = (nodes: readonly ast.Annotation[] = []): Mark[] =>
    nodes.map((node) => new Mark(node, owner.bodyScope("ready")));
  if (symbol.kind === "field") {
    const at = symbol.span?.start ?? -1;
    const node = owner.node.body.members.find(({ span }) => span.start <= at && at < span.end);
    return node?.kind === "field" ? marks(node.annotations) : [];
  }
  const entry = owner.members.entries.find((each) => each.kind === "method" && each.symbol === symbol);
  if (entry?.kind !== "method") return [];
  return marks((parameter === undefined ? entry.node : entry.node.parameters.at(parameter))?.annotations);
}

/** With `parameter`, those of that parameter of the method. */
export function marksOn(symbol: ClassSymbol | FieldSymbol | MethodSymbol, parameter?: number): Mark[] {
  const expand = (mark: Mark, path: readonly string[]): Mark[] =>
    path.includes(mark.name) ? [] : [mark, ...mark.implied().flatMap((each) => expand(each, [...path, mark.name]))];
  return writtenOn(symbol, parameter).flatMap((mark) => expand(mark, []));
}

export const named = (marks: readonly Mark[], name: string): Mark | undefined =>
  marks.find((mark) => mark.name === name);

export const allNamed = (marks: readonly Mark[], name: string): Mark[] => marks.filter((mark) => mark.name === name);
