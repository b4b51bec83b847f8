/** Follows an expression in Java's order of evaluation, and notes on it what is known of its integers. */
import type { LocalSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { BOOLEAN, INT } from "../../../check/types.ts";
import type { Scope } from "../../pass.ts";
import { assignedLocals, isReference, isStatic, isString, readsLocal } from "../../tree/queries.ts";
import { isImmediateArrow } from "../../tree/synthetic.ts";
import { isExpression, mapChildren, type Node } from "../../tree/walk.ts";
import { calculate, plus, upperEndOfMidpoint } from "./arithmetic.ts";
import { LENGTH_RANGE, applyUnary, isIntegral, isWithin, only, rangeOfType } from "./intervals.ts";
import { jdkNameOf, rangeOfCall, runsNoProgramCode } from "./jdk-ranges.ts";
import * as facts from "./knowledge.ts";
import { valueIn, type Knowledge, type Place, type Value } from "./knowledge.ts";
import * as terms from "./terms.ts";

/** The expression with its notes, and its value if it is integral. */
type Evaluated<E = java.Expression> = readonly [E, Value];

type Branches = readonly [condition: java.Expression, whenTrue: Knowledge, whenFalse: Knowledge];

/** In an array without rows, the JVM finds no width too great. */
const WIDTH_RANGE = { min: 0n, max: rangeOfType(INT).max };

export const constantValue = (value: bigint): Value => valueIn(only(value));

const anyValue = (e: java.Expression): Value => valueIn(rangeOfType(e.type));

/** The note keeps the range before wrapping; the value is the one after. */
function noted(e: java.Expression, exact: Value): Evaluated {
  if (!isIntegral(e.type)) return [e, anyValue(e)];
  const { min, max, isNonZero } = exact;
  const marked = { ...e, range: { min, max, isNonZero } };
  return [marked, isWithin(exact, rangeOfType(e.type)) ? exact : anyValue(e)];
}

export abstract class ExpressionRanges {
  protected known: Knowledge = new Map();
  /** How many `try` statements of this member enclose the current point. */
  protected tryDepth = 0;
  /** Expressions visited so far. */
  protected work = 0;
  /** The marks of all changes so far, which outdate the values of operands that were evaluated before. */
  private readonly changes: string[] = [];
  private readonly scope: Scope;
  protected readonly code: Node;
  /** Steps whose overflow no code can see. */
  protected readonly unseenSteps = new Set<java.Increment | undefined>();
  private readonly rectangular: ReadonlySet<LocalSymbol>;
  private reassigned: readonly string[] | undefined;

  constructor(code: Node, scope: Scope) {
    this.scope = scope;
    this.code = code;
    this.rectangular = terms.rectangularLocals(code);
  }

  protected abstract run(statement: java.Statement): java.Statement;

  walk(node: Node): Node {
    return isExpression(node) ? this.evaluate(node)[0] : this.run(node);
  }

  protected change(marks: readonly string[]): void {
    this.changes.push(...marks);
    this.known = facts.forget(this.known, marks);
  }

  protected store(place: Place, value: Value, mark: string): void {
    this.changes.push(mark);
    this.known = facts.store(this.known, place, value, [mark]);
  }

  protected evaluate(e: java.Expression): Evaluated {
    if (e.constant !== undefined) return [e, isIntegral(e.type) ? constantValue(BigInt(e.constant)) : anyValue(e)];
    if (!this.known) return [e, anyValue(e)];
    this.work++;
    switch (e.kind) {
      case "local":
      case "field": {
        const read = this.withChildren(e);
        this.useClassOf(e);
        const place = this.placeOf(e);
        return place ? noted(read, facts.valueAt(this.known, place)) : [read, anyValue(e)];
      }
      case "arrayLength":
        return noted(this.withChildren(e), this.lengthValue(e.array));
      case "element":
        return [this.access(e)[0], anyValue(e)];
      case "assign":
        return this.assign(e);
      case "increment":
        return this.step(e, this.unseenSteps.has(e));
      case "convert": {
        const [operand, value] = this.evaluate(e.operand);
        return isIntegral(operand.type) ? noted({ ...e, operand }, value) : [{ ...e, operand }, anyValue(e)];
      }
      case "unary": {
        const [operand, value] = this.evaluate(e.operand);
        return noted({ ...e, operand }, valueIn(applyUnary(e.operator, value)));
      }
      case "binary":
        return this.binary(e);
      case "conditional":
        return this.choose(e);
      case "call":
        return this.call(e);
      case "lambda":
        return [this.lambda(e), anyValue(e)];
      case "literal":
      case "this":
      case "newArray":
      case "arrayClone":
        return [this.withChildren(e), anyValue(e)];
      case "concat": {
        const parts = e.parts.map((part) => {
          const [evaluated] = this.evaluate(part);
          if (isReference(part.type) && !isString(part.type)) this.change([terms.SHARED]);
          return evaluated;
        });
        return [{ ...e, parts }, anyValue(e)];
      }
      default: {
        const isInOrder = e.kind === "synthetic" && ["narrowed", "nonNull", "as", "sequence"].includes(e.form);
        return [isInOrder ? this.withChildren(e) : this.inAnyOrder(e), anyValue(e)];
      }
    }
  }

  protected withChildren<N extends Node>(node: N): N {
    return mapChildren(node, (child) => this.walk(child));
  }

  /** For a node that may run any code, and its children in any order or not at all. */
  protected inAnyOrder<N extends Node>(node: N): N {
    this.change(terms.marksChangedBy(node));
    const { known } = this;
    return mapChildren(node, (child) => {
      const walked = this.walk(child);
      this.known = known;
      return walked;
    });
  }

  private useClassOf(e: java.Variable): void {
    if (e.kind === "field" && isStatic(e.symbol) && e.symbol.owner !== this.scope.owner.symbol)
      this.change([terms.SHARED]);
  }

  private placeOf(e: java.Expression): Place | undefined {
    const term = isIntegral(e.type) ? terms.termOf(e, this.scope.owner.symbol) : undefined;
    return term === undefined ? undefined : { term, whole: rangeOfType(e.type) };
  }

  /** The length of an array or string that has just been evaluated. */
  protected lengthValue(e: java.Expression): Value {
    if (typeof e.constant === "string") return constantValue(BigInt(e.constant.length));
    const fixed = e.kind === "field" ? terms.fixedLengths(this.scope.owner).get(e.symbol) : undefined;
    if (fixed !== undefined) return constantValue(fixed);
    if (e.kind === "element" && e.array.kind === "local" && this.rectangular.has(e.array.symbol))
      return facts.valueAt(this.known, { term: terms.widthOf(e.array.symbol), whole: WIDTH_RANGE });
    const term = terms.termOf(e, this.scope.owner.symbol);
    if (term === undefined) return valueIn(LENGTH_RANGE);
    return facts.valueAt(this.known, { term: terms.lengthOf(term), whole: LENGTH_RANGE });
  }

  /** Gives a way to read the value later, without what has changed in between. */
  private hold(value: Value): () => Value {
    const start = this.changes.length;
    return () => facts.valueWithout(value, this.changes.slice(start));
  }

  private operands(list: readonly java.Expression[]): [java.Expression[], Value[]] {
    const held = list.map((operand) => {
      const [e, value] = this.evaluate(operand);
      return [e, this.hold(value)] as const;
    });
    return [held.map(([e]) => e), held.map(([, value]) => value())];
  }

  private binary(e: java.Binary): Evaluated {
    if (e.operator === "&&" || e.operator === "||") {
      const [condition, whenTrue, whenFalse] = this.branch(e);
      this.known = facts.join(whenTrue, whenFalse);
      return [condition, anyValue(e)];
    }
    const [[left, right], [a, b]] = this.operands([e.left, e.right]);
    const result = { ...e, left, right };
    if (!isIntegral(e.type)) return [result, anyValue(e)];
    const high = upperEndOfMidpoint(result);
    if (!high) return noted(result, calculate(e, a, b, this.known));
    const [, { max, below }] = this.evaluate(high);
    return noted(result, a.min <= max ? { min: a.min, max, below } : calculate(e, a, b, this.known));
  }

  protected branch(e: java.Expression): Branches {
    if (e.constant !== undefined) return e.constant ? [e, this.known, undefined] : [e, undefined, this.known];
    if (e.kind === "unary") {
      const [operand, whenTrue, whenFalse] = this.branch(e.operand);
      return [{ ...e, operand }, whenFalse, whenTrue];
    }
    if (e.kind === "binary" && (e.operator === "&&" || e.operator === "||")) {
      const [left, leftTrue, leftFalse] = this.branch(e.left);
      this.known = e.operator === "&&" ? leftTrue : leftFalse;
      const [right, whenTrue, whenFalse] = this.branch(e.right);
      return e.operator === "&&"
        ? [{ ...e, left, right }, whenTrue, facts.join(leftFalse, whenFalse)]
        : [{ ...e, left, right }, facts.join(leftTrue, whenTrue), whenFalse];
    }
    if (e.kind !== "binary" || e.type !== BOOLEAN || !isIntegral(e.left.type))
      return [this.evaluate(e)[0], this.known, this.known];
    const [[left, right], [a, b]] = this.operands([e.left, e.right]);
    const { known } = this;
    const test = { ...e, left, right };
    if (e.operator === "==" || e.operator === "!=") {
      const equal = facts.assumeAtMost(facts.assumeAtMost(known, a, b, 0n), b, a, 0n);
      const different = facts.assumeDifferent(facts.assumeDifferent(known, a, b), b, a);
      return e.operator === "==" ? [test, equal, different] : [test, different, equal];
    }
    const [low, high] = e.operator.startsWith("<") ? [a, b] : [b, a];
    const gap = e.operator.endsWith("=") ? 0n : -1n;
    return [test, facts.assumeAtMost(known, low, high, gap), facts.assumeAtMost(known, high, low, -1n - gap)];
  }

  private choose(e: java.Conditional): Evaluated {
    const [condition, ifTrue, ifFalse] = this.branch(e.condition);
    this.known = ifTrue;
    const [whenTrue, a] = this.evaluate(e.whenTrue);
    const afterTrue = this.known;
    this.known = ifFalse;
    const [whenFalse, b] = this.evaluate(e.whenFalse);
    const value = facts.eitherValue(a, afterTrue, b, this.known);
    this.known = facts.join(afterTrue, this.known);
    return noted({ ...e, condition, whenTrue, whenFalse }, value);
  }

  private call(e: java.Call): Evaluated {
    const name = jdkNameOf(e);
    const { owner } = e.method;
    if (!e.target && owner.origin === "source" && owner !== this.scope.owner.symbol) this.change([terms.SHARED]);
    const target = e.target && this.evaluate(e.target)[0];
    if (name === "java.lang.String.length") return noted({ ...e, target }, this.lengthValue(e.target!));
    if (name === "java.lang.String.charAt") {
      const [index, isInBounds] = this.index(e.target!, e.args[0]);
      return [{ ...e, target, args: [index], isInBounds }, anyValue(e)];
    }
    const [args, values] = this.operands(e.args);
    if (!runsNoProgramCode(e)) this.change([terms.SHARED]);
    const call = { ...e, target, args };
    const range = isIntegral(e.type) ? rangeOfCall(e, (i) => values[i]) : undefined;
    if (!range) return [call, anyValue(e)];
    const [a, b] = values;
    if (name === "java.lang.Math.min") return noted(call, valueIn(range, facts.withBounds(a.below, b.below)));
    if (name !== "java.lang.Math.max") return noted(call, valueIn(range));
    return noted(call, valueIn(range, facts.eitherValue(a, this.known, b, this.known).below));
  }

  /** A store checks its index only after it has evaluated its value (JLS §15.26.1). */
  private access(e: java.ArrayAccess, stored?: java.Expression): [java.ArrayAccess, java.Expression | undefined] {
    const [array] = this.evaluate(e.array);
    const [index, isInBounds, value] = this.index(e.array, e.index, stored);
    return [{ ...e, array, index, isInBounds: isInBounds || (!!stored && startsWith(stored, e)) }, value];
  }

  /** Past a checked index, the index is known to be in bounds. */
  private index(
    indexed: java.Expression,
    e: java.Expression,
    stored?: java.Expression,
  ): [index: java.Expression, isInBounds: boolean, stored?: java.Expression] {
    const heldLength = this.hold(this.lengthValue(indexed));
    const [index, first] = this.isLostOnOverflow(e, stored) ? this.step(e, true) : this.evaluate(e);
    const heldIndex = this.hold(first);
    const value = stored && this.evaluate(stored)[0];
    const [at, length] = [this.refreshed(heldIndex()), this.refreshed(heldLength())];
    const distance = length.same && facts.distanceTo(this.known, at, length.same.term);
    const isInBounds = at.min >= 0n && (at.max < length.min || (distance !== undefined && distance < 0n));
    this.known = facts.assumeAtMost(facts.assumeAtMost(this.known, constantValue(0n), at, 0n), at, length, -1n);
    return [index, isInBounds, value];
  }

  /** Adds what has been learnt of a value's term since it was read. */
  private refreshed(value: Value): Value {
    if (!value.same) return value;
    const now = plus(facts.valueAt(this.known, value.same), constantValue(value.same.offset));
    return isWithin(now, value) ? { ...now, below: facts.withBounds(now.below, value.below) } : value;
  }

  /** In `a[i++]`, a step that overflows has an index that throws. Without a `try`, no one sees the local after that. */
  private isLostOnOverflow(index: java.Expression, stored: java.Expression | undefined): index is java.Increment {
    if (index.kind !== "increment" || index.position !== "postfix" || this.tryDepth > 0) return false;
    const { target } = index;
    return target.kind === "local" && target.type === INT && !(stored && readsLocal(stored, target.symbol));
  }

  private step(e: java.Increment, isOverflowUnseen: boolean): Evaluated {
    const [target, old] = this.evaluate(e.target) as Evaluated<java.Variable>;
    if (!isIntegral(e.type)) return [{ ...e, target, cannotOverflow: true }, anyValue(e)];
    const amount = e.operator === "++" ? 1n : -1n;
    const exact = plus(old, constantValue(amount));
    const cannotOverflow = isOverflowUnseen || isWithin(exact, rangeOfType(e.type));
    const held = this.hold(old);
    const now = this.assignTo(e.target, cannotOverflow ? exact : anyValue(e));
    const before = cannotOverflow ? plus(now, constantValue(-amount)) : held();
    return noted({ ...e, target, cannotOverflow }, e.position === "prefix" ? now : before);
  }

  private assign(e: java.Assignment): Evaluated {
    if (e.target.kind === "element") {
      const [target, value] = this.access(e.target, e.value);
      this.assignTo(target, anyValue(e));
      return [{ ...e, target, value: value! }, anyValue(e)];
    }
    const target = this.withChildren(e.target);
    const [value, result] = this.initialize(e.target, e.value);
    return noted({ ...e, target, value }, result);
  }

  protected initialize(target: java.LocalAccess | java.FieldAccess, e: java.Expression): Evaluated {
    const start = this.changes.length;
    const isSized = e.kind === "newArray" && !e.elements;
    const [operands, values] = this.operands(isSized ? e.dimensions : [e]);
    const value = isSized ? { ...e, dimensions: operands } : operands[0];
    const owner = target.kind === "field" && target.target && terms.termOf(target.target, this.scope.owner.symbol);
    if (owner && this.changes.slice(start).some((mark) => owner.includes(mark))) {
      // The field belongs to an object that its qualifier no longer names.
      this.change([terms.markOf(target.symbol)]);
      return [value, anyValue(e)];
    }
    if (isIntegral(target.type))
      return [value, this.assignTo(target, isIntegral(e.type) ? values[0] : anyValue(target))];
    const count = e.kind === "newArray" && e.elements && constantValue(BigInt(e.elements.length));
    const heldSizes = (isSized ? values : count ? [count] : []).map((size) => this.hold(size));
    this.assignTo(target, anyValue(e));
    const term = terms.termOf(target, this.scope.owner.symbol);
    if (term === undefined || (owner && owner.includes(terms.markOf(target.symbol)))) return [value, anyValue(e)];
    const isRectangular = target.kind === "local" && this.rectangular.has(target.symbol);
    const sizeTerms = [terms.lengthOf(term), ...(isRectangular ? [terms.widthOf(target.symbol)] : [])];
    heldSizes.slice(0, sizeTerms.length).forEach((held, i) => {
      const whole = i === 0 ? LENGTH_RANGE : WIDTH_RANGE;
      const size = facts.valueAt(this.known, { term: sizeTerms[i], whole });
      this.known = facts.assumeAtMost(facts.assumeAtMost(this.known, size, held(), 0n), held(), size, 0n);
    });
    return [value, anyValue(e)];
  }

  /** Gives the value that the variable then has. */
  private assignTo(target: java.Variable, value: Value): Value {
    const mark = terms.markOfStore(target);
    const place = this.placeOf(target);
    this.useClassOf(target);
    if (!place) {
      if (mark) this.change([mark]);
      return valueIn(value);
    }
    this.store(place, value, mark!);
    return facts.valueAt(this.known, place);
  }

  /** A lambda may run at any later time, when only what it knows of unchanging locals still holds. */
  private lambda(e: java.Lambda): java.Lambda {
    const bound = e.bound && { ...e.bound, value: this.evaluate(e.bound.value)[0] };
    const { known } = this;
    if (!isImmediateArrow(e)) {
      this.reassigned ??= [terms.PASSING, ...[...assignedLocals(this.code)].map(terms.markOf)];
      this.known = facts.forget(known, this.reassigned);
    }
    const body = this.walk(e.body) as java.Lambda["body"];
    this.known = known;
    return { ...e, bound, body };
  }
}

/** Whether the value is that of a compound assignment, which begins by reading the very element that it stores. */
function startsWith(value: java.Expression, element: java.ArrayAccess): boolean {
  if (value.kind === "convert") return startsWith(value.operand, element);
  return value.kind === "binary" ? startsWith(value.left, element) : value === element;
}
