/** The part of a web worker's globals that is in use. The project compiles without the DOM's types. */
interface WorkerScope<In, Out> {
  onmessage: (event: { readonly data: In }) => void;
  postMessage(message: Out): void;
  importScripts(url: string): void;
  XMLHttpRequest: new () => {
    readonly status: number;
    readonly responseText: string;
    open(method: "GET", url: string, isAsynchronous: false): void;
    send(): void;
  };
}

export function workerScope<In = never, Out = never>(): WorkerScope<In, Out> {
  return globalThis as unknown as WorkerScope<In, Out>;
}
