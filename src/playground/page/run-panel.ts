/** Runs a program, and shows what it prints. */
import { type Answers, OUTPUT_LIMIT, type RunEvent, type RunRequest } from "../messages.ts";
import { byId, element } from "./dom.ts";

/** Words, or text in double quotes. */
function splitArguments(line: string): string[] {
  return Array.from(line.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word);
}

export class RunPanel {
  private readonly output = byId("output");
  private readonly status = byId("run-status");
  private readonly stopButton = byId<HTMLButtonElement>("stop");
  private worker: Worker | undefined;
  private isScrollDue = false;

  constructor() {
    this.stopButton.onclick = () => this.finish("Stopped");
  }

  clear(): void {
    this.finish("");
    this.output.replaceChildren();
  }

  async run(preparing: Promise<Answers["prepare"]>, argumentLine: string): Promise<void> {
    this.clear();
    // A new worker gives each run fresh static state. It loads while the compiler works.
    const worker = (this.worker = new Worker("runner.js"));
    worker.onmessage = ({ data }: MessageEvent<RunEvent>) => this.worker === worker && this.receive(data);
    worker.onerror = ({ message }) =>
      this.worker === worker && this.finish(`Failed: ${message ?? "runner.js did not load"}`);
    this.stopButton.disabled = false;
    this.status.textContent = "Running…";

    const { program, problems } = await preparing;
    if (this.worker !== worker) return;
    if (program) return worker.postMessage({ program, args: splitArguments(argumentLine) } satisfies RunRequest);
    for (const { severity, code, message } of problems) this.write("err", `${severity} ${code}: ${message}\n`);
    this.finish("Not run");
  }

  private receive(event: RunEvent): void {
    if (event.kind === "output") this.write(event.stream, event.text);
    else if (event.kind === "exit") this.finish(`Exit status ${event.status}`);
    else this.finish(`Stopped after ${OUTPUT_LIMIT.toLocaleString("en")} characters`);
  }

  private write(stream: "out" | "err", text: string): void {
    const last = this.output.lastElementChild;
    if (last?.className === stream) last.append(text);
    else this.output.append(element("span", { className: stream }, text));
    if (this.isScrollDue) return;
    this.isScrollDue = true;
    requestAnimationFrame(() => {
      this.isScrollDue = false;
      this.output.normalize();
      this.output.scrollTop = this.output.scrollHeight;
    });
  }

  private finish(status: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    if (document.activeElement === this.stopButton) byId("run").focus();
    this.stopButton.disabled = true;
    this.status.textContent = status;
  }
}
