/** Calls one method on both sides until they differ. */
import type { Callee } from "./callee.ts";
import { signatureOf } from "./choose.ts";
import { Inputs } from "./inputs.ts";
import { type Aspect, differenceOf, type Outcome, type Side, START_LIMIT_MS, StartFailure, within } from "./outcome.ts";
import { canHold } from "./representation.ts";
import { shrink } from "./shrink.ts";
import { show, type Value } from "./values.ts";

export interface SearchOptions {
  readonly seed: number;
  readonly count: number;
  readonly timeLimitMs: number;
}

export interface Difference {
  readonly aspect: Aspect;
  readonly arguments: readonly string[];
  /** Before shrinking. */
  readonly firstArguments: readonly string[];
  readonly java: Outcome;
  readonly typescript: Outcome;
}

export interface MethodResult {
  readonly signature: string;
  readonly name: string;
  readonly parameters: readonly string[];
  /** Up to the first difference. */
  readonly compared: number;
  /** Inputs on which a limit left no verdict. */
  readonly skipped: number;
  /** Later inputs had no number beyond this, since larger ones kept reaching a limit. */
  readonly bound?: number;
  readonly difference?: Difference;
}

interface Failure extends Pick<Difference, "aspect" | "java" | "typescript"> {
  readonly input: readonly Value[];
}

/** The bound on numbers after each restart. When they are used up, the search ends. */
const BOUNDS = [Infinity, Infinity, 1000, 1000, 20, 20, 5, 5, 5, 5];
const SHRINK_LIMIT = { calls: 5000, milliseconds: 20_000 };
/** TypeScript that is too slow is at fault only if the JVM needed less than this share of the limit. */
const QUICK_SHARE = 1 / 100;

/** Both sides start afresh together, so that their static fields have seen the same calls. */
export class Sides {
  restarts = 0;
  private isRunning = false;
  private readonly java: Side;
  private readonly typescript: Side;
  private readonly options: SearchOptions;
  private readonly anyErrorMatches: boolean;

  constructor(java: Side, typescript: Side, options: SearchOptions, anyErrorMatches: boolean) {
    this.java = java;
    this.typescript = typescript;
    this.options = options;
    this.anyErrorMatches = anyErrorMatches;
  }

  async compare(index: number, { takesRest }: Callee, input: readonly Value[]): Promise<Failure | "same" | "skipped"> {
    if (!this.isRunning) await this.start();
    const { timeLimitMs } = this.options;
    const ask = async (side: Side): Promise<Outcome> => {
      const outcome = await within(timeLimitMs, side.call(index, input));
      if (outcome === undefined) return { kind: "stopped", limit: "time" };
      // A rest parameter is a copy, so what becomes of it cannot be seen.
      return takesRest && "printed" in outcome
        ? { ...outcome, argumentsAfter: outcome.argumentsAfter.slice(0, -1) }
        : outcome;
    };
    const java = await ask(this.java);
    const typescript = java.kind === "stopped" ? java : await ask(this.typescript);
    const isSlow = typescript.kind === "stopped" && typescript.limit === "time";
    const isInconclusive = java.kind === "stopped" || (isSlow && !(await this.isQuickOnJvm(index, input)));
    if (!("printed" in java && "printed" in typescript)) {
      this.restarts++;
      await this.stop();
    }
    if (isInconclusive) return "skipped";
    const aspect = differenceOf(java, typescript, this.anyErrorMatches);
    return aspect ? { aspect, input, java, typescript } : "same";
  }

  async stop(): Promise<void> {
    this.isRunning = false;
    await Promise.all([this.java.stop(), this.typescript.stop()]);
  }

  /** A first call also loads classes, and any one may be held up, so the best of a few counts. */
  private async isQuickOnJvm(index: number, input: readonly Value[]): Promise<boolean> {
    const { timeLimitMs } = this.options;
    for (let tries = 0; tries < 3; tries++) {
      const began = performance.now();
      if (!(await within(timeLimitMs, this.java.call(index, input)))) return false;
      if (performance.now() - began < timeLimitMs * QUICK_SHARE) return true;
    }
    return false;
  }

  private async start(): Promise<void> {
    const started = await within(START_LIMIT_MS, Promise.all([this.java.start(), this.typescript.start()]));
    if (!started) throw new StartFailure("the program", `it took more than ${START_LIMIT_MS / 1000} seconds`);
    this.isRunning = true;
  }
}

export async function search(
  sides: Sides,
  index: number,
  callee: Callee,
  options: SearchOptions,
): Promise<MethodResult> {
  const { method, representations, takesRest } = callee;
  const types = method.parameters.map(({ type }) => type);
  const shown = (input: readonly Value[]): string[] => input.map((value, place) => show(value, types[place]));
  const canPass = (input: readonly Value[]): boolean =>
    input.every((value, place) => canHold(representations[place], value)) && !(takesRest && input.at(-1) === null);
  const inputs = new Inputs(types, options.seed);
  const seen = new Set<string>();
  const tally = { compared: 0, skipped: 0 };
  const result = (difference?: Difference): MethodResult => ({
    signature: signatureOf(method),
    name: method.name,
    parameters: method.parameters.map(({ name }) => name),
    ...tally,
    ...(inputs.bound < Infinity && { bound: inputs.bound }),
    difference,
  });

  const earlierRestarts = sides.restarts;
  // A method may have fewer inputs than are asked for.
  for (let draws = 0; seen.size < options.count && draws < options.count * 20 + 1000; draws++) {
    const input = (seen.size < options.count / 2 ? inputs.nextEdge() : undefined) ?? inputs.nextRandom();
    const key = shown(input).join();
    if (seen.has(key) || !canPass(input)) continue;
    seen.add(key);
    const verdict = await sides.compare(index, callee, input);
    tally[verdict === "skipped" ? "skipped" : "compared"]++;
    if (typeof verdict === "object") {
      const { input: smallest, ...found } = await shrinkFailure(verdict);
      return result({ arguments: shown(smallest), firstArguments: shown(input), ...found });
    }
    const bound = BOUNDS.at(sides.restarts - earlierRestarts);
    if (bound === undefined) break;
    inputs.bound = bound;
  }
  return result();

  function shrinkFailure(first: Failure): Promise<Failure> {
    const deadline = performance.now() + SHRINK_LIMIT.milliseconds;
    const tried = new Set<string>();
    const attempt = async (input: readonly Value[]): Promise<Failure | undefined> => {
      const key = shown(input).join();
      if (tried.has(key)) return undefined;
      tried.add(key);
      const verdict = await sides.compare(index, callee, input);
      return typeof verdict === "object" ? verdict : undefined;
    };
    return shrink(first, types, attempt, () => tried.size < SHRINK_LIMIT.calls && performance.now() < deadline);
  }
}
