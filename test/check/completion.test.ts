import { expect, test } from "vitest";
import { canCompleteNormally } from "../../src/check/completion.ts";
import { statements } from "./support.ts";

test.each([
  ["if (true) return;", true],
  ["if (c) return; else throw new Error();", false],
  ["while (1 < 2) {}", false],
  ["for (;;) { if (c) break; }", true],
  ["for (;;) { switch (i) { default: break; } }", false],
  ["out: for (;;) { for (;;) break out; }", true],
  ["for (;;) { try { break; } finally { return; } }", false],
  ["do { return; } while (c);", false],
  ["do { continue; } while (c);", true],
  ["switch (i) { case 0: return; }", true],
  ["switch (i) { case 0: default: return; }", false],
  ["switch (i) { case 0 -> {} default -> throw new Error(); }", true],
  ["switch (o) { case Object x -> throw new Error(); }", false],
  ["try { return; } catch (Error e) {}", true],
])("%s completes normally: %s", (java, expected) => {
  expect(canCompleteNormally(statements(java)[0])).toBe(expected);
});
