import { expect, onTestFinished, test } from "vitest";
import { captureOutput, caught, runMain, System } from "../../runtime/index.ts";

// As SpiderMonkey 102 and the JavaScriptCore of WebKitGTK word them.
test.each([
  ["TypeError", `can't access property "x", n is null`, "NullPointerException"],
  ["TypeError", "can't access property Symbol.iterator, o.a is null", "NullPointerException"],
  ["TypeError", "n is null", "NullPointerException"],
  ["TypeError", "null is not an object (evaluating 'n.x')", "NullPointerException"],
  ["TypeError", "Spread syntax requires ...iterable not be null or undefined", "NullPointerException"],
  ["TypeError", `can't access property "x", u is undefined`, "TypeError"],
  ["TypeError", "undefined is not an object (evaluating 'u.x')", "TypeError"],
  ["InternalError", "too much recursion", "StackOverflowError"],
  ["RangeError", "Maximum call stack size exceeded.", "StackOverflowError"],
  ["RangeError", "BigInt division by zero", "ArithmeticException"],
  ["RangeError", "0 is an invalid divisor value.", "ArithmeticException"],
  ["RangeError", "invalid array length", "NegativeArraySizeException"],
  ["RangeError", "length cannot be negative", "NegativeArraySizeException"],
  ["InternalError", "allocation size overflow", "OutOfMemoryError"],
  ["RangeError", "Out of memory", "OutOfMemoryError"],
])("%s: %s is caught as %s", (name, message, expected) => {
  expect(caught(Object.assign(new Error(message), { name })).name.replace("java.lang.", "")).toBe(expected);
});

test("captured output comes in order, with split characters whole, until it is released", () => {
  const [outer, inner] = [[], []];
  onTestFinished(captureOutput((text) => outer.push(text)));
  const release = captureOutput((text, stream) => inner.push(`${stream} ${text}`));
  runMain(() => {
    System.out.print("a");
    System.err.print("b");
    for (const byte of new TextEncoder().encode("é")) System.out.write_int(byte);
  }, []);
  release();
  System.out.print("later");
  expect([inner, outer]).toEqual([["out a", "err b", "out é"], ["later"]]);
});
