import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { Serializable } from "../io/Serializable.ts";
import type { Class } from "../lang/Class.ts";
import { ClassCastException } from "../lang/ClassCastException.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { AbstractSet } from "./AbstractSet.ts";
import type { Collection } from "./Collection.ts";
import { declaringClassOf, EnumUniverse } from "./enum-universe.ts";
import type { JavaIterator } from "./Iterator.ts";
import { FixedIterator } from "./iterators.ts";
import { compareNaturally } from "./ordering.ts";

export abstract class EnumSet<E> extends AbstractSet<E> {
  private readonly $universe: EnumUniverse<E>;
  /** By ordinal. */
  private $members: boolean[];
  private $size: int = 0;

  protected constructor(universe: EnumUniverse<E>) {
    super();
    this.$universe = universe;
    this.$members = universe.constants.map(() => false);
  }

  static noneOf<E>(elementType: Class<E>): EnumSet<E> {
    const universe = EnumUniverse.of(elementType);
    if (universe === null) throw new ClassCastException(`${elementType.toString()} not an enum`);
    return RegularEnumSet.empty(universe);
  }

  static allOf<E>(elementType: Class<E>): EnumSet<E> {
    return EnumSet.complementOf(EnumSet.noneOf(elementType));
  }

  static copyOf<E>(source: EnumSet<E> | Collection<E>): EnumSet<E> {
    if (source instanceof EnumSet) return source.clone();
    if (source.isEmpty()) throw new IllegalArgumentException("Collection is empty");
    const [first, ...rest] = source;
    return EnumSet.of_Enum_EnumArray(first, rest);
  }

  static complementOf<E>(source: EnumSet<E>): EnumSet<E> {
    const set = source.clone();
    set.$members = set.$members.map((isMember) => !isMember);
    set.$size = set.$members.length - set.$size;
    return set;
  }

  static of<E>(first: E, ...rest: E[]): EnumSet<E> {
    return EnumSet.of_Enum_EnumArray(first, rest);
  }

  static of_Enum_EnumArray<E>(first: E, rest: E[]): EnumSet<E> {
    const set = EnumSet.noneOf(declaringClassOf(first));
    set.add(first);
    for (const element of nonNull(rest)) set.add(element);
    return set;
  }

  static range<E>(from: E, to: E): EnumSet<E> {
    if (compareNaturally(from, to) > 0) throw new IllegalArgumentException(`${stringOf(from)} > ${stringOf(to)}`);
    const set = EnumSet.noneOf(declaringClassOf(from));
    for (let i = set.$universe.indexOf(from); i <= set.$universe.indexOf(to); i++) set.$mark(i, true);
    return set;
  }

  size(): int {
    return this.$size;
  }

  override contains(element: unknown): boolean {
    const index = this.$universe.indexOf(element);
    return index >= 0 && this.$members[index];
  }

  override add(element: E): boolean {
    return this.$mark(this.$universe.require(element), true);
  }

  override addAll(other: Collection<E>): boolean {
    if (other instanceof EnumSet && other.$universe !== this.$universe && !other.isEmpty()) {
      throw new ClassCastException(`${other.$universe.type.toString()} != ${this.$universe.type.toString()}`);
    }
    return super.addAll(other);
  }

  override remove(element: unknown): boolean {
    const index = this.$universe.indexOf(element);
    return index >= 0 && this.$mark(index, false);
  }

  override clear(): void {
    this.$members.fill(false);
    this.$size = 0;
  }

  iterator(): JavaIterator<E> {
    return new SnapshotIterator(
      this.$universe.constants.filter((_, i) => this.$members[i]),
      (element) => this.remove(element),
    );
  }

  clone(): EnumSet<E> {
    const copy = cloneObject(this) as EnumSet<E>;
    copy.$members = this.$members.slice();
    return copy;
  }

  private $mark(index: int, isMember: boolean): boolean {
    if (this.$members[index] === isMember) return false;
    this.$members[index] = isMember;
    this.$size += isMember ? 1 : -1;
    return true;
  }
}
defineClass(EnumSet, "java.util.EnumSet", { implements: [Cloneable, Serializable] });

class RegularEnumSet<E> extends EnumSet<E> {
  static empty<E>(universe: EnumUniverse<E>): EnumSet<E> {
    return new RegularEnumSet(universe);
  }
}
defineClass(RegularEnumSet, "java.util.RegularEnumSet");

class SnapshotIterator<E> extends FixedIterator<E> {
  private readonly discard: (element: E) => unknown;
  private current: E | null = null;

  constructor(elements: readonly E[], discard: (element: E) => unknown) {
    super(elements);
    this.discard = discard;
  }

  override next(): E {
    return (this.current = super.next());
  }

  override remove(): void {
    if (this.current === null) throw new IllegalStateException();
    this.discard(this.current);
    this.current = null;
  }
}
defineClass(SnapshotIterator, "java.util.RegularEnumSet$EnumSetIterator");
