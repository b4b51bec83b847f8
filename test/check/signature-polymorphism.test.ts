import { expect, test } from "vitest";
import { LONG, VOID } from "../../src/check/types.ts";
import { codes, declaration, program, statements } from "./support.ts";

const HANDLES = "java.lang.invoke.VarHandle handle;";

test("a signature-polymorphic call has the type of its cast, without unboxing", () => {
  expect(declaration("long l = (long) handle.get(o);", HANDLES).initializer).toMatchObject({
    kind: "call",
    type: LONG,
  });
});

test("as a statement it is void", () => {
  expect(statements("handle.get(o);", HANDLES)[0]).toMatchObject({ expression: { type: VOID } });
});

test("a declared result other than Object stays", () => {
  expect(codes(program("long l = (long) handle.compareAndSet(o, 1, 2);", HANDLES))).toHaveLength(1);
});
