// What each kind of stage does with the outcome that fires it.
import { catchOnly } from "../../../core/caught.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { Runnable, type RunnableLike } from "../../lang/Runnable.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { BiConsumer, type BiConsumerLike } from "../function/BiConsumer.ts";
import { BiFunction, type BiFunctionLike } from "../function/BiFunction.ts";
import { Consumer, type ConsumerLike } from "../function/Consumer.ts";
import { JavaFunction, type JavaFunctionLike } from "../function/Function.ts";
import { type Completion, failed, type Outcome, relayed, type StageAction, success } from "./completions.ts";
import type { CompletionStage } from "./CompletionStage.ts";

type Pair<T, U> = [T, U];

const hasFailed = ({ failure }: Outcome): boolean => failure !== null;

function onSuccess<T>(call: (value: T) => Steps<unknown>, keepsResult: boolean): StageAction {
  return {
    bypassesExecutor: hasFailed,
    *run(input) {
      if (input.failure) return relayed(input);
      const result = yield* call(input.value as T);
      return success(keepsResult ? result : null);
    },
  };
}

export function applying<T, U>(fn: JavaFunctionLike<T, U>): StageAction {
  const target = JavaFunction.lambda(nonNull(fn));
  return onSuccess((value: T) => invoke(target, "apply", value), true);
}

export function accepting<T>(action: ConsumerLike<T>): StageAction {
  const target = Consumer.lambda(nonNull(action));
  return onSuccess((value: T) => invoke(target, "accept", value), false);
}

export function performing(action: RunnableLike): StageAction {
  const target = Runnable.lambda(nonNull(action));
  return onSuccess(() => invoke(target, "run"), false);
}

export function combining<T, U, V>(fn: BiFunctionLike<T, U, V>): StageAction {
  const target = BiFunction.lambda(nonNull(fn));
  return onSuccess((pair: Pair<T, U>) => invoke(target, "apply", ...pair), true);
}

export function acceptingBoth<T, U>(action: BiConsumerLike<T, U>): StageAction {
  const target = BiConsumer.lambda(nonNull(action));
  return onSuccess((pair: Pair<T, U>) => invoke(target, "accept", ...pair), false);
}

export function composing<T, U>(fn: JavaFunctionLike<T, CompletionStage<U>>): StageAction {
  const target = JavaFunction.lambda(nonNull(fn));
  return {
    bypassesExecutor: hasFailed,
    *run(input) {
      return input.failure ? relayed(input) : completionOf(yield* invoke(target, "apply", input.value as T));
    },
  };
}

export function handling<T, U>(fn: BiFunctionLike<T, Throwable, U>): StageAction {
  const target = BiFunction.lambda(nonNull(fn));
  return {
    *run({ value, failure }) {
      return success(yield* invoke(target, "apply", value as T, failure!));
    },
  };
}

export function observing<T>(action: BiConsumerLike<T, Throwable>): StageAction {
  const target = BiConsumer.lambda(nonNull(action));
  return {
    *run(input) {
      try {
        yield* invoke(target, "accept", input.value as T, input.failure!);
      } catch (thrown) {
        const second = catchOnly(thrown, Throwable);
        if (!input.failure) return relayed(failed(second));
        if (second !== input.failure) input.failure.addSuppressed(second);
      }
      return relayed(input);
    },
  };
}

export function recovering<T>(fn: JavaFunctionLike<Throwable, T>): StageAction {
  const target = JavaFunction.lambda(nonNull(fn));
  return {
    *run(input) {
      return input.failure ? success(yield* invoke(target, "apply", input.failure)) : input;
    },
  };
}

export function recoveringWith<T>(fn: JavaFunctionLike<Throwable, CompletionStage<T>>): StageAction {
  const target = JavaFunction.lambda(nonNull(fn));
  return {
    bypassesExecutor: (input) => !hasFailed(input),
    *run(input) {
      return input.failure ? completionOf(yield* invoke(target, "apply", input.failure)) : input;
    },
  };
}

export const DISCARD: StageAction = {
  *run(input) {
    return input.failure ? relayed(input) : success(null);
  },
};

export const completionOf = <T>(stage: CompletionStage<T>): Completion<T> =>
  nonNull(nonNull(stage).toCompletableFuture()).$completion;
