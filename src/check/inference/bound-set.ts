import { isUnknown, mayExtend } from "../presume/symbols.ts";
import { erase, ERROR } from "../types.ts";
import type { ClassType, JavaType, TypeArgument, TypeVariable } from "../types.ts";
import { asSuper, isParameterized, isRaw, isReference, sharedGenericClasses, upperParts } from "../typing/hierarchy.ts";
import type { Library } from "../typing/library.ts";
import { isObject, mapArgument, mapType, NO_SUBSTITUTION, pairing, someType } from "../typing/substitution.ts";
import type { Substitution } from "../typing/substitution.ts";
import { captureClass, isSameType, isSubtype, needsUncheckedConversion, upperBoundOf } from "../typing/subtyping.ts";

export interface Bounds {
  readonly lower: readonly JavaType[];
  readonly upper: readonly JavaType[];
  /** What the variable equals, which may mention other variables. Its other bounds have been handed on to that. */
  readonly value?: JavaType;
  readonly isThrown?: boolean;
  /** Stands for the capture of a wildcard that mentions inference variables, and takes no bounds of its own. */
  readonly isCapture?: boolean;
}

const NO_BOUNDS: Bounds = { lower: [], upper: [], value: undefined, isThrown: undefined, isCapture: undefined };

/** Incorporation need not end for expansive types; a chain of implications this long is taken to hold. */
const MAX_DEPTH = 200;

/**
 * Inference variables and their bounds, with the reduction of type constraints (JLS §18.2.3, §18.2.4) and
 * incorporation (§18.3). An equality binds its variable, as in unification, which keeps the set small however many
 * invocations are nested. A method that returns false has found a contradiction and leaves the set unusable.
 */
export class BoundSet {
  readonly library: Library;
  private variables = new Map<TypeVariable, Bounds>();
  private depth = 0;

  constructor(library: Library) {
    this.library = library;
  }

  copy(): BoundSet {
    const copy = new BoundSet(this.library);
    copy.include(this);
    return copy;
  }

  /** Goes back to an earlier copy, which must not be used again. */
  restore(earlier: BoundSet): void {
    this.variables = earlier.variables;
  }

  /** Takes over the variables of another set. */
  include(other: BoundSet): void {
    other.variables.forEach((bounds, variable) => this.variables.set(variable, bounds));
  }

  /** Adds a variable for each type parameter, within its bounds as `site` reads them (JLS §18.1.3). */
  declare(parameters: readonly TypeVariable[], site: Substitution = NO_SUBSTITUTION): TypeVariable[] {
    if (parameters.length === 0) return [];
    const fresh = parameters.map(({ name }): TypeVariable => ({
      kind: "variable",
      name,
      bounds: [this.library.object],
    }));
    for (const variable of fresh) this.variables.set(variable, NO_BOUNDS);
    const substitution = pairing(parameters, fresh, site);
    parameters.forEach((parameter, index) => {
      for (const bound of parameter.bounds) this.subtype(fresh[index], mapType(bound, substitution));
    });
    return fresh;
  }

  /** Captures a type that may mention inference variables (JLS §18.5.2.1). */
  capture(type: ClassType): ClassType {
    const captured = captureClass(type);
    captured.args.forEach((arg, index) => {
      if (arg === type.args[index] || arg.kind !== "variable") return;
      const limits = arg.lowerBound ? [arg.lowerBound] : [];
      if ([...limits, ...arg.bounds].every((bound) => this.isProper(bound))) return;
      this.variables.set(arg, { lower: limits, upper: arg.bounds, isCapture: true });
    });
    return captured;
  }

  get isEmpty(): boolean {
    return this.variables.size === 0;
  }

  has(variable: TypeVariable): boolean {
    return this.variables.has(variable);
  }

  boundsOf(variable: TypeVariable): Bounds {
    return this.variables.get(variable) ?? NO_BOUNDS;
  }

  update(variable: TypeVariable, change: Partial<Omit<Bounds, "isCapture">>): void {
    const known = this.boundsOf(variable);
    const { lower = known.lower, upper = known.upper, value = known.value, isThrown = known.isThrown } = change;
    this.variables.set(variable, { lower, upper, value, isThrown, isCapture: known.isCapture });
  }

  unresolved(): TypeVariable[] {
    return [...this.variables].filter(([, bounds]) => !bounds.value).map(([variable]) => variable);
  }

