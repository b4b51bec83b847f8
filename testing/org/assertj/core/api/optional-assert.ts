import {
  Consumer,
  IllegalArgumentException,
  OptionalDouble,
  type ConsumerLike,
  type JavaFunctionLike,
  type Optional,
  type OptionalInt,
  type OptionalLong,
} from "../../../../../runtime/index.ts";
import { AbstractAssert, ObjectAssert } from "./abstract-assert.ts";
import { areEqual, type Value } from "./values.ts";
import { show } from "../representation.ts";
import { boxedAs } from "../../../../support/elements.ts";

export type AnyOptional<V> = Optional<V> | OptionalInt | OptionalLong | OptionalDouble;

export class OptionalAssert<V, T extends AnyOptional<V> = Optional<V>> extends AbstractAssert<T> {
  isPresent(): this {
    return this.$check(
      this.$present().isPresent(),
      () => `\nExpecting ${this.$kind()} to contain a value but it was empty.`,
    );
  }

  isNotEmpty(): this {
    return this.isPresent();
  }

  isEmpty(): this {
    return this.$check(
      this.$present().isEmpty(),
      () => `\nExpecting an empty ${this.$kind()} but was containing value: ${show(this.$value())}`,
    );
  }

  isNotPresent(): this {
    return this.isEmpty();
  }

  contains(expected: Value): this {
    const optional = this.$present();
    if (expected === null) throw new IllegalArgumentException("The expected value should not be <null>.");
    this.$check(
      optional.isPresent(),
      () => `\nExpecting Optional to contain:\n  ${show(this.$box(expected))}\nbut was empty.`,
    );
    return this.$relate(areEqual(this.$value(), this.$box(expected)), "to contain", expected, "\nbut did not.");
  }

  hasValue(expected: Value): this {
    return this.contains(expected);
  }

  hasValueSatisfying(requirement: ConsumerLike<V>): this {
    Consumer.lambda(requirement).accept(this.isPresent().$value());
    return this;
  }

  get(): ObjectAssert<V> {
    return this.$passOn(new ObjectAssert(this.isPresent().$value()));
  }

  map<R>(mapper: JavaFunctionLike<V, R | null>): OptionalAssert<R> {
    return this.$passOn(new OptionalAssert<R>((this.$present() as unknown as Optional<V>).map<R>(mapper)));
  }

  $kind(): string {
    return this.$actual.getClass().getSimpleName();
  }

  $value(): V {
    return this.$box(this.$actual.orElseThrow()) as V;
  }

  override $box(value: unknown): unknown {
    return boxedAs(value, this.$actual instanceof OptionalDouble ? "double" : "");
  }
}
