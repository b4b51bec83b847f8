import { infoOfValue, type JavaArray } from "../../../../../runtime/core/type-info.ts";
import {
  Collection,
  Comparable,
  compareTo,
  getClass,
  IllegalArgumentException,
  isInstance,
  List,
  Predicate,
  type int,
  type JavaFunctionLike,
  type PredicateLike,
} from "../../../../../runtime/index.ts";
import { AbstractAssert, ObjectAssert } from "./abstract-assert.ts";
import { SizedAssert } from "./sized-assert.ts";
import { holding, lacking, notExactly, nothingSought, notInAnyOrder, notOnly } from "./group-failures.ts";
import {
  areEqual,
  distinct,
  extract,
  failureOf,
  isAmong,
  listOf,
  without,
  type Extractor,
  type Requirement,
  type Value,
  type Values,
} from "./values.ts";
import { Tuple } from "../groups/Tuple.ts";
import { message, show } from "../representation.ts";
import { boxedAs, elementsOf } from "../../../../support/elements.ts";
import { boxed } from "../../../../support/values.ts";

/** Iterables, and arrays of every kind. */
export class IterableAssert<E, T = List<E>> extends SizedAssert<T> {
  contains(...values: (Value | string)[]): this {
    return this.$judge(lacking, values);
  }

  containsAll(values: Values): this {
    return [...values].length === 0 ? this.isNotNull() : this.contains(...values);
  }

  doesNotContain(...values: (Value | string)[]): this {
    return this.$judge(holding, values);
  }

  doesNotContainAnyElementsOf(values: Values): this {
    if ([...values].length === 0)
      throw new IllegalArgumentException("The iterable of values to look for should not be empty");
    return this.doesNotContain(...values);
  }

  containsOnly(...values: (Value | string)[]): this {
    return this.$judge(notOnly, values);
  }

  hasSameElementsAs(values: Values): this {
    return this.containsOnly(...values);
  }

  containsExactly(...values: (Value | string)[]): this {
    return this.$judge(notExactly, values);
  }

  containsExactlyElementsOf(values: Values): this {
    return this.$judge(notExactly, [...values]);
  }

  containsExactlyInAnyOrder(...values: (Value | string)[]): this {
    return this.$judge(notInAnyOrder, values);
  }

  containsExactlyInAnyOrderElementsOf(values: Values): this {
    return this.$judge(notInAnyOrder, [...values]);
  }

  containsAnyOf(...values: (Value | string)[]): this {
    return this.$seek(
      values,
      "to contain at least one of the following elements",
      (all, wanted) => wanted.some((value) => isAmong(value, all)),
      "\nbut none were found ",
    );
  }

  startsWith(...values: (Value | string)[]): this {
    return this.$seek(values, "to start with", (all, wanted) => hasAt(all, 0, wanted));
  }

  endsWith(...values: (Value | string)[]): this {
    return values.length === 0
      ? this.isNotNull()
      : this.$seek(values, "to end with", (all, wanted) => hasAt(all, all.length - wanted.length, wanted));
  }

  containsSequence(...values: (Value | string)[]): this {
    return this.$seek(values, "to contain sequence", (all, wanted) =>
      all.some((_, index) => hasAt(all, index, wanted)),
    );
  }

  isSubsetOf(...values: unknown[]): this {
    const extra = this.$elements().filter((element) => !isAmong(element, values));
    return this.$check(
      extra.length === 0,
      () =>
        message`\nExpecting :\n  ${this.$actual}\nto be subset of\n  ${values}\nbut found these extra elements:\n  ${extra}`,
    );
  }

  isSubsetOf_Iterable(values: Values): this {
    return this.isSubsetOf(...values);
  }

  containsNull(): this {
    return this.$check(
      isAmong(null, this.$elements()),
      () => message`\nExpecting actual:\n  ${this.$actual}\nto contain a null element`,
    );
  }

