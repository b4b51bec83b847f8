import type * as esbuild from "esbuild";

/** Puts the value of the module that extracts java-parser's grammar in its place, so that no bundle runs Chevrotain. */
export const grammarAsData: esbuild.Plugin = {
  name: "grammar-as-data",
  setup: (build) =>
    build.onLoad({ filter: /[\\/]syntax[\\/]grammar[\\/]java-parser\.ts$/ }, async () => {
      const { GRAMMAR } = await import("../../src/syntax/grammar/java-parser.ts");
      const notice = "/*! The grammar of java-parser, under the Apache License 2.0. */";
      return { contents: `${notice}\nexport const GRAMMAR = ${JSON.stringify(GRAMMAR)};`, loader: "js" };
    }),
};
