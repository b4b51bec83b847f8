import { nearestSpelling } from "../diagnostics/spelling.ts";
import type { PluginOptions } from "./options.ts";

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === "string";
const isFlag = (value: unknown): boolean => typeof value === "boolean";
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

const RULES: Readonly<Record<keyof PluginOptions, Rule>> = {
  config: ["a path or false", (value) => isText(value) || value === false],
  sources: ["a path or a list of paths", (value) => isText(value) || isTexts(value)],
  exclude: ["a list of globs", isTexts],
  encoding: ["the name of an encoding", isText],
  keepGoing: ["true or false", isFlag],
  warningsAsErrors: ["true, false or a list of codes", (value) => isFlag(value) || isTexts(value)],
  types: ["true or false", isFlag],
};

/** A bundler's configuration is often JavaScript, which no type protects. */
export function checkedOptions(options: PluginOptions): PluginOptions {
  const rules = new Map(Object.entries(RULES));
  for (const [name, value] of Object.entries(options)) {
    const [expected, accepts] = rules.get(name) ?? [];
    if (accepts === undefined) {
      const meant = nearestSpelling(name, rules.keys());
      const hint = meant ? `Did you mean "${meant}"?` : `The options are ${[...rules.keys()].join(", ")}.`;
      throw new TypeError(`The javats plugin has no option "${name}". ${hint}`);
    }
    if (value !== undefined && !accepts(value)) throw new TypeError(`The javats option "${name}" must be ${expected}.`);
  }
  return options;
}
