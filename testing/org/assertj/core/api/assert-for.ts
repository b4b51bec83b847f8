import { isArray } from "../../../../../runtime/core/type-info.ts";
import {
  CharSequence,
  isInstance,
  JavaBoolean,
  JavaIterable,
  JavaMap,
  JavaNumber,
  Optional,
  Throwable,
  OptionalDouble,
  OptionalInt,
  OptionalLong,
} from "../../../../../runtime/index.ts";
import { ObjectAssert } from "./abstract-assert.ts";
import { BooleanAssert } from "./boolean-assert.ts";
import { IterableAssert } from "./iterable-assert.ts";
import { MapAssert } from "./map-assert.ts";
import { NumberAssert } from "./number-assert.ts";
import { OptionalAssert } from "./optional-assert.ts";
import { TextAssert } from "./text-assert.ts";
import { ThrowableAssert } from "./throwable-assert.ts";
import type { Text } from "./values.ts";

/** What TypeScript takes a value for once it has seen that it is null. */
export type NullAssert = TextAssert &
  BooleanAssert &
  NumberAssert &
  IterableAssert<never> &
  MapAssert<never, never> &
  OptionalAssert<never> &
  ThrowableAssert;

export function assertFor(actual: unknown): unknown {
  if (actual === null) return nullAssert();
  if (actual instanceof JavaBoolean) return new BooleanAssert(actual);
  if (actual instanceof JavaNumber) return new NumberAssert(actual);
  if (actual instanceof Throwable) return new ThrowableAssert(actual);
  if (isInstance(actual, CharSequence)) return new TextAssert<Text>(actual);
  if (isInstance(actual, JavaMap)) return new MapAssert(actual);
  if (isArray(actual) || isInstance(actual, JavaIterable)) return new IterableAssert(actual);
  if ([Optional, OptionalInt, OptionalLong, OptionalDouble].some((type) => actual instanceof type))
    return new OptionalAssert(actual as Optional<unknown>);
  return new ObjectAssert(actual);
}

ObjectAssert.$forList = (list) => new IterableAssert(list);

/** Null does not show its type, so it takes the methods of every kind. Each of them checks for null first. */
function nullAssert(): unknown {
  const kinds: readonly { prototype: object }[] = [
    TextAssert,
    BooleanAssert,
    NumberAssert,
    IterableAssert,
    MapAssert,
    OptionalAssert,
    ThrowableAssert,
  ];
  return new Proxy(new ObjectAssert(null), {
    get: (own, name): unknown =>
      Reflect.get([own, ...kinds.map(({ prototype }) => prototype)].find((each) => name in each) ?? own, name),
  });
}
