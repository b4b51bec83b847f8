/** Speaks to data/compare/MethodCaller.java. */
import { type ChildProcess, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { StaticMethod, ValueType } from "../../lower/static-methods.ts";
import { type Ending, LIMIT_ERRORS, type Outcome, type Side, StartFailure } from "./outcome.ts";
import { isList, numberText, show, type Value } from "./values.ts";

type Json = null | boolean | string | readonly Json[];

interface Answer {
  readonly failure?: string;
  readonly isTooLarge?: boolean;
  readonly value?: Json;
  readonly exception?: string;
  readonly message?: string | null;
  readonly arguments: readonly Json[];
  readonly printed: string;
}

function wordsOf(value: Value, type: ValueType): string[] {
  if (value === null) return ["null"];
  if (isList(value) && "element" in type) {
    const head = type.kind === "list" ? `list:${value.length}` : `array:${value.length}:${type.element.erasure}`;
    return [head, ...value.flatMap((item) => wordsOf(item, type.element))];
  }
  if (type.kind === "enum") return [`enum:${type.binaryName}:${String(value)}`];
  if ("name" in type) return [`${type.name}:${typeof value === "number" ? numberText(value) : String(value)}`];
  const units = String(value).split("");
  return [["string", ...units.map((unit) => unit.charCodeAt(0))].join(":")];
}

function valueOf(json: Json, type: ValueType): Value {
  if (json === null || typeof json === "boolean") return json;
  if (typeof json === "string") return !("name" in type) ? json : type.name === "long" ? BigInt(json) : Number(json);
  if (type.kind !== "map") return json.map((item) => valueOf(item, "element" in type ? type.element : type));
  return (json as Json[][]).map(([key, item]) => [valueOf(key, type.key), valueOf(item, type.value)]);
}

function outcomeOf(answer: Answer, { parameters, result }: StaticMethod): Outcome {
  const { exception, message = null, value = null, printed } = answer;
  if (answer.failure !== undefined) throw new StartFailure("the Java", answer.failure);
  if (answer.isTooLarge) return { kind: "stopped", limit: "size" };
  const text = (json: Json, type: ValueType): string => show(valueOf(json, type), type);
  const ending: Ending =
    exception === undefined
      ? { kind: "returned", ...(result.kind !== "void" && { value: text(value, result) }) }
      : { kind: "threw", exception, message, isJava: true };
  const argumentsAfter = parameters.map(({ type }, place) => text(answer.arguments[place], type));
  return LIMIT_ERRORS.get(exception ?? "") ?? { ...ending, argumentsAfter, printed };
}

export class JvmSide implements Side {
  private readonly commandLine: readonly string[];
  private readonly methods: readonly StaticMethod[];
  private readonly cwd: string;
  private running: { child: ChildProcess; lines: AsyncIterator<string>; ended: Promise<number> } | undefined;

  constructor(commandLine: readonly string[], methods: readonly StaticMethod[], cwd: string) {
    this.commandLine = commandLine;
    this.methods = methods;
    this.cwd = cwd;
  }

  async start(): Promise<void> {
    const [java, ...args] = this.commandLine;
    const child = spawn(java, args, { cwd: this.cwd });
    let errors = "";
    child.stderr.on("data", (chunk: Buffer) => (errors = (errors + chunk.toString()).slice(-10_000)));
    // A call that is written after the JVM has ended is answered by its exit status.
    child.stdin.on("error", () => {});
    child.on("error", (error) => (errors += error.message));
    const ended = new Promise<number>((resolve) => child.on("close", (status) => resolve(status ?? -1)));
    this.running = { child, lines: createInterface(child.stdout)[Symbol.asyncIterator](), ended };
    if (typeof (await this.answer()) !== "number") return;
    throw new StartFailure(
      "the Java",
      /^Caused by: (.*)/m.exec(errors)?.[1] ?? (errors || "it ended while it was loading"),
    );
  }

  async call(index: number, input: readonly Value[]): Promise<Outcome> {
    const method = this.methods[index];
    const words = method.parameters.flatMap(({ type }, place) => [type.erasure, ...wordsOf(input[place], type)]);
    this.running?.child.stdin?.write(`${[method.className, method.name, ...words].join(" ")}\n`);
    const answer = await this.answer();
    return typeof answer === "number" ? { kind: "exited", status: answer } : outcomeOf(answer, method);
  }

  async stop(): Promise<void> {
    this.running?.child.kill("SIGKILL");
    await this.running?.ended;
  }

  /** Or the exit status. The JVM's own warnings share the stream, and a kill can cut a line short. */
  private async answer(): Promise<Answer | number> {
    const { child, lines, ended } = this.running!;
    for (let line = await lines.next(); !line.done && !child.killed; line = await lines.next())
      if (line.value.startsWith("{") && line.value.endsWith("}")) return JSON.parse(line.value) as Answer;
    return ended;
  }
}
