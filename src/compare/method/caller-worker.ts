/** Loads the TypeScript, and answers each message with the outcome of one call. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { format } from "node:util";
import { parentPort, workerData } from "node:worker_threads";
import type { Steps } from "../../../runtime/index.ts";
import { type CallerJob, EXPOSED, type Reference } from "./callee.ts";
import { type Ending, LIMIT_ERRORS, type Outcome, SIZE_LIMIT } from "./outcome.ts";
import { Converter, type Runtime } from "./representation.ts";
import { show, type Value } from "./values.ts";

type Members = Record<string, unknown>;
type Callable = (...args: unknown[]) => unknown;

const job = workerData as CallerJob;
const load = (file: string): Promise<unknown> => import(pathToFileURL(join(job.folder, file)).href);
const runtime = (await load("runtime.js")) as Runtime;

const printed = new runtime.ByteArrayOutputStream();
const output = new runtime.PrintStream(printed);
runtime.System.setOut(output);
runtime.System.setErr(new runtime.PrintStream(runtime.OutputStream.nullOutputStream()));
runtime.System.setIn(new runtime.ByteArrayInputStream(new Int8Array()));
console.log = (...values: unknown[]): void => output.print(`${format(...values)}\n`);
process.stdout.write = (text: string | Uint8Array): boolean => {
  output.print(Buffer.from(text).toString());
  return true;
};
// A snippet's statements may read the program's arguments.
Object.assign(globalThis, { args: [] });

async function find({ file, name }: Reference): Promise<unknown> {
  const module = (await load(file)) as Members;
  return ((module[EXPOSED] ?? module) as Members)[name];
}

const holders: unknown[] = [];
const enums = new Map<string, unknown>();
const converter = new Converter(runtime, enums, job.isHandWritten);

function endingOf(thrown: unknown): Ending & { kind: "threw" } {
  const exception = job.usesRuntime ? runtime.caught(thrown) : thrown;
  if (exception instanceof runtime.Throwable)
    return { kind: "threw", exception: exception.getClass().getName(), message: exception.getMessage(), isJava: true };
  const [name, message] = thrown instanceof Error ? [thrown.name, thrown.message] : [typeof thrown, format(thrown)];
  return { kind: "threw", exception: name, message, isJava: false };
}

async function call(index: number, input: readonly Value[]): Promise<Outcome> {
  const { method, member, givesSteps, takesRest, representations } = job.callees[index];
  const { parameters, result } = method;
  const args = input.map((value, place) =>
    converter.toTypeScript(value, parameters[place].type, representations[place]),
  );
  const given = takesRest ? [...args.slice(0, -1), ...(args.at(-1) as Iterable<unknown>)] : args;
  const holder = holders[index];
  let ending: Ending;
  printed.reset();
  try {
    const called =
      member === undefined ? (holder as Callable)(...given) : (holder as Record<string, Callable>)[member](...given);
    const returned = givesSteps ? runtime.promised(called as Steps<unknown>) : called;
    // A method that can suspend gives a promise.
    const value: unknown = returned instanceof Promise ? await returned : returned;
    ending = { kind: "returned" };
    if (result.kind !== "void") ending = { ...ending, value: show(converter.fromTypeScript(value, result), result) };
  } catch (thrown) {
    const exception = runtime.caught(thrown);
    const limit = exception instanceof runtime.Throwable && LIMIT_ERRORS.get(exception.getClass().getName());
    if (limit) return limit;
    ending = endingOf(thrown);
  }
  const argumentsAfter = parameters.map(({ type }, place) => show(converter.fromTypeScript(args[place], type), type));
  return { ...ending, argumentsAfter, printed: printed.size() > SIZE_LIMIT ? "(too much)" : printed.toString() };
}

let failure: string | undefined;
// `runModule` is what sets the run's options. It prints what is thrown, so nothing is.
await runtime.runModule(
  async () => {
    try {
      for (const { holder } of job.callees) holders.push(await find(holder));
      for (const [name, reference] of job.enums) enums.set(name, await find(reference));
    } catch (error) {
      failure = String(error);
    }
  },
  [],
  { enableAssertions: job.enableAssertions },
);
parentPort?.on("message", async ([index, input]: [number, Value[]]) =>
  parentPort?.postMessage(await call(index, input)),
);
parentPort?.postMessage({ failure });
