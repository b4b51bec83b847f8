export interface RunOptions {
  readonly enableAssertions?: boolean;
  /** The Java line behind a line of a loaded module, if it has one. */
  readonly javaLine?: (file: string, line: number) => number | undefined;
  /** The Java method behind a Java line of a loaded module, where the code is in no class, as a test's body is. */
  readonly javaMethod?: (
    file: string,
    javaLine: number,
  ) => { readonly className: string; readonly name: string; readonly sourceFile: string } | undefined;
  /** The name of the Java file, if the program is a fragment. Its top-level code shows in stack traces as a class of that name. */
  readonly fragmentFile?: string;
  /** Threads run only while the host waits for Java code, so those that a test leaves behind do no harm between tests. */
  readonly pausesThreads?: boolean;
}

export const settings: { options: RunOptions } = { options: {} };

export function assertionsEnabled(): boolean {
  return settings.options.enableAssertions === true;
}
