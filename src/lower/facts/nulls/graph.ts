/** The graph along which null flows, and the shapes that give each place in a type its node. */
import type { ClassSymbol } from "../../../check/symbols.ts";
import type { ClassType, TypeArgument, TypeVariable } from "../../../check/types.ts";
import { lineageOf, memoized } from "../source-set.ts";

/** A node of the graph. */
export interface Point {
  /** Where null goes from here. */
  next: Point[] | undefined;
}

/** A value, or an element or type argument at any depth. It is itself the node for "null can be read here". */
export interface Shape extends Point {
  /** The node for "null is stored here", which every alias must learn of. */
  readonly stored: Point;
  readonly type: TypeArgument;
  readonly parts: readonly Shape[];
}

export type Bindings = ReadonlyMap<TypeVariable, Shape>;

const NO_BINDINGS: Bindings = new Map();

export const boundOf = (type: TypeArgument): TypeArgument =>
  type.kind === "wildcard" ? (type.upper ?? type.lower ?? type) : type;

export function partsOf(type: TypeArgument): readonly TypeArgument[] {
  const bound = boundOf(type);
  if (bound.kind === "variable" && bound.captured) return partsOf(bound.captured);
  if (bound.kind === "array") return bound.element.kind === "primitive" ? [] : [bound.element];
  return bound.kind === "class" ? bound.args : [];
}

function classOf(type: TypeArgument): ClassSymbol | undefined {
  const bound = boundOf(type);
  if (bound.kind === "variable" && bound.captured) return classOf(bound.captured);
  return bound.kind === "class" ? bound.symbol : undefined;
}

/** Recursive bounds would make a shape endless. */
const DEEPEST = 5;

export class NullGraph {
  /** A null that the source shows. */
  readonly evident: Point = { next: undefined };
  /** A null that only the contract of a JDK method allows. */
  readonly possible: Point = { next: undefined };
  /** Nodes that null does not enter. */
  readonly blocked = new Set<Point>();

  connect(from: Point, to: Point): void {
    if (from.next) from.next.push(to);
    else from.next = [to];
  }

  reachedFrom(...roots: Point[]): Set<Point> {
    const reached = new Set(roots);
    for (const node of reached) {
      for (const next of node.next ?? []) if (!this.blocked.has(next)) reached.add(next);
    }
    return reached;
  }

  shape(type: TypeArgument, parts: readonly Shape[]): Shape {
    const shape = { next: undefined, stored: { next: undefined }, type, parts };
    this.connect(shape.stored, shape);
    return shape;
  }

  /** A new shape, in which the bound variables share the nodes of their shapes. */
  instantiate(type: TypeArgument, bindings = NO_BINDINGS, depth = 0): Shape {
    const bound = boundOf(type);
    const known = bound.kind === "variable" ? bindings.get(bound) : undefined;
    if (known) return known;
    const parts = depth < DEEPEST ? partsOf(type) : [];
    return this.shape(
      type,
      parts.map((part) => this.instantiate(part, bindings, depth + 1)),
    );
  }

  /** A declaration as one use sees it: it keeps its own nodes, and gains what its type variables stand for there. */
  specialize(declared: Shape, bindings: Bindings): Shape {
    if (bindings.size === 0) return declared;
    const bound = boundOf(declared.type);
    const known = bound.kind === "variable" ? bindings.get(bound) : undefined;
    const parts = known?.parts ?? declared.parts.map((part) => this.specialize(part, bindings));
    if (!known && parts.every((part, i) => part === declared.parts[i])) return declared;
    const seen = { next: undefined, stored: declared.stored, type: known?.type ?? declared.type, parts };
    this.connect(declared, seen);
    if (known) this.connect(known, seen);
    return seen;
  }

  /** The type arguments that a value has as an instance of one of its supertypes. */
  partsAs(shape: Shape, wanted: ClassSymbol | undefined): readonly Shape[] {
    const own = classOf(shape.type);
    if (!own || !wanted || own === wanted) return own === wanted ? shape.parts : [];
    const above = this.supertypesOf(own).find(({ type }) => lineageOf((type as ClassType).symbol).includes(wanted));
    if (!above) return [];
    const bindings = bind(own.typeParameters, shape.parts);
    const seen = own.origin === "jdk" ? this.instantiate(above.type, bindings) : this.specialize(above, bindings);
    return this.partsAs(seen, wanted);
  }

  private readonly supertypesOf = memoized((symbol: ClassSymbol): Shape[] =>
    [...(symbol.superclass ? [symbol.superclass] : []), ...symbol.interfaces].map((type) => this.instantiate(type)),
  );

  /** The value comes to be held in `to`, whose other aliases see it too. `declared` gives the wildcards. */
  store(from: Shape, to: Shape, declared = to.type): void {
    this.connect(from, to.stored);
    this.share(from, to, declared, true);
  }

  /** `to` becomes another name for the value. */
  alias(from: Shape, to: Shape): void {
    this.connect(from, to);
    this.share(from, to, to.type, false);
  }

  /** The parts of two names for one object: null goes forwards, and backwards only where it is stored. */
  share(from: Shape, to: Shape, declared: TypeArgument, isStore: boolean, depth = 0): void {
    if (to.parts.length === 0 || from === to || depth > DEEPEST) return;
    this.partsAs(from, classOf(to.type)).forEach((source, i) => {
      const target = to.parts.at(i);
      if (!target) return;
      const written = partsOf(declared).at(i) ?? target.type;
      if (written.kind === "wildcard" && written.lower) this.connect(target, source.stored);
      else {
        this.connect(source, isStore ? target.stored : target);
        if (written.kind !== "wildcard") this.connect(target.stored, source.stored);
      }
      this.share(source, target, written, isStore, depth + 1);
    });
  }
}

export const bind = (variables: readonly TypeVariable[], shapes: readonly Shape[]): Map<TypeVariable, Shape> =>
  new Map(shapes.slice(0, variables.length).map((shape, i) => [variables[i], shape]));
