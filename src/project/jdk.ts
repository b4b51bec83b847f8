/** The JDK's signatures and the runtime's manifest: loaded on first use, and shared by all compilations. */
import type { ClassPath } from "../check/symbols.ts";
import { createJdkClassPath } from "../jdk/class-path.ts";
import { createRuntimeLibrary } from "../jdk/create-runtime-library.ts";
import type { RuntimeLibrary } from "../jdk/runtime-library.ts";
import { readPackageFile } from "./package.ts";

let classPath: ClassPath | undefined;
let runtime: RuntimeLibrary | undefined;

export const sharedClassPath = (): ClassPath => (classPath ??= createJdkClassPath(readPackageFile));

export const sharedRuntime = (): RuntimeLibrary =>
  (runtime ??= createRuntimeLibrary(readPackageFile, sharedClassPath()));

/** They fill themselves on demand, so an exception may leave them halfway. */
export function forgetJdk(): void {
  classPath = runtime = undefined;
}
