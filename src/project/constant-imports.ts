/**
 * V8 loads and tests an imported binding at each use, but folds a constant, as it does the names in a bundle. So a
 * staged module copies each import that is sure to have its value by then. No line moves.
 *   before:  import { at } from "javats/runtime";
 *   after:   import { at as at· } from "javats/runtime"; const at = at·;
 */
import { posix } from "node:path";
import { stronglyConnectedComponents } from "../lower/facts/strongly-connected.ts";

const SPECIFIER = /(?:\bfrom|^import) "([^"]+)";$/gm;

/** Only those that open the module, where no text can be mistaken for one. */
const LEADING_IMPORT = /import (?:\{([^}]*)\} from )?"([^"]+)";\n/gy;

/** JavaScript allows it in a name, and Java does not. */
const MARK = "·";

/** Takes and gives the JavaScript of each file. */
export function withConstantImports(modules: ReadonlyMap<string, string>): Map<string, string> {
  const resolve = (file: string, specifier: string): string => posix.join(posix.dirname(file), specifier);
  const cycleOf = stronglyConnectedComponents([...modules.keys()], (file) =>
    Array.from(modules.get(file)?.matchAll(SPECIFIER) ?? [], ([, specifier]) => resolve(file, specifier)),
  );
  const isSettled = (file: string, specifier: string): boolean => {
    const target = resolve(file, specifier);
    return specifier === "javats/runtime" || (modules.has(target) && cycleOf.get(target) !== cycleOf.get(file));
  };
  return new Map(
    Array.from(modules, ([file, code]) => [
      file,
      code.replace(LEADING_IMPORT, (statement, names: string | undefined, specifier: string) =>
        names?.trim() && isSettled(file, specifier) ? copying(names, specifier) : statement,
      ),
    ]),
  );
}

function copying(names: string, specifier: string): string {
  const copies: string[] = [];
  const renamed = names.replace(/([^\s,]+)(?: as ([^\s,]+))?/g, (_, exported: string, local: string = exported) => {
    copies.push(`${local} = ${local}${MARK}`);
    return `${exported} as ${local}${MARK}`;
  });
  return `import {${renamed}} from "${specifier}"; const ${copies.join(", ")};\n`;
}
