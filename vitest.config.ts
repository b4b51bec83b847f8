import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const BUILT = "test/built/**/*.test.ts";

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // The default leaves a core free, which on two cores runs one file at a time.
    maxWorkers: availableParallelism(),
    // The compiler recurses over deeply nested Java.
    execArgv: ["--stack-size=4000"],
    projects: [
      { extends: true, test: { name: "source", include: ["test/**/*.test.ts"], exclude: [BUILT] } },
      // These need dist/, which their setup brings up to date.
      { extends: true, test: { name: "built", include: [BUILT], globalSetup: "test/support/build.ts" } },
    ],
  },
});
