/** Emits declarations off the bundler's thread. It lives on, so that only changed modules are parsed again. */
import { parentPort } from "node:worker_threads";
import { ts } from "ts-morph";
import { declarationsOf, fileNameOf } from "../build/declarations.ts";

export interface DeclarationRequest {
  /** By absolute path, at which nothing need be. */
  readonly modules: ReadonlyMap<string, string>;
  /** The answer has the declarations of these, in order. */
  readonly wanted: readonly string[];
}

const parsed = new Map<string, ts.SourceFile>();

parentPort?.on("message", ({ modules, wanted }: DeclarationRequest) => {
  for (const [path, text] of modules) {
    if (parsed.get(path)?.text === text) continue;
    parsed.set(path, ts.createSourceFile(fileNameOf(path), text, ts.ScriptTarget.ES2022, true));
  }
  const declare = declarationsOf([...modules.keys()].map((path) => parsed.get(path)!));
  parentPort?.postMessage(wanted.map((path) => declare(parsed.get(path)!)));
});
