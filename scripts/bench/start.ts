/** Times `javats run` on a small program against the JDK's launcher for source files. */
import { compareSides, timed, type Bench, type Side } from "./measure.ts";
import { freshFolder, JAVATS, jdkTool } from "./tools.ts";

export async function benchStart(bench: Bench, file: string): Promise<void> {
  const ours = (name: string, cache: () => string): Side => ({
    name,
    run: () => timed(bench, [...JAVATS, "run", file], { env: { JAVATS_CACHE_DIR: cache() } }),
  });
  const filled = freshFolder(bench);
  const cached = ours("run, cached", () => filled);
  await cached.run();
  const java: Side = { name: "java", run: () => timed(bench, [jdkTool("java"), file]) };
  const sides = [ours("run, the first time", () => freshFolder(bench)), cached, java];
  // Short runs vary more, and cost little.
  const samples = await compareSides({ ...bench, rounds: 3 * bench.rounds }, "Starting", sides, [java]);
  if (new Set(samples.flat().map(({ stdout }) => stdout)).size > 1) throw new Error("The outputs differ.");
}
