import { defineClass } from "../../core/define.ts";
import { identityHashCode } from "../../core/identity.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int, long } from "../../core/primitives.ts";
import { host, hostProperties } from "../../host/index.ts";
import { errorStream } from "../../host/output.ts";
import { BufferedInputStream } from "../io/BufferedInputStream.ts";
import type { InputStream } from "../io/InputStream.ts";
import { PrintStream } from "../io/PrintStream.ts";
import { StandardInput } from "../io/standard-input.ts";
import { StandardOutput } from "../io/standard-output.ts";
import { HashMap } from "../util/HashMap.ts";
import type { JavaMap } from "../util/Map.ts";
import { UnmodifiableMap } from "../util/unmodifiable-maps.ts";
import { copyArray } from "./array-copy.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { LightSystem } from "./light-system.ts";
import { NullPointerException } from "./NullPointerException.ts";
import { JavaObject } from "./Object.ts";
import { loadedSystem } from "./tiny-system.ts";
import { systemProperties } from "./system-properties.ts";

export class System extends JavaObject {
  static in: InputStream = new BufferedInputStream(new StandardInput());
  static out: PrintStream = new PrintStream(new StandardOutput("out"));
  static err: PrintStream = new PrintStream(new StandardOutput("err"));

  private constructor() {
    super();
  }

  static setIn(stream: InputStream): void {
    System.in = stream;
  }

  static setOut(stream: PrintStream): void {
    System.out = stream;
  }

  static setErr(stream: PrintStream): void {
    System.err = stream;
    errorStream.print = (text) => stream.print(text);
  }

  static arraycopy(source: unknown, sourceIndex: int, target: unknown, targetIndex: int, length: int): void {
    copyArray(source, sourceIndex, target, targetIndex, length);
  }

  static currentTimeMillis(): long {
    return BigInt(Date.now());
  }

  static nanoTime(): long {
    return host.nanoTime();
  }

  static identityHashCode(value: unknown): int {
    return identityHashCode(value);
  }

  static lineSeparator(): string {
    return "\n";
  }

  static getProperty(key: string): string | null;
  static getProperty(key: string, fallback: string | null): string | null;
  static getProperty(key: string, fallback: string | null = null): string | null {
    return systemProperties().get(checkedKey(key)) ?? fallback;
  }

  static setProperty(key: string, value: string): string | null {
    const previous = ownProperty(key);
    systemProperties().set(key, nonNull(value));
    return previous;
  }

  static clearProperty(key: string): string | null {
    const previous = ownProperty(key);
    systemProperties().delete(key);
    return previous;
  }

  static getenv(): JavaMap<string, string>;
  static getenv(name: string): string | null;
  static getenv(name?: string): JavaMap<string, string> | string | null {
    if (name !== undefined) return host.environmentVariable(nonNull(name)) ?? null;
    const variables = new HashMap<string, string>();
    for (const [key, value = ""] of Object.entries(host.environment())) variables.put(key, value);
    return new UnmodifiableMap(variables);
  }

  /** As on a JVM whose streams are redirected. */
  static console(): null {
    return null;
  }

  static getSecurityManager(): null {
    return null;
  }

  static mapLibraryName(name: string): string {
    const system = hostProperties()["os.name"];
    return system === "Windows"
      ? `${nonNull(name)}.dll`
      : `lib${nonNull(name)}.${system === "Mac OS X" ? "dylib" : "so"}`;
  }

  static exit(status: int): void {
    LightSystem.exit(status);
  }

  /** Only a hint, which JavaScript has no way to pass on. */
  static gc(): void {}

  static runFinalization(): void {}
}
defineClass(System, "java.lang.System");
loadedSystem.value = System;

function ownProperty(key: string): string | null {
  return systemProperties().has(checkedKey(key)) ? System.getProperty(key) : null;
}

function checkedKey(key: string): string {
  if (key === null) throw new NullPointerException("key can't be null");
  if (key === "") throw new IllegalArgumentException("key can't be empty");
  return key;
}
