import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    root: fileURLToPath(new URL("../..", import.meta.url)),
    include: ["test/slow/**/*.test.ts"],
    env: { JAVATS_CACHE_DIR: fileURLToPath(new URL("../../dist/test-cache", import.meta.url)) },
    globalSetup: "test/support/build.ts",
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // Each suite starts processes of its own, which fill the cores.
    fileParallelism: false,
    server: { deps: { external: [/\/dist\/lib\//] } },
    execArgv: ["--stack-size=4000", "--max-semi-space-size=64"],
  },
});
