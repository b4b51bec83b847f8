/** The worker that holds the compiler. It never runs the user's code. */
import { internalError } from "../../project/errors.ts";
import type { Answers, CompilerReply, CompilerRequest } from "../messages.ts";
import { workerScope } from "./scope.ts";
import { prepare, translate } from "./translate.ts";

const scope = workerScope<CompilerRequest, CompilerReply>();

async function answerTo({ kind, source }: CompilerRequest): Promise<Answers[keyof Answers]> {
  try {
    return await (kind === "translate" ? translate(source) : prepare(source));
  } catch (error) {
    console.error(error);
    return { problems: [internalError(error)], links: [], explanations: [] };
  }
}

// Compilations share their caches, so they take turns.
let queue = Promise.resolve();
scope.onmessage = ({ data }) => {
  queue = queue.then(async () => scope.postMessage({ id: data.id, answer: await answerTo(data) }));
};
