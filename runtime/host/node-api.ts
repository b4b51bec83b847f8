// The part of Node that the runtime uses. It is found at run time and typed here, so that the same files serve a
// browser with no `node:` import for a bundler to trip over, and compile without Node's type declarations.

interface Stats<Size> {
  readonly size: Size;
  isFile(): boolean;
  isDirectory(): boolean;
  isFIFO(): boolean;
  isSocket(): boolean;
  isSymbolicLink(): boolean;
}

type ExactField = "mode" | "dev" | "ino" | "mtimeNs" | "atimeNs" | "birthtimeNs";
type ExactStats = Stats<bigint> & Readonly<Record<ExactField, bigint>>;
type OpenFlag = "RDONLY" | "WRONLY" | "RDWR" | "APPEND" | "CREAT" | "EXCL" | "TRUNC" | "NOFOLLOW" | "SYNC" | "NONBLOCK";
type Bytes = Int8Array | Uint8Array;

interface FileSystem {
  readonly constants: Readonly<Record<`O_${OpenFlag}` | "COPYFILE_EXCL", number>>;
  readonly realpathSync: { native(path: string): string };
  accessSync(path: string, mode: number): void;
  chmodSync(path: string, mode: number): void;
  closeSync(descriptor: number): void;
  copyFileSync(from: string, to: string, mode: number): void;
  fstatSync(descriptor: number): Stats<number>;
  fsyncSync(descriptor: number): void;
  ftruncateSync(descriptor: number, size: number): void;
  linkSync(existing: string, path: string): void;
  lstatSync(path: string, options: { bigint: true }): ExactStats;
  mkdirSync(path: string, mode?: number): void;
  opendirSync(path: string): { readSync(): { name: string } | null; closeSync(): void };
  openSync(path: string, flags: number, mode?: number): number;
  readlinkSync(path: string): string;
  readSync(descriptor: number, bytes: Bytes, offset: number, length: number, position: number | null): number;
  renameSync(from: string, to: string): void;
  rmdirSync(path: string): void;
  statfsSync(path: string, options: { bigint: true }): Record<"bsize" | "blocks" | "bfree" | "bavail", bigint>;
  statSync(path: string, options: { bigint: true }): ExactStats;
  symlinkSync(target: string, path: string): void;
  unlinkSync(path: string): void;
  utimesSync(path: string, accessed: number | Date, modified: number | Date): void;
  writeSync(descriptor: number, bytes: Bytes, offset: number, length?: number, position?: number | null): number;
}

export interface NodeModules {
  readonly buffer: { Buffer: { from(text: string): Uint8Array } };
  readonly fs: FileSystem;
  readonly module: {
    findSourceMap(
      file: string,
    ): { findEntry(line: number, column: number): { originalSource?: string; originalLine?: number } } | undefined;
  };
  readonly os: { availableParallelism(): number; homedir(): string; release(): string; tmpdir(): string };
  readonly path: { delimiter: string; sep: string; resolve(path: string): string };
  readonly tty: { isatty(descriptor: number): boolean };
  readonly v8: { getHeapStatistics(): Record<"used_heap_size" | "total_heap_size" | "heap_size_limit", number> };
}

export interface NodeProcess {
  readonly arch: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly hrtime: { bigint(): bigint };
  readonly platform: string;
  readonly versions?: { readonly node?: string };
  cwd(): string;
  exit(status: number): never;
  getBuiltinModule?(name: string): unknown;
  once(event: "exit" | "beforeExit", listener: () => void): unknown;
}

/** Only for use where `isNode` holds. */
export const nodeProcess = Reflect.get(globalThis, "process") as NodeProcess;

/** A bundler's stand-in for `process` has no version of Node. */
export const isNode: boolean = nodeProcess?.versions?.node !== undefined;

const loaded: Partial<Record<keyof NodeModules, unknown>> = {};

export function builtin<Name extends keyof NodeModules>(name: Name): NodeModules[Name] {
  if (nodeProcess.getBuiltinModule === undefined) throw new Error("javats needs Node 20.16, 22.3 or later.");
  return (loaded[name] ??= nodeProcess.getBuiltinModule(name)) as NodeModules[Name];
}

export function errorCode(error: unknown): string | undefined {
  return (error as { code?: string }).code;
}
