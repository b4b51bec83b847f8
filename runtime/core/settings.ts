export interface RunOptions {
  readonly enableAssertions?: boolean;
  /** The Java line behind a line of a loaded module, if it has one. */
  readonly javaLine?: (file: string, line: number) => number | undefined;
}

export const settings: { options: RunOptions } = { options: {} };

export function assertionsEnabled(): boolean {
  return settings.options.enableAssertions === true;
}
