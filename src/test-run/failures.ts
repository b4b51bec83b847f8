import type { Failure } from "./results.ts";

type Runtime = typeof import("../../runtime/index.ts");

const MOST_CHARACTERS = 20_000;
/** Frames of the test libraries and of our support for them say nothing about the failure. */
const LIBRARY_FRAME = /^\s+at (?:org\.junit|junit|org\.opentest4j|org\.hamcrest|org\.assertj)\..*\n/gm;

const shortened = (text: string): string =>
  text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;

/** What was thrown, with Java's names and lines. */
export function describeFailure(runtime: Runtime, thrown: unknown): Failure {
  const { caught, PrintWriter, StringWriter, Throwable } = runtime;
  const traceOf = (exception: InstanceType<typeof Throwable>): string => {
    const text = new StringWriter();
    exception.printStackTrace_PrintWriter(new PrintWriter(text));
    return text.toString().replace(LIBRARY_FRAME, "").trimEnd();
  };
  const error = caught(thrown);
  if (!(error instanceof Error)) return { type: "Error", message: String(error), trace: String(error) };
  try {
    if (error instanceof Throwable) {
      const message = shortened(error.getMessage() ?? "");
      return { type: error.name, message, trace: traceOf(error).replace(error.getMessage() ?? "", () => message) };
    }
    // An error that is not Java's borrows an exception, to have its frames told in Java's terms.
    const carrier = new Throwable();
    carrier.$trace = error;
    const frames = traceOf(carrier).replace(/^.*/, "");
    const origin = process.env.JAVATS_DEBUG === "1" ? `\n${error.stack}` : "";
    return { type: error.name, message: error.message, trace: `${error.name}: ${error.message}${frames}${origin}` };
  } catch {
    // The exception's own `getMessage` or `toString` has thrown.
    return { type: error.name, message: "", trace: error.name };
  }
}
