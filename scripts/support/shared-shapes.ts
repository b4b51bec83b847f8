/**
 * V8 gives `{ ...node, note }` a hidden class of its own each time that it adds a property, so every later read of the
 * object misses the inline caches. That happens only if the spread comes first, so the bundle has an empty one before it.
 */
import { readFileSync } from "node:fs";
import * as esbuild from "esbuild";
import { parseAst } from "rollup/parseAst";

/** By the source, since one build puts a file into several bundles. */
const rewritten = new Map<string, Promise<string>>();

export const sharedShapes: esbuild.Plugin = {
  name: "shared-shapes",
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const source = readFileSync(path, "utf8");
      if (!/\{\s*\.\.\.\S/.test(source)) return undefined;
      if (!rewritten.has(source)) {
        const stripped = esbuild.transform(source, { loader: "ts", target: "node20", sourcefile: path });
        rewritten.set(
          source,
          stripped.then(({ code }) => withoutLeadingSpreads(code)),
        );
      }
      return { contents: await rewritten.get(source), loader: "js" };
    });
  },
};

export function withoutLeadingSpreads(code: string): string {
  const starts: number[] = [];
  const search = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    const { type, properties } = value as { type?: string; properties: readonly { type: string; start: number }[] };
    if (type === "ObjectExpression" && properties[0]?.type === "SpreadElement") starts.push(properties[0].start);
    Object.values(value).forEach(search);
  };
  search(parseAst(code));
  starts.sort((a, b) => a - b);
  return [0, ...starts].map((start, i) => code.slice(start, starts[i])).join("...null, ");
}
