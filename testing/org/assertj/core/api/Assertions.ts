import {
  AssertionError,
  Byte,
  Character,
  classOf,
  defineClass,
  Double,
  Exception,
  Float,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  IOException,
  JavaObject,
  NullPointerException,
  RuntimeException,
  Short,
  type BigDecimal,
  type BigInteger,
  type byte,
  type char,
  type CharSequence,
  type Class,
  type Collection,
  type double,
  type DoubleStream,
  type Duration,
  type float,
  type Instant,
  type int,
  type Integer,
  type IntStream,
  type JavaBoolean,
  type JavaDate,
  type JavaFile,
  type JavaIterable,
  type JavaMap,
  type List,
  type LocalDate,
  type LocalDateTime,
  type LocalTime,
  type long,
  type Long,
  type LongStream,
  type Optional,
  type OptionalDouble,
  type OptionalInt,
  type OptionalLong,
  type Path,
  type short,
  type Stream,
  type StringBuffer,
  type StringBuilder,
  type Throwable,
} from "../../../../../runtime/index.ts";
import { ObjectAssert } from "./abstract-assert.ts";
import type { BooleanAssert } from "./boolean-assert.ts";
import { IterableAssert } from "./iterable-assert.ts";
import type { MapAssert } from "./map-assert.ts";
import { NumberAssert } from "./number-assert.ts";
import type { AnyOptional, OptionalAssert } from "./optional-assert.ts";
import type { TextAssert } from "./text-assert.ts";
import { ThrowableAssert } from "./throwable-assert.ts";
import { NotThrownAssert, raised, ThrowableTypeAssert } from "./throwable-type-assert.ts";
import { thrownBy, type ThrowableAssertThrowingCallableLike } from "./throwing-callable.ts";
import { assertFor, type NullAssert } from "./assert-for.ts";
import { formatted, listOf, type Box, type Text } from "./values.ts";
import { AssertJMapEntry } from "../data/MapEntry.ts";
import { Offset } from "../data/Offset.ts";
import { Percentage } from "../data/Percentage.ts";
import { Tuple } from "../groups/Tuple.ts";
import { boxed } from "../../../../support/values.ts";

/** The kind of assertion follows the value, so that one `assertThat` serves nearly every overload. */
export class AssertJAssertions extends JavaObject {
  private constructor() {
    super();
  }

  static assertThat(actual: null): NullAssert;
  static assertThat(actual: boolean | JavaBoolean | null): BooleanAssert;
  static assertThat(actual: int | Integer | null): NumberAssert<Integer>;
  static assertThat(actual: long | Long | null): NumberAssert<Long>;
  static assertThat(actual: string | null): TextAssert;
  static assertThat(actual: Byte | null): NumberAssert<Byte>;
  static assertThat(actual: Short | null): NumberAssert<Short>;
  static assertThat(actual: Float | null): NumberAssert<Float>;
  static assertThat(actual: Double | null): NumberAssert<Double>;
  static assertThat(actual: BigDecimal | null): NumberAssert<BigDecimal>;
  static assertThat(actual: BigInteger | null): NumberAssert<BigInteger>;
  static assertThat(actual: CharSequence | StringBuilder | StringBuffer | null): TextAssert<Text>;
  static assertThat(actual: boolean[] | null): IterableAssert<JavaBoolean, boolean[]>;
  static assertThat(actual: Int8Array | null): IterableAssert<Byte, Int8Array>;
  static assertThat(actual: Int16Array | null): IterableAssert<Short, Int16Array>;
  static assertThat(actual: Uint16Array | null): IterableAssert<Character, Uint16Array>;
  static assertThat(actual: Int32Array | null): IterableAssert<Integer, Int32Array>;
  static assertThat(actual: BigInt64Array | null): IterableAssert<Long, BigInt64Array>;
  static assertThat(actual: Float32Array | null): IterableAssert<Float, Float32Array>;
  static assertThat(actual: Float64Array | null): IterableAssert<Double, Float64Array>;
  static assertThat<E>(actual: E[] | null): IterableAssert<E, E[]>;
  static assertThat<E>(actual: E[][] | null): IterableAssert<E[], E[][]>;
  static assertThat(
    actual:
      | boolean[][]
      | Int8Array[]
      | Int16Array[]
      | Uint16Array[]
      | Int32Array[]
      | BigInt64Array[]
      | Float32Array[]
      | Float64Array[]
      | null,
  ): IterableAssert<unknown, unknown>;
  static assertThat<K, V>(actual: JavaMap<K, V> | null): MapAssert<K, V>;
  static assertThat<E>(actual: List<E> | null): IterableAssert<E>;
  static assertThat<E>(actual: Collection<E> | null): IterableAssert<E, Collection<E>>;
  static assertThat<E>(actual: JavaIterable<E> | null): IterableAssert<E, JavaIterable<E>>;
  static assertThat<V>(actual: Optional<V> | null): OptionalAssert<V>;
  static assertThat(
    actual: OptionalInt | OptionalLong | OptionalDouble | null,
  ): OptionalAssert<never, AnyOptional<never>>;
  static assertThat<T extends Throwable>(actual: T | null): ThrowableAssert<T>;
  static assertThat<T>(actual: T | null): ObjectAssert<T>;
  static assertThat(
    actual:
      | Character
      | Class<unknown>
      | JavaFile
      | Path
      | JavaDate
      | Instant
      | Duration
      | LocalDate
      | LocalTime
      | LocalDateTime
      | null,
  ): ObjectAssert<unknown>;
  static assertThat(actual: unknown): unknown {
    return assertFor(boxed(actual));
  }

