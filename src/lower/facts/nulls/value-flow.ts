/** Adds to the graph how each expression passes null on: through variables, calls, elements, casts and lambdas. */
import type { MethodSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { NULL, type TypeVariable } from "../../../check/types.ts";
import type { Slot } from "../../tree/notes.ts";
import { typeOfSlot } from "../../tree/null-sources.ts";
import { isNullLiteral, isReference } from "../../tree/queries.ts";
import { asOperation, isImmediateArrow } from "../../tree/synthetic.ts";
import { isExpression, visit, type Node } from "../../tree/walk.ts";
import { memoized, type SourceSet } from "../source-set.ts";
import { bind, NullGraph, type Bindings, type Point, type Shape } from "./graph.ts";

/** JDK methods that return their last argument, and do not keep it. */
const RETURNS_DEFAULT = /^(getOrDefault|orElse|getNow)$/;
/** JDK methods that take null from their function to mean "no value". */
const DROPS_NULL = /^java\.util\.(Optional\.(map|flatMap)|.*Map\.(compute.*|merge)|Hashtable\.(compute.*|merge))$/;

type Invocation = java.Call | java.New | java.ConstructorCall;

export class ValueFlow {
  readonly graph = new NullGraph();
  /** Allocations whose elements are all set before any is read. */
  readonly filled = new Set<java.Expression>();
  private readonly set: SourceSet;
  private readonly shapes = new Map<java.Expression, Shape>();
  private readonly nothing = this.graph.instantiate(NULL);

  constructor(set: SourceSet) {
    this.set = set;
    // All that cannot be null shares this shape, so one null let in would reach every literal of the source set.
    this.graph.blocked.add(this.nothing);
  }

  readonly ofSlot = memoized((slot: Slot): Shape => this.graph.instantiate(typeOfSlot(slot)));

  /** Also notes the flows that the expression itself causes. */
  readonly of = (e: java.Expression): Shape => {
    let shape = this.shapes.get(e);
    if (!shape) this.shapes.set(e, (shape = this.evaluate(e)));
    return shape;
  };

  parametersOf(method: MethodSymbol): readonly Shape[] {
    return this.set.methodOf(method)?.parameters.map(this.ofSlot) ?? [];
  }

  /** The values that a body returns, those of its lambdas aside. */
  results(body: Node): Shape[] {
    if (isExpression(body)) return [this.of(body)];
    const results: Shape[] = [];
    visit(body, (node) => {
      if (node.kind === "return" && node.value) results.push(this.of(node.value));
      return !isExpression(node);
    });
    return results;
  }

  elementOf({ iterable }: java.ForEach): Shape {
    const symbol = iterable.type.kind === "array" ? undefined : this.set.types.classNamed("java.lang.Iterable");
    return this.graph.partsAs(this.of(iterable), symbol).at(0) ?? this.nothing;
  }

  /** What the type variables of a member's class stand for on a receiver. */
  bindingsOn(receiver: Shape | undefined, { owner }: Pick<MethodSymbol, "owner">): Map<TypeVariable, Shape> {
    const parts = receiver && owner.typeParameters.length > 0 ? this.graph.partsAs(receiver, owner) : [];
    return bind(owner.typeParameters, parts);
  }

  private evaluate(e: java.Expression): Shape {
    const { graph } = this;
    switch (e.kind) {
      case "literal":
        return isNullLiteral(e) ? this.fedBy(this.nothing, [graph.evident]) : this.nothing;
      case "local":
        return this.narrowed(e, this.ofSlot(e.symbol));
      case "field":
        if (e.symbol.owner.origin === "source") return this.narrowed(e, this.fieldOf(e));
        return this.fedBy(this.nothing, this.set.runtime.findField(e.symbol)?.isNullable ? [graph.possible] : []);
      case "element":
        return this.of(e.array).parts.at(0) ?? (isReference(e.type) ? graph.instantiate(e.type) : this.nothing);
      case "arrayClone":
        return this.fedBy(this.of(e.array), []);
      case "newArray":
        return this.allocate(e);
      case "call":
      case "new":
        return this.invoke(e);
      case "assign":
        if (e.target.kind === "local") graph.alias(this.of(e.value), this.ofSlot(e.target.symbol));
        else graph.store(this.of(e.value), e.target.kind === "field" ? this.fieldOf(e.target) : this.of(e.target));
        return this.of(e.value);
      case "conditional":
        return this.merge(e, [this.of(e.whenTrue), this.of(e.whenFalse)]);
      case "lambda":
        return this.implement(e);
      case "synthetic":
        return this.operate(e);
      default:
        return e.kind === "this" ? graph.instantiate(e.type) : this.nothing;
    }
  }

  private fieldOf({ symbol, target }: java.FieldAccess): Shape {
    return this.graph.specialize(this.ofSlot(symbol), this.bindingsOn(target && this.of(target), symbol));
  }

  /** The same object, null only where one of `sources` is. */
  private fedBy({ type, parts }: Shape, sources: readonly Point[]): Shape {
    const shape = this.graph.shape(type, parts);
    for (const source of sources) this.graph.connect(source, shape);
    return shape;
  }

  private narrowed(e: java.LocalAccess | java.FieldAccess, declared: Shape): Shape {
    const sources = e.narrowing?.sources;
    if (!sources || !isReference(e.type)) return declared;
    const origins = [...sources.slots.map(this.ofSlot), ...(sources.values ?? []).map(this.of)];
    const shape = this.fedBy(declared, sources.isNull ? [...origins, declared] : origins);
    if (this.graph.blocked.has(this.ofSlot(e.symbol))) this.graph.blocked.add(shape);
    return shape;
  }

  private merge(e: java.Expression, values: readonly Shape[]): Shape {
    const merged = this.graph.instantiate(e.type);
    for (const value of values) this.graph.alias(value, merged);
    return merged;
  }

  private operate(e: java.Synthetic): Shape {
    const last = e.operands.at(-1);
    if (!last || !isReference(e.type)) return this.nothing;
    if (e.form === "sequence") return this.of(last);
    if (e.form === "immediate") return this.merge(e, this.results((last as java.Lambda).body));
    const operand = this.of(e.operands[0]);
    if (e.form === "as" || asOperation(e, "runtime", "cast")) return this.merge(e, [operand]);
    if (e.form === "narrowed") return this.merge(e, [operand]);
    return e.form === "nonNull" || e.name === "nonNull" ? this.fedBy(operand, []) : this.graph.instantiate(e.type);
  }

  private allocate(e: java.NewArray): Shape {
    const array = this.graph.instantiate(e.type);
    for (const element of array.parts.length > 0 ? (e.elements ?? []) : []) {
      this.graph.alias(this.of(element), array.parts[0]);
    }
    const unset = e.dimensions.reduce<Shape | undefined>((shape) => shape?.parts.at(0), array);
    const isEmpty = e.dimensions.every(({ constant }) => constant !== 0) ? e.dimensions.length === 0 : true;
    if (unset && !isEmpty && !this.filled.has(e)) this.graph.connect(this.graph.evident, unset);
    return array;
  }

  private readonly lambdaResults = new Map<java.Lambda, Shape>();

  private implement(e: java.Lambda): Shape {
    if (isImmediateArrow(e)) return this.nothing;
    const { graph } = this;
    const self = graph.instantiate(e.type);
    const { parameters, result } = this.signature(e.method, this.bindingsOn(self, e.method));
    e.parameters.forEach((own, i) => graph.alias(parameters.at(i) ?? this.nothing, this.ofSlot(own)));
    const returned = graph.instantiate(e.returnType);
    for (const value of this.results(e.body)) graph.alias(value, returned);
    graph.store(returned, result);
    this.lambdaResults.set(e, returned);
    return self;
  }

  signature(method: MethodSymbol, bindings: Bindings): { parameters: Shape[]; result: Shape } {
    const { graph } = this;
    if (method.owner.origin === "jdk") {
      const parameters = method.parameterTypes.map((type) => graph.instantiate(type, bindings));
      return { parameters, result: graph.instantiate(method.returnType, bindings) };
    }
    const parameters = this.parametersOf(method).map((parameter) => graph.specialize(parameter, bindings));
    return { parameters, result: graph.specialize(this.ofSlot(method), bindings) };
  }

  invoke(e: Invocation, self?: Shape): Shape {
    const { graph } = this;
    const { method } = e;
    const receiver =
      e.kind === "new" ? graph.instantiate(e.type) : e.kind === "call" ? e.target && this.of(e.target) : self;
    const bindings = this.bindingsOn(receiver, method);
    e.typeArguments.forEach((type, i) => bindings.set(method.typeParameters[i], graph.instantiate(type)));
    const { parameters, result } = this.signature(method, bindings);
    const value = e.kind === "new" ? receiver! : result;
    if (method.owner.origin === "jdk") return this.invokeJdk(e, parameters, value);
    // An enum's `values()` is a copy, so what one caller stores in it no other sees.
    if (method.owner.form === "enum" && method.name === "values" && e.args.length === 0)
      return graph.instantiate(method.returnType);
    const declared = this.parametersOf(method);
    e.args.forEach((argument, i) => {
      if (i >= declared.length) return;
      graph.connect(this.of(argument), declared[i]);
      graph.share(this.of(argument), declared[i], declared[i].type, false);
      if (parameters[i] !== declared[i]) this.shareBound(this.of(argument), parameters[i], declared[i]);
    });
    return value;
  }

  /** Passes on what lies beneath a type variable, of which the declaration has no nodes. */
  private shareBound(from: Shape, seen: Shape, declared: Shape): void {
    if (declared.parts.length === 0) return this.graph.share(from, seen, seen.type, true);
    if (from.parts.length !== seen.parts.length) return;
    from.parts.forEach((part, i) => this.shareBound(part, seen.parts[i], declared.parts[i]));
  }

  private invokeJdk({ method, args }: Invocation, parameters: readonly Shape[], result: Shape): Shape {
    const { graph } = this;
    const implementation = this.set.runtime.findMethod(method) ?? this.set.runtime.findFunction(method);
    const name = `${method.owner.binaryName}.${method.name}`;
    const values = args.map(this.of);
    const sources: Point[] = implementation?.returnsNull ? [result, graph.possible] : [result];
    values.slice(0, parameters.length).forEach((value, i) => {
      const argument = args[i];
      const isDefault = RETURNS_DEFAULT.test(method.name) && i === args.length - 1;
      if (isDefault) sources.push(value);
      if (argument.kind === "lambda" && DROPS_NULL.test(name)) graph.blocked.add(this.lambdaResults.get(argument)!);
      if (argument.kind === "lambda" && method.name === "compute" && argument.parameters.length === 2)
        graph.connect(graph.possible, this.ofSlot(argument.parameters[1]));
      const isKept = !isDefault && !/^java\.util\.(Objects\.|Optional\.of)/.test(name);
      if (isKept) graph.connect(value, parameters[i].stored);
      graph.share(value, parameters[i], method.parameterTypes[i], true);
    });
    const [first, second, third] = values.map(({ parts }) => parts.at(0));
    if (name === "java.lang.System.arraycopy" && first && third) graph.store(first, third);
    if (name === "java.util.Arrays.fill" && first) graph.store(values.at(-1)!, first);
    if (name === "java.util.Arrays.copyOf" && first && !second && grows(args[1]))
      graph.connect(graph.possible, result.parts[0]);
    return this.fedBy(result, sources);
  }
}

const grows = (length: java.Expression): boolean => length.kind === "binary" && /^([+*]|<<)$/.test(length.operator);
