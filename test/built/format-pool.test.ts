import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { formatTypeScript } from "../../src/emit/format.ts";
import { FormatPool } from "../../src/project/format-pool.ts";
import { startFormatWorker } from "../../src/project/workers.ts";

const TEXTS = Array.from({ length: 9 }, (_, index) => `let a${index}="${"x".repeat(index)}"`);
const OPTIONS = { singleQuote: true };

async function formatAll(startHelper, texts, options = OPTIONS) {
  const pool = new FormatPool(2, startHelper);
  pool.expect(1e6);
  const results = await Promise.allSettled(texts.map((text) => pool.format(text, options)));
  pool.close();
  return results.map(({ value, reason }) => value ?? reason.name);
}

const expected = await Promise.all(TEXTS.map((text) => formatTypeScript(text, OPTIONS)));

test("a helper takes a share, and a text that fails there fails as it would here", async () => {
  const replies = [];
  const start = () => startFormatWorker().on("message", (reply) => replies.push(reply));
  expect(await formatAll(start, [...TEXTS, "this is the longest, and no TypeScript"])).toEqual([
    ...expected,
    "SyntaxError",
  ]);
  expect(replies.slice(0, 2)).toEqual([null, expected.at(-1)]);
});

test("the work is done here if a helper cannot start, dies, or cannot be sent the options", async () => {
  const refuse = () => {
    throw new Error("No threads");
  };
  const die = () => new Worker("throw new Error()", { eval: true });
  expect(await formatAll(refuse, TEXTS)).toEqual(expected);
  expect(await formatAll(die, TEXTS)).toEqual(expected);
  expect(await formatAll(die, TEXTS, { ...OPTIONS, other() {} })).toEqual(expected);
});

test("small inputs and single cores start no helper", () => {
  let started = 0;
  const count = () => {
    started++;
    throw new Error("No threads");
  };
  new FormatPool(8, count).expect(50_000);
  new FormatPool(1, count).expect(1e7);
  expect(started).toBe(0);
  new FormatPool(4, count).expect(1e7);
  expect(started).toBe(3);
});