  static assertThat_byte(actual: byte): NumberAssert<Byte> {
    return new NumberAssert(Byte.valueOf(actual));
  }

  static assertThat_short(actual: short): NumberAssert<Short> {
    return new NumberAssert(Short.valueOf(actual));
  }

  static assertThat_char(actual: char): ObjectAssert<Character> {
    return new ObjectAssert(Character.valueOf(actual));
  }

  static assertThat_float(actual: float): NumberAssert<Float> {
    return new NumberAssert(Float.valueOf(actual), true);
  }

  static assertThat_double(actual: double): NumberAssert<Double> {
    return new NumberAssert(Double.valueOf(actual), true);
  }

  static assertThat_Stream<E>(actual: Stream<E>): IterableAssert<E> {
    return new IterableAssert(listOf([...actual]));
  }

  static assertThat_IntStream(actual: IntStream): IterableAssert<Integer> {
    return AssertJAssertions.assertThat_Stream(actual.boxed());
  }

  static assertThat_LongStream(actual: LongStream): IterableAssert<Long> {
    return AssertJAssertions.assertThat_Stream(actual.boxed());
  }

  static assertThat_DoubleStream(actual: DoubleStream): IterableAssert<Double> {
    return AssertJAssertions.assertThat_Stream(actual.boxed());
  }

  static assertThatObject<T>(actual: T | null): ObjectAssert<T> {
    return new ObjectAssert(actual as T);
  }

  static assertThatCode(code: ThrowableAssertThrowingCallableLike): ThrowableAssert {
    return new ThrowableAssert(thrownBy(code)!);
  }

  static assertThatThrownBy(
    code: ThrowableAssertThrowingCallableLike,
    description: string = "",
    ...args: unknown[]
  ): ThrowableAssert {
    return raised(AssertJAssertions.assertThatCode(code).as(description, ...args));
  }

  static assertThatNoException(): NotThrownAssert {
    return new NotThrownAssert(null);
  }

  static assertThatExceptionOfType<T extends Throwable>(type: Class<T>): ThrowableTypeAssert<T> {
    return new ThrowableTypeAssert(type);
  }

  static assertThatException(): ThrowableTypeAssert<Exception> {
    return new ThrowableTypeAssert(classOf(Exception));
  }

  static assertThatRuntimeException(): ThrowableTypeAssert<RuntimeException> {
    return new ThrowableTypeAssert(classOf(RuntimeException));
  }

  static assertThatIllegalArgumentException(): ThrowableTypeAssert<IllegalArgumentException> {
    return new ThrowableTypeAssert(classOf(IllegalArgumentException));
  }

  static assertThatIllegalStateException(): ThrowableTypeAssert<IllegalStateException> {
    return new ThrowableTypeAssert(classOf(IllegalStateException));
  }

  static assertThatIndexOutOfBoundsException(): ThrowableTypeAssert<IndexOutOfBoundsException> {
    return new ThrowableTypeAssert(classOf(IndexOutOfBoundsException));
  }

  static assertThatNullPointerException(): ThrowableTypeAssert<NullPointerException> {
    return new ThrowableTypeAssert(classOf(NullPointerException));
  }

  static assertThatIOException(): ThrowableTypeAssert<IOException> {
    return new ThrowableTypeAssert(classOf(IOException));
  }

  static catchThrowable(code: ThrowableAssertThrowingCallableLike): Throwable | null {
    return thrownBy(code);
  }

  static catchThrowableOfType<T extends Throwable>(
    type: Class<T>,
    code: ThrowableAssertThrowingCallableLike,
  ): T | null {
    const thrown = thrownBy(code) as T | null;
    return thrown && new ThrowableAssert(thrown).isInstanceOf(type).$actual;
  }

  static catchThrowableOfType_ThrowingCallable_Class<T extends Throwable>(
    code: ThrowableAssertThrowingCallableLike,
    type: Class<T>,
  ): T | null {
    return AssertJAssertions.catchThrowableOfType(type, code);
  }

  static catchException(code: ThrowableAssertThrowingCallableLike): Exception | null {
    return AssertJAssertions.catchThrowableOfType(classOf(Exception), code);
  }

  static fail<T>(text: string = "", ...args: unknown[]): T {
    throw new AssertionError(formatted(text, args));
  }

  static fail_String_Throwable<T>(text: string, cause: Throwable | null): T {
    throw new AssertionError(text, cause);
  }

  static tuple(...values: unknown[]): Tuple {
    return new Tuple(...values);
  }

  static entry<K, V>(key: K, value: V): AssertJMapEntry<K, V> {
    return AssertJMapEntry.entry(key, value);
  }

  static within(value: Box | BigDecimal | BigInteger): Offset<never> {
    return Offset.offset(value as never);
  }

  static offset(value: Float | Double): Offset<never> {
    return Offset.offset(value as never);
  }

  static withPrecision(value: Float | Double): Offset<never> {
    return Offset.offset(value as never);
  }

  static byLessThan(value: Box | BigDecimal | BigInteger): Offset<never> {
    return Offset.strictOffset(value as never);
  }

  static withinPercentage(value: Integer | Long | Double): Percentage {
    return Percentage.withPercentage(value.doubleValue());
  }
}
defineClass(AssertJAssertions, "org.assertj.core.api.Assertions");
