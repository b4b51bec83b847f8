import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const BUILT = "test/built/**/*.test.ts";
const SLOW = "test/slow/**";

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    env: { JAVATS_CACHE_DIR: fileURLToPath(new URL("dist/test-cache", import.meta.url)) },
    // The default leaves a core free, which on two cores runs one file at a time.
    maxWorkers: availableParallelism(),
    // A worker loads the compiler once for all its files, so a test must leave no global state changed.
    isolate: false,
    // Node loads the built compiler itself: Vitest's loader would transform it and slow it down.
    server: { deps: { external: [/\/dist\/lib\//] } },
    // The compiler recurses over deeply nested Java, and makes much short-lived garbage.
    execArgv: ["--stack-size=4000", "--max-semi-space-size=64"],
    projects: [
      { extends: true, test: { name: "source", include: ["test/**/*.test.ts"], exclude: [BUILT, SLOW] } },
      // These need dist/, which their setup brings up to date.
      { extends: true, test: { name: "built", include: [BUILT], globalSetup: "test/support/build.ts" } },
    ],
  },
});
