/**
 * Loads a bundle as a script, since only a script can take V8's code cache. The package holds a cache for the Node that
 * built it. Any other makes its own, in the user's cache folder.
 */
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import { CacheFile, cacheFolder } from "../incremental/cache.ts";

export interface LoadedScript<Exports> {
  readonly exports: Exports;
  /** Holds the functions that have run so far. */
  codeCache(): Buffer;
  /** Does nothing if a cache was accepted, or the second time. */
  keepCodeCache(): void;
}

const NO_CACHE = "javats.noCache";

/** For this thread, and the workers that it starts from now on. */
export const leaveUserCacheAlone = (): void => setEnvironmentData(NO_CACHE, true);

/** V8 takes a cache only from its own version, under the same flags. */
const ENGINE = [process.version, process.platform, process.arch].join("-");

/** Where the package would hold this Node's cache. */
export const codeCacheOf = (script: string): string => script.replace(/\.js$/, `.${ENGINE}.cache`);

/** `file` is the work of scripts/support/script-bundle.ts. */
export function loadScript<Exports>(file: URL): LoadedScript<Exports> {
  const source = readFileSync(file, "latin1");
  const compile = (cachedData?: Buffer): Script => new Script(source, { filename: file.href, cachedData });
  const packaged = new URL(codeCacheOf(file.href));
  // Code from a cache counts no blocks, so coverage goes without.
  const usesCaches = !process.env.NODE_V8_COVERAGE;
  const first = usesCaches && existsSync(packaged) ? compile(readFileSync(packaged)) : undefined;
  const needsOwn = usesCaches && first?.cachedDataRejected !== false;
  // V8 checks no more of the source than its length, so the key has its first line, which is its digest.
  const own = needsOwn ? userCache(`${source.slice(0, source.indexOf("\n"))} ${ENGINE} ${currentFlags()}`) : undefined;
  const ownData = own?.readBytes();
  const script = ownData || !first ? compile(ownData) : first;
  const module = { exports: {} as Exports };
  script.runInThisContext()(module, createRequire(file), file.href);
  let isKept = script.cachedDataRejected === false;
  return {
    exports: module.exports,
    codeCache: () => script.createCachedData(),
    keepCodeCache() {
      if (!isKept) own?.writeBytes(script.createCachedData());
      isKept = true;
    },
  };
}

const currentFlags = (): number => process.getBuiltinModule("node:v8").cachedDataVersionTag();

function userCache(key: string): CacheFile<never> | undefined {
  const folder = getEnvironmentData(NO_CACHE) ? undefined : cacheFolder();
  return folder === undefined ? undefined : new CacheFile(folder, key);
}