  private readonly values: Substitution = (variable) => {
    const value = this.variables.get(variable)?.value;
    return value && this.apply(value);
  };

  /** The type with every bound variable replaced by its value. */
  apply(type: JavaType): JavaType {
    return this.variables.size === 0 ? type : mapType(type, this.values);
  }

  applyToArgument(arg: TypeArgument): TypeArgument {
    return mapArgument(arg, this.values);
  }

  freeVariables(type: JavaType): TypeVariable[] {
    const free: TypeVariable[] = [];
    someType(this.apply(type), (part) => {
      if (part.kind === "variable" && this.variables.has(part)) free.push(part);
      return false;
    });
    return free;
  }

  isProper(type: JavaType): boolean {
    return this.isEmpty || !someType(this.apply(type), (part) => part.kind === "variable" && this.variables.has(part));
  }

  /** The type itself, if it is an inference variable that can still take bounds. */
  asVariable(type: JavaType): TypeVariable | undefined {
    const bounds = type.kind === "variable" ? this.variables.get(type) : undefined;
    return type.kind === "variable" && bounds && !bounds.value && !bounds.isCapture ? type : undefined;
  }

  /** Makes everything that the type depends on erroneous, so that an error has no consequences. */
  poison(type: JavaType): true {
    for (const variable of this.freeVariables(type)) this.update(variable, { value: ERROR });
    return true;
  }

  /** ‹S <: T› */
  subtype(left: JavaType, right: JavaType): boolean {
    if (this.depth > MAX_DEPTH) return true;
    this.depth++;
    const holds = this.reduceSubtype(this.apply(left), this.apply(right));
    this.depth--;
    return holds;
  }

  /** ‹S <: T›, or an unchecked conversion, which javac allows between the bounds of a variable too. */
  subtypeUnchecked(sub: JavaType, sup: JavaType): boolean {
    return needsUncheckedConversion(this.apply(sub), this.apply(sup)) || this.subtype(sub, sup);
  }

  private openVariables(type: JavaType): TypeVariable[] {
    return this.freeVariables(type).filter((variable) => this.asVariable(variable));
  }

  private reduceSubtype(sub: JavaType, sup: JavaType): boolean {
    if (sub === sup) return true;
    if (sub.kind === "error") return this.poison(sup);
    if (sup.kind === "error") return this.poison(sub);
    if (this.isProper(sub) && this.isProper(sup)) return isSubtype(sub, sup);
    // What meets an unknown type is unknown too, unless another bound tells more.
    if (isUnknown(sup) && !this.asVariable(sub))
      return this.openVariables(sub).every((each) => this.addUpper(each, sup));
    if (isUnknown(sub) && !this.asVariable(sup))
      return this.openVariables(sup).every((each) => this.addUpper(each, sub));
    if (!isReference(sub) || !isReference(sup) || sup.kind === "null") return false;
    if (sub.kind === "null" || isObject(sup)) return true;
    const below = this.asVariable(sub);
    const above = this.asVariable(sup);
    if (below || above) return (!below || this.addUpper(below, sup)) && (!above || this.addLower(above, sub));
    switch (sup.kind) {
      case "intersection":
        return sup.parts.every((part) => this.subtype(sub, part));
      case "variable":
        if (sub.kind === "intersection" && sub.parts.includes(sup)) return true;
        if (sup.lowerBound) return this.subtype(sub, sup.lowerBound);
        return sub.kind === "variable" && this.subtype(sub.bounds[0], sup);
      case "array":
      case "class":
        if (sub.kind === "variable" && this.has(sub)) {
          const fitting = sub.bounds.find((bound) => isSubtype(erase(bound), erase(sup)));
          return this.subtype(fitting ?? sub.bounds[0], sup);
        }
        return sup.kind === "class" ? this.reduceToClass(sub, sup) : this.reduceToArray(sub, sup.element);
      default:
        return false;
    }
  }

  private reduceToArray(sub: JavaType, element: JavaType): boolean {
    const array = upperParts(sub).find((part) => part.kind === "array");
    if (!array) return false;
    const areReferences = isReference(array.element) && isReference(element);
    return areReferences ? this.subtype(array.element, element) : array.element === element;
  }