  doesNotContainNull(): this {
    return this.$check(
      !isAmong(null, this.$elements()),
      () => message`\nExpecting actual:\n  ${this.$actual}\nnot to contain null elements`,
    );
  }

  doesNotHaveDuplicates(): this {
    const repeated = distinct(without(this.$elements(), distinct(this.$elements())));
    return this.$check(
      repeated.length === 0,
      () => message`\nFound duplicate(s):\n  ${repeated}\nin:\n  ${this.$actual}\n`,
    );
  }

  isSorted(): this {
    const all = this.$elements();
    this.$check(
      all.every((each) => isInstance(each, Comparable)),
      () => message`\nsome elements are not mutually comparable in group:\n  ${this.$actual}`,
    );
    const index = all.findIndex(
      (each, i) => i + 1 < all.length && compareTo(each as Comparable<unknown>, all[i + 1]) > 0,
    );
    return this.$check(
      index < 0,
      () =>
        message`\ngroup is not sorted because element ${boxed(index)}:\n  ${all[index]}\nis not less or equal than element ${boxed(index + 1)}:\n  ${all[index + 1]}\ngroup was:\n  ${this.$actual}`,
    );
  }

  hasDimensions(rowCount: int, columnCount: int): this {
    const rows = this.$elements() as JavaArray[];
    this.$check(
      rows.length === rowCount,
      () => `\nExpecting 2D array to have ${rowCount} rows but had ${rows.length}, array was:\n  ${show(this.$actual)}`,
    );
    const index = rows.findIndex((row) => row.length !== columnCount);
    return this.$check(
      index < 0,
      () =>
        `\nExpecting actual[${index}] size to be ${columnCount} but was ${rows[index].length}.\nactual[${index}] was:\n  ${show(elementsOf(rows[index]).at(index) ?? null)}\nactual array was:\n  ${show(rows[index])}`,
    );
  }

  allMatch(predicate: PredicateLike<E>): this {
    const others = this.$matching(Predicate.lambda(predicate).negate());
    return this.$check(
      others.length === 0,
      () =>
        message`\nExpecting all elements of:\n  ${this.$actual}\nto match given predicate but ` +
        (others.length === 1
          ? message`this element did not:\n  ${others[0]}`
          : message`these elements did not:\n  ${others}`),
    );
  }

  anyMatch(predicate: PredicateLike<E>): this {
    return this.$check(
      this.$elements().some((each) => Predicate.lambda(predicate).test(each)),
      () => message`\nExpecting any elements of:\n  ${this.$actual}\nto match given predicate but none did.`,
    );
  }

  noneMatch(predicate: PredicateLike<E>): this {
    const all = this.$elements();
    const index = all.findIndex((each) => Predicate.lambda(predicate).test(each));
    return this.$check(
      index < 0,
      () =>
        message`\nExpecting no elements of:\n  ${this.$actual}\nto match given predicate but this element did:\n  ${all[index]}`,
    );
  }

  allSatisfy(requirement: Requirement<E>): this {
    const failures = this.$elements().flatMap((each) => unsatisfied(requirement, each));
    return this.$check(
      failures.length === 0,
      () =>
        message`\nExpecting all elements of:\n  ${this.$actual}\nto satisfy given requirements, but these elements did not:\n\n` +
        failures.join("\n\n"),
    );
  }

  anySatisfy(requirement: Requirement<E>): this {
    const failures: string[] = [];
    const holds = this.$elements().some((each) => failures.length === failures.push(...unsatisfied(requirement, each)));
    return this.$check(
      holds,
      () =>
        message`\nExpecting any element of:\n  ${this.$actual}\nto satisfy the given assertions requirements but none did:\n\n` +
        failures.join("\n\n"),
    );
  }

  filteredOn(predicate: PredicateLike<E>): IterableAssert<E> {
    return this.$listed(this.$matching(Predicate.lambda(predicate)));
  }

