import { configuredOptions } from "../project/prettier-configuration.ts";

/** Formats a file that is made after the compilation as its modules were. `path` is relative to the output folder. */
export type Formatter = (path: string, text: string) => Promise<string>;

/** The last result for each file, since a watching build asks again for all of them. */
const latest = new Map<string, { readonly input: string; readonly output: string }>();

export function formatterFor(folder: string, isWanted: boolean): Formatter {
  if (!isWanted) return async (_path, text) => text;
  const optionsOf = configuredOptions(folder);
  return async (path, text) => {
    const options = await optionsOf(path);
    const input = `${JSON.stringify(options)}\n${text}`;
    const known = latest.get(path);
    if (known?.input === input) return known.output;
    const output = await (await import("../emit/format.ts")).formatTypeScript(text, options);
    latest.set(path, { input, output });
    return output;
  };
}