  private reduceToClass(sub: JavaType, sup: ClassType): boolean {
    let view = asSuper(sub, sup.symbol);
    if (!view) return mayExtend(sub, sup.symbol);
    if (!isParameterized(sup)) return true;
    if (isRaw(view)) return false;
    if (view.args.some((arg, index) => arg.kind === "wildcard" && sup.args[index].kind !== "wildcard")) {
      view = this.capture(view);
    }
    const { args, outer } = view;
    return (
      sup.args.every((arg, index) => this.contained(args[index], arg, sup.symbol.typeParameters[index])) &&
      (!outer || !sup.outer || this.subtype(outer, sup.outer))
    );
  }

  /** ‹S <= T› */
  private contained(inner: TypeArgument, outer: TypeArgument, parameter: TypeVariable): boolean {
    if (outer.kind !== "wildcard") return this.equal(inner, outer);
    if (outer.lower) {
      const lower = inner.kind === "wildcard" ? inner.lower : inner;
      return !!lower && this.subtype(outer.lower, lower);
    }
    if (!outer.upper) return true;
    return this.subtype(inner.kind === "wildcard" ? (inner.upper ?? erase(parameter)) : inner, outer.upper);
  }

  /** ‹S = T› */
  equal(left: TypeArgument, right: TypeArgument): boolean {
    const [a, b] = [this.applyToArgument(left), this.applyToArgument(right)];
    if (a === b) return true;
    if (a.kind === "wildcard" || b.kind === "wildcard") {
      if (a.kind !== "wildcard" || b.kind !== "wildcard") return a.kind === "error" || b.kind === "error";
      if (a.lower || b.lower) return !!a.lower && !!b.lower && this.equal(a.lower, b.lower);
      return this.equal(upperBoundOf(a) ?? this.library.object, upperBoundOf(b) ?? this.library.object);
    }
    if (a.kind === "error" || b.kind === "error") return this.poison(a) && this.poison(b);
    const [first, second] = [this.asVariable(a), this.asVariable(b)];
    if (first) return this.bind(first, b);
    if (second) return this.bind(second, a);
    if (a.kind === "array" && b.kind === "array") return this.equal(a.element, b.element);
    if (a.kind !== "class" || b.kind !== "class") return isSameType(a, b);
    return (
      a.symbol === b.symbol &&
      a.args.length === b.args.length &&
      a.args.every((arg, index) => this.equal(arg, b.args[index])) &&
      (!a.outer || !b.outer || this.equal(a.outer, b.outer))
    );
  }

  private bind(variable: TypeVariable, value: JavaType): boolean {
    if (!isReference(value) || this.freeVariables(value).includes(variable)) return false;
    const { lower, upper, isThrown } = this.boundsOf(variable);
    this.update(variable, { value });
    const alias = this.asVariable(value);
    if (alias && isThrown) this.update(alias, { isThrown });
    return (
      lower.every((bound) => this.subtypeUnchecked(bound, value)) &&
      upper.every((bound) => this.subtypeUnchecked(value, bound))
    );
  }

  private isAmong(type: JavaType, known: readonly JavaType[]): boolean {
    return known.includes(type) || known.some((other) => isSameType(this.apply(other), type));
  }

  private addLower(variable: TypeVariable, bound: JavaType): boolean {
    const { lower, upper, value } = this.boundsOf(variable);
    if (value) return this.subtype(bound, value);
    if (this.isAmong(bound, lower)) return true;
    this.update(variable, { lower: [...lower, bound] });
    return upper.every((other) => this.subtypeUnchecked(bound, other));
  }

  private addUpper(variable: TypeVariable, bound: JavaType): boolean {
    const { lower, upper } = this.boundsOf(variable);
    if (this.isAmong(bound, upper)) return true;
    this.update(variable, { upper: [...upper, bound] });
    return (
      lower.every((other) => this.subtypeUnchecked(other, bound)) &&
      upper.every((other) => this.agreeOnSupertypes(this.apply(other), bound))
    );
  }

  /** Two upper bounds of a variable give the same arguments to a generic class that both extend (JLS §18.3.1). */
  private agreeOnSupertypes(a: JavaType, b: JavaType): boolean {
    return sharedGenericClasses(a, b).every((symbol) => {
      const [left, right] = [a, b].map((type) => asSuper(type, symbol)?.args ?? []);
      return (
        left.length !== right.length ||
        left.every((arg, i) => arg.kind === "wildcard" || right[i].kind === "wildcard" || this.equal(arg, right[i]))
      );
    });
  }
}