  extracting<R>(extractor: Extractor<E, R>): IterableAssert<R>;
  extracting(...extractors: JavaFunctionLike<E, unknown>[]): IterableAssert<Tuple>;
  extracting(...extractors: Extractor<E, unknown>[]): IterableAssert<unknown> {
    const parts = this.$elements().map((element) => extractors.map((each) => extract(each, element)));
    return this.$listed(parts.map((values) => (values.length === 1 ? values[0] : new Tuple(...values))));
  }

  map<R>(mapper: Extractor<E, R>): IterableAssert<R> {
    return this.extracting(mapper);
  }

  flatExtracting<R>(extractor: Extractor<E, Collection<R>>): IterableAssert<R> {
    return this.$listed(this.$elements().flatMap((element) => [...extract(extractor, element)]));
  }

  flatMap<R>(mapper: Extractor<E, Collection<R>>): IterableAssert<R> {
    return this.flatExtracting(mapper);
  }

  first(): ObjectAssert<E> {
    return this.isNotEmpty().$element(0, "check first element");
  }

  last(): ObjectAssert<E> {
    return this.isNotEmpty().$element(this.$size() - 1, "check last element");
  }

  singleElement(): ObjectAssert<E> {
    return this.hasSize(1).$element(0, "check single element");
  }

  element(index: int): ObjectAssert<E> {
    const last = this.isNotEmpty().$size() - 1;
    new AbstractAssert(boxed(index)).as(this.$stepName("check index validity")).isBetween(0, last);
    return this.$element(index, `element at index ${index}`);
  }

  $element(index: int, step: string): ObjectAssert<E> {
    return this.$passOn(new ObjectAssert(this.$elements()[index]), this.$stepName(step));
  }

  $stepName(step: string): string {
    const kind = isInstance(this.$actual, List)
      ? "List"
      : isInstance(this.$actual, Collection)
        ? "Collection"
        : "Iterable";
    return `${this.$description || kind} ${step}`;
  }

  $size(): int {
    return this.$elements().length;
  }

  $elements(): E[] {
    return elementsOf(this.$present() as unknown as Iterable<E>) as E[];
  }

  $matching(predicate: Predicate<E>): E[] {
    return this.$elements().filter((each) => predicate.test(each));
  }

  $listed<R>(elements: readonly R[]): IterableAssert<R> {
    return this.$passOn(new IterableAssert<R>(listOf(elements)));
  }

  override $box(value: unknown): unknown {
    return boxedAs(value, this.$actual === null ? undefined : infoOfValue(this.$actual).component?.name);
  }

  $judge(failureFor: typeof lacking, values: readonly unknown[]): this {
    const elements = this.$elements();
    const type = getClass(this.$actual);
    const component = type.getComponentType()?.getSimpleName().toLowerCase() ?? "element";
    const group = { actual: this.$actual, elements, name: type.getSimpleName(), elementName: `${component}(s)` };
    const failure = failureFor(
      group,
      values.map((value) => this.$box(value)),
    );
    return failure ? this.$check(false, failure) : this;
  }

  $seek(
    values: readonly unknown[],
    relation: string,
    test: (all: unknown[], wanted: unknown[]) => boolean,
    ending?: string,
  ): this {
    if (values.length === 0) return this.$judge(nothingSought, values);
    const wanted = values.map((value) => this.$box(value));
    return this.$relate(test(this.$elements(), wanted), relation, wanted, ending);
  }
}

const hasAt = (all: readonly unknown[], start: int, wanted: readonly unknown[]): boolean =>
  start >= 0 &&
  start + wanted.length <= all.length &&
  wanted.every((value, index) => areEqual(all[start + index], value));

function unsatisfied<E>(requirement: Requirement<E>, element: E): string[] {
  const failure = failureOf(requirement, element);
  return failure ? [`${show(element)}\nerror: java.lang.AssertionError: ${failure.getMessage()}`] : [];
}
