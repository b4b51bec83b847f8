import type { Answers, CompilerReply, CompilerRequest } from "../messages.ts";

/** The page's end of the compiler's worker. */
export class CompilerClient {
  private readonly worker = new Worker("compiler.js");
  private readonly waiting = new Map<number, (answer: CompilerReply["answer"]) => void>();
  private lastId = 0;

  constructor(onFailure: () => void) {
    this.worker.onerror = onFailure;
    this.worker.onmessage = ({ data }: MessageEvent<CompilerReply>) => {
      this.waiting.get(data.id)?.(data.answer);
      this.waiting.delete(data.id);
    };
  }

  ask<Kind extends keyof Answers>(kind: Kind, source: string): Promise<Answers[Kind]> {
    const request: CompilerRequest = { id: ++this.lastId, kind, source };
    this.worker.postMessage(request);
    return new Promise((resolve) => this.waiting.set(request.id, (answer) => resolve(answer as Answers[Kind])));
  }
}
