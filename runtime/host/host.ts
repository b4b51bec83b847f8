export type StandardStream = "out" | "err";

/** What the runtime needs from the place where it runs, besides `writeToHost` and `hostProperties`. Every call is synchronous. */
export interface Host {
  /** Whether someone is watching standard output as it comes. */
  isInteractive(): boolean;
  /** Reads from standard input, and returns how many bytes came: 0 at the end. */
  read(buffer: Uint8Array): number;
  /** How many bytes of standard input can be read without waiting. */
  available(): number;
  nanoTime(): bigint;
  sleep(millis: number): void;
  /** Calls `listener` when nothing more can happen in the host. A page never knows that. */
  onceIdle?(listener: () => void): void;
  /** Ends the program without unwinding its stack, where the host can. */
  exit(status: number): never;
  environmentVariable(name: string): string | undefined;
  environment(): Readonly<Record<string, string | undefined>>;
  processorCount(): number;
  /** The bytes of the heap that are in use, that are reserved, and that it may grow to. */
  memory(): { used: number; total: number; limit: number };
}
