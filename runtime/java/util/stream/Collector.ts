import { arrayOf } from "../../../core/arrays.ts";
import { defineClass, defineInterface, JavaInterface } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import { nonNull } from "../../../core/nulls.ts";
import { Enum } from "../../lang/Enum.ts";
import { JavaObject } from "../../lang/Object.ts";
import { Collections } from "../Collections.ts";
import { BiConsumer, type BiConsumerLike } from "../function/BiConsumer.ts";
import { BinaryOperator, type BinaryOperatorLike } from "../function/BinaryOperator.ts";
import { callable } from "../function/callable.ts";
import { JavaFunction, type JavaFunctionLike } from "../function/Function.ts";
import { Supplier, type SupplierLike } from "../function/Supplier.ts";
import { LinkedHashSet } from "../LinkedHashSet.ts";
import type { JavaSet } from "../Set.ts";

export interface Collector<T, A, R> extends JavaObject {
  supplier(): Supplier<A>;
  accumulator(): BiConsumer<A, T>;
  combiner(): BinaryOperator<A>;
  finisher(): JavaFunction<A, R>;
  characteristics(): JavaSet<CollectorCharacteristics>;
}
export abstract class Collector<T, A, R> extends JavaInterface {
  static of<T, R>(
    supplier: SupplierLike<R>,
    accumulator: BiConsumerLike<R, T>,
    combiner: BinaryOperatorLike<R>,
    ...characteristics: CollectorCharacteristics[]
  ): Collector<T, R, R> {
    return new SimpleCollector<T, R, R>(supplier, accumulator, combiner, null, characteristics);
  }

  static of_Supplier_BiConsumer_BinaryOperator_Function_CharacteristicsArray<T, A, R>(
    supplier: SupplierLike<A>,
    accumulator: BiConsumerLike<A, T>,
    combiner: BinaryOperatorLike<A>,
    finisher: JavaFunctionLike<A, R>,
    characteristics: CollectorCharacteristics[],
  ): Collector<T, A, R> {
    return new SimpleCollector(supplier, accumulator, combiner, nonNull(finisher), characteristics);
  }
}
defineInterface(Collector, "java.util.stream.Collector");

export class CollectorCharacteristics extends Enum<CollectorCharacteristics> {
  static readonly CONCURRENT: CollectorCharacteristics = new CollectorCharacteristics("CONCURRENT", 0);
  static readonly UNORDERED: CollectorCharacteristics = new CollectorCharacteristics("UNORDERED", 1);
  static readonly IDENTITY_FINISH: CollectorCharacteristics = new CollectorCharacteristics("IDENTITY_FINISH", 2);

  static values(): CollectorCharacteristics[] {
    return arrayOf(CollectorCharacteristics, [this.CONCURRENT, this.UNORDERED, this.IDENTITY_FINISH]);
  }

  static override valueOf(name: string): CollectorCharacteristics {
    return enumValueOf(CollectorCharacteristics, name);
  }
}
defineClass(CollectorCharacteristics, "java.util.stream.Collector$Characteristics");

export interface SimpleCollector<T, A, R> extends Collector<T, A, R> {}
export class SimpleCollector<T, A, R> extends JavaObject {
  private readonly create: SupplierLike<A>;
  private readonly accumulate: BiConsumerLike<A, T>;
  private readonly combine: BinaryOperatorLike<A>;
  private readonly finish: JavaFunctionLike<A, R> | null;
  readonly $traits: readonly CollectorCharacteristics[];

  /** Without `finish`, the container is the result. */
  constructor(
    create: SupplierLike<A>,
    accumulate: BiConsumerLike<A, T>,
    combine: BinaryOperatorLike<A>,
    finish: JavaFunctionLike<A, R> | null,
    traits: readonly CollectorCharacteristics[] = [],
  ) {
    super();
    this.create = nonNull(create);
    this.accumulate = nonNull(accumulate);
    this.combine = nonNull(combine);
    this.finish = finish;
    this.$traits = finish === null ? [...traits, CollectorCharacteristics.IDENTITY_FINISH] : traits.map(nonNull);
  }

  supplier(): Supplier<A> {
    return Supplier.lambda(this.create);
  }

  accumulator(): BiConsumer<A, T> {
    return BiConsumer.lambda(this.accumulate);
  }

  combiner(): BinaryOperator<A> {
    return BinaryOperator.lambda(this.combine);
  }

  finisher(): JavaFunction<A, R> {
    return JavaFunction.lambda(this.finish ?? ((container: A) => container as unknown as R));
  }

  characteristics(): JavaSet<CollectorCharacteristics> {
    const set = new LinkedHashSet<CollectorCharacteristics>();
    for (const trait of CollectorCharacteristics.values()) if (this.$traits.includes(trait)) set.add(trait);
    return Collections.unmodifiableSet(set);
  }
}
defineClass(SimpleCollector, "java.util.stream.Collectors$CollectorImpl", { implements: [Collector] });

export interface CollectorParts<T, A, R> {
  readonly create: () => A;
  readonly add: (container: A, element: T) => void;
  readonly combine: (left: A, right: A) => A;
  readonly finish: (container: A) => R;
}

export function partsOf<T, A, R>(collector: Collector<T, A, R>): CollectorParts<T, A, R> {
  return {
    create: callable<SupplierLike<A>>(collector.supplier(), "get"),
    add: callable<BiConsumerLike<A, T>>(collector.accumulator(), "accept"),
    combine: (left, right) => collector.combiner().apply(left, right),
    finish: (container) => collector.finisher().apply(container),
  };
}
