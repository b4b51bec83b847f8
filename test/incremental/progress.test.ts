import { expect, onTestFinished, test, vi } from "vitest";
import { ProgressLine } from "../../src/cli/progress.ts";

async function shownDuring(milliseconds: number, isTerminal: boolean): Promise<string[]> {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const written: string[] = [];
  const line = new ProgressLine(isTerminal, (text) => void written.push(text));
  const done = line.during(new Promise((resolve) => setTimeout(resolve, milliseconds)));
  line.note({ stage: "Parsing", done: 3, total: 8 });
  await vi.advanceTimersByTimeAsync(milliseconds);
  await done;
  return written;
}

test("a long build shows a line on a terminal, and clears it", async () => {
  expect(await shownDuring(1050, true)).toEqual(["\r\u001b[KParsing 3/8 (1 s)", "\r\u001b[K"]);
});

test("a short build, or one in a pipe, shows nothing", async () => {
  expect(await shownDuring(900, true)).toEqual([]);
  expect(await shownDuring(5000, false)).toEqual([]);
});
