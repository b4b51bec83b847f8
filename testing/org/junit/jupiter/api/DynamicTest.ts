import {
  defineClass,
  isInstance,
  JavaFunction,
  Spliterator,
  Spliterators,
  Stream,
  StreamSupport,
} from "../../../../../runtime/index.ts";
import type { JavaFunctionLike, JavaIterator, URI } from "../../../../../runtime/index.ts";
import { notNull } from "../../platform/commons/preconditions.ts";
import { DynamicNode } from "./DynamicNode.ts";
import { Executable, type ExecutableLike } from "./function/Executable.ts";
import { ThrowingConsumer, type ThrowingConsumerLike } from "./function/ThrowingConsumer.ts";
import type { Named } from "./Named.ts";

type Inputs<T> = JavaIterator<T> | Stream<T>;

export class DynamicTest extends DynamicNode {
  readonly #executable: Executable;

  private constructor(displayName: string, source: URI | null, executable: ExecutableLike) {
    super(displayName, source);
    this.#executable = Executable.lambda(notNull(executable, "executable"));
  }

  static dynamicTest(displayName: string, executable: ExecutableLike): DynamicTest;
  static dynamicTest(displayName: string, source: URI | null, executable: ExecutableLike): DynamicTest;
  static dynamicTest(displayName: string, ...rest: [ExecutableLike] | [URI | null, ExecutableLike]): DynamicTest {
    return rest.length === 1 ? new DynamicTest(displayName, null, ...rest) : new DynamicTest(displayName, ...rest);
  }

  static stream<T>(inputs: Inputs<Named<T>>, test: ThrowingConsumerLike<T>): Stream<DynamicTest>;
  static stream<T>(
    inputs: Inputs<T>,
    nameOf: JavaFunctionLike<T, string>,
    test: ThrowingConsumerLike<T>,
  ): Stream<DynamicTest>;
  static stream<T>(
    inputs: Inputs<unknown>,
    ...rest: [ThrowingConsumerLike<T>] | [JavaFunctionLike<T, string>, ThrowingConsumerLike<T>]
  ): Stream<DynamicTest> {
    const test = ThrowingConsumer.lambda(notNull(rest.length === 1 ? rest[0] : rest[1], "testExecutor"));
    const nameOf = rest.length === 1 ? undefined : JavaFunction.lambda(notNull(rest[0], "displayNameGenerator"));
    return streamOf(inputs).map((input) => {
      const value = nameOf ? (input as T) : (input as Named<T>).getPayload();
      const name = nameOf ? nameOf.apply(value) : (input as Named<T>).getName();
      return new DynamicTest(name, null, () => test.accept(value));
    });
  }

  getExecutable(): Executable {
    return this.#executable;
  }
}
defineClass(DynamicTest, "org.junit.jupiter.api.DynamicTest");

function streamOf(inputs: Inputs<unknown>): Stream<unknown> {
  if (isInstance(inputs, Stream)) return inputs;
  const iterator = notNull(inputs, "inputGenerator");
  return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator, Spliterator.ORDERED), false);
}
