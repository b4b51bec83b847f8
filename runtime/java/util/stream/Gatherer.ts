import { defineClass, defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import { JavaObject } from "../../lang/Object.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import type { Void } from "../../lang/Void.ts";
import { BiConsumer, type BiConsumerLike } from "../function/BiConsumer.ts";
import { BinaryOperator, type BinaryOperatorLike } from "../function/BinaryOperator.ts";
import { Supplier, type SupplierLike } from "../function/Supplier.ts";
import { Objects } from "../Objects.ts";
import { RESHAPED } from "./operations.ts";
import type { Operation, Sink } from "./pipeline.ts";

type Finisher<A, R> = BiConsumerLike<A, GathererDownstream<R>>;

let defaultInitializer: Supplier<unknown> | undefined;
let defaultCombiner: BinaryOperator<unknown> | undefined;
let defaultFinisher: BiConsumer<unknown, GathererDownstream<unknown>> | undefined;

export interface Gatherer<T, A, R> extends JavaObject {
  integrator(): GathererIntegrator<A, T, R>;
}
export abstract class Gatherer<T, A, R> extends JavaInterface {
  static lambda<T, A, R>(integrator: Gatherer<T, A, R> | (() => GathererIntegrator<A, T, R>)): Gatherer<T, A, R> {
    return typeof integrator === "function"
      ? lambda<Gatherer<T, A, R>>(Gatherer, "integrator", integrator)
      : integrator;
  }

  static defaultInitializer<A>(): Supplier<A> {
    return (defaultInitializer ??= Supplier.lambda(() => null)) as Supplier<A>;
  }

  static defaultCombiner<A>(): BinaryOperator<A> {
    return (defaultCombiner ??= BinaryOperator.lambda<unknown>(() => {
      throw new UnsupportedOperationException("This combiner cannot be used!");
    })) as BinaryOperator<A>;
  }

  static defaultFinisher<A, R>(): BiConsumer<A, GathererDownstream<R>> {
    return (defaultFinisher ??= BiConsumer.lambda(() => {})) as BiConsumer<A, GathererDownstream<R>>;
  }

  static ofSequential<T, R>(integrator: GathererIntegratorLike<Void, T, R>): Gatherer<T, Void, R> {
    return Gatherer.ofSequential_Integrator_BiConsumer(integrator, Gatherer.defaultFinisher());
  }

  static ofSequential_Integrator_BiConsumer<T, R>(
    integrator: GathererIntegratorLike<Void, T, R>,
    finisher: BiConsumerLike<Void, GathererDownstream<R>>,
  ): Gatherer<T, Void, R> {
    return new SimpleGatherer(Gatherer.defaultInitializer(), integrator, Gatherer.defaultCombiner<Void>(), finisher);
  }

  static ofSequential_Supplier_Integrator<T, A, R>(
    initializer: SupplierLike<A>,
    integrator: GathererIntegratorLike<A, T, R>,
  ): Gatherer<T, A, R> {
    return new SimpleGatherer(initializer, integrator, Gatherer.defaultCombiner<A>(), Gatherer.defaultFinisher());
  }

  static ofSequential_Supplier_Integrator_BiConsumer<T, A, R>(
    initializer: SupplierLike<A>,
    integrator: GathererIntegratorLike<A, T, R>,
    finisher: BiConsumerLike<A, GathererDownstream<R>>,
  ): Gatherer<T, A, R> {
    return new SimpleGatherer(initializer, integrator, Gatherer.defaultCombiner<A>(), finisher);
  }

  static of<T, R>(
    integrator: GathererIntegratorLike<Void, T, R>,
    finisher: BiConsumerLike<Void, GathererDownstream<R>> = Gatherer.defaultFinisher(),
  ): Gatherer<T, Void, R> {
    return new SimpleGatherer<T, Void, R>(Gatherer.defaultInitializer(), integrator, (state) => state, finisher);
  }

  static of_Supplier_Integrator_BinaryOperator_BiConsumer<T, A, R>(
    initializer: SupplierLike<A>,
    integrator: GathererIntegratorLike<A, T, R>,
    combiner: BinaryOperatorLike<A>,
    finisher: BiConsumerLike<A, GathererDownstream<R>>,
  ): Gatherer<T, A, R> {
    return new SimpleGatherer(initializer, integrator, combiner, finisher);
  }

  initializer(): Supplier<A> {
    return Gatherer.defaultInitializer();
  }

  combiner(): BinaryOperator<A> {
    return Gatherer.defaultCombiner();
  }

  finisher(): BiConsumer<A, GathererDownstream<R>> {
    return Gatherer.defaultFinisher();
  }

  andThen<RR>(that: Gatherer<R, unknown, RR>): Gatherer<T, unknown, RR> {
    return composed(this, nonNull(that));
  }

  /** The stage of `Stream.gather`, which is here so that streams need not import gatherers. */
  $operation(): Operation<T, R> {
    const integrator = this.integrator();
    return {
      clears: RESHAPED,
      gatherer: this as unknown as Gatherer<unknown, unknown, unknown>,
      shortCircuits: !(integrator instanceof GathererIntegratorGreedy),
      connect: (sink) => gatheringSink(this, integrator, sink),
    };
  }
}
defineInterface(Gatherer, "java.util.stream.Gatherer");

export interface GathererDownstream<T> extends JavaObject {
  push(element: T): boolean;
}
export abstract class GathererDownstream<T> extends JavaInterface {
  static lambda<T>(push: GathererDownstream<T> | ((element: T) => boolean)): GathererDownstream<T> {
    return typeof push === "function" ? lambda<GathererDownstream<T>>(GathererDownstream, "push", push) : push;
  }

  isRejecting(): boolean {
    return false;
  }
}
defineInterface(GathererDownstream, "java.util.stream.Gatherer$Downstream");

export type GathererIntegratorLike<A, T, R> =
  GathererIntegrator<A, T, R> | ((state: A, element: T, downstream: GathererDownstream<R>) => boolean);

export interface GathererIntegrator<A, T, R> extends JavaObject {
  integrate(state: A, element: T, downstream: GathererDownstream<R>): boolean;
}
export abstract class GathererIntegrator<A, T, R> extends JavaInterface {
  static lambda<A, T, R>(integrate: GathererIntegratorLike<A, T, R>): GathererIntegrator<A, T, R> {
    return typeof integrate === "function" ? lambda(GathererIntegrator, "integrate", integrate) : integrate;
  }

  static of<A, T, R>(integrator: GathererIntegratorLike<A, T, R>): GathererIntegrator<A, T, R> {
    return GathererIntegrator.lambda(integrator);
  }

  static ofGreedy<A, T, R>(greedy: GathererIntegratorGreedyLike<A, T, R>): GathererIntegratorGreedy<A, T, R> {
    return GathererIntegratorGreedy.lambda(greedy);
  }
}
defineInterface(GathererIntegrator, "java.util.stream.Gatherer$Integrator");

export type GathererIntegratorGreedyLike<A, T, R> =
  GathererIntegratorGreedy<A, T, R> | ((state: A, element: T, downstream: GathererDownstream<R>) => boolean);

export interface GathererIntegratorGreedy<A, T, R> extends GathererIntegrator<A, T, R> {}
export abstract class GathererIntegratorGreedy<A, T, R> extends JavaInterface {
  static lambda<A, T, R>(integrate: GathererIntegratorGreedyLike<A, T, R>): GathererIntegratorGreedy<A, T, R> {
    return typeof integrate === "function" ? lambda(GathererIntegratorGreedy, "integrate", integrate) : integrate;
  }
}
defineInterface(GathererIntegratorGreedy, "java.util.stream.Gatherer$Integrator$Greedy", {
  extends: [GathererIntegrator],
});

interface SimpleGatherer<T, A, R> extends Gatherer<T, A, R> {}
class SimpleGatherer<T, A, R> extends JavaObject {
  private readonly initialize: Supplier<A>;
  private readonly integrate: GathererIntegrator<A, T, R>;
  private readonly combine: BinaryOperator<A>;
  private readonly finish: BiConsumer<A, GathererDownstream<R>>;

  constructor(
    initialize: SupplierLike<A>,
    integrate: GathererIntegratorLike<A, T, R>,
    combine: BinaryOperatorLike<A>,
    finish: Finisher<A, R>,
  ) {
    super();
    this.initialize = Supplier.lambda(Objects.requireNonNull(initialize, "initializer"));
    this.integrate = GathererIntegrator.lambda(Objects.requireNonNull(integrate, "integrator"));
    this.combine = BinaryOperator.lambda(Objects.requireNonNull(combine, "combiner"));
    this.finish = BiConsumer.lambda(Objects.requireNonNull(finish, "finisher"));
  }

  initializer(): Supplier<A> {
    return this.initialize;
  }

  integrator(): GathererIntegrator<A, T, R> {
    return this.integrate;
  }

  combiner(): BinaryOperator<A> {
    return this.combine;
  }

  finisher(): BiConsumer<A, GathererDownstream<R>> {
    return this.finish;
  }
}
defineClass(SimpleGatherer, "java.util.stream.Gatherers$GathererImpl", { implements: [Gatherer] });

interface SinkDownstream<R> extends GathererDownstream<R> {}
class SinkDownstream<R> extends JavaObject {
  private readonly sink: Sink<R>;
  private isClosed = false;

  constructor(sink: Sink<R>) {
    super();
    this.sink = sink;
  }

  push(element: R): boolean {
    if (!this.isClosed) this.sink.accept(element);
    return !this.isDone();
  }

  isRejecting(): boolean {
    return this.isClosed;
  }

  isDone(): boolean {
    return (this.isClosed ||= this.sink.isDone());
  }
}
defineClass(SinkDownstream, "java.util.stream.GathererOp$GatherSink", { implements: [GathererDownstream] });

function gatheringSink<T, A, R>(
  gatherer: Gatherer<T, A, R>,
  integrator: GathererIntegrator<A, T, R>,
  sink: Sink<R>,
): Sink<T> {
  const state = gatherer.initializer().get();
  const downstream = new SinkDownstream(sink);
  let wantsMore = true;
  return {
    accept(element) {
      if (!integrator.integrate(state, element, downstream)) wantsMore = false;
    },
    isDone: () => !wantsMore || downstream.isDone(),
    end() {
      gatherer.finisher().accept(state, downstream);
      sink.end();
    },
  };
}

interface ComposedState<A, B> {
  readonly first: A;
  readonly second: B;
  secondWantsMore: boolean;
}

function composed<T, A, M, B, R>(first: Gatherer<T, A, M>, second: Gatherer<M, B, R>): Gatherer<T, unknown, R> {
  type State = ComposedState<A, B>;
  const [head, tail] = [first.integrator(), second.integrator()];
  const [isHeadGreedy, isTailGreedy] = [head, tail].map((each) => each instanceof GathererIntegratorGreedy);
  const stateOf = (a: A, b: B): State => ({ first: a, second: b, secondWantsMore: true });
  const middle = (state: State, downstream: GathererDownstream<R>): GathererDownstream<M> =>
    GathererDownstream.lambda((element: M) => {
      if (!state.secondWantsMore) return false;
      return (state.secondWantsMore = tail.integrate(state.second, element, downstream) || isTailGreedy);
    });
  const integrate = (state: State, element: T, downstream: GathererDownstream<R>): boolean => {
    const wantsMore = head.integrate(state.first, element, middle(state, downstream));
    return wantsMore && state.secondWantsMore;
  };
  const isSequential = first.combiner() === defaultCombiner || second.combiner() === defaultCombiner;
  return new SimpleGatherer<T, State, R>(
    () => stateOf(first.initializer().get(), second.initializer().get()),
    isHeadGreedy && isTailGreedy ? GathererIntegrator.ofGreedy(integrate) : integrate,
    isSequential
      ? Gatherer.defaultCombiner<State>()
      : (a, b) => stateOf(first.combiner().apply(a.first, b.first), second.combiner().apply(a.second, b.second)),
    (state, downstream) => {
      first.finisher().accept(state.first, middle(state, downstream));
      second.finisher().accept(state.second, downstream);
    },
  );
}
