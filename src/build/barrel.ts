/** One module that exports every public class. */
import type { Report } from "../diagnostics/diagnostic.ts";
import { barrelClash } from "../diagnostics/configuration.ts";
import { stringLiteral } from "../emit/literals.ts";
import type { PublicClass } from "../emit/tree.ts";
import type { Formatter } from "./formatter.ts";
import type { OutputFile } from "./output-file.ts";

export async function withBarrel(
  files: readonly OutputFile[],
  name: string | boolean,
  format: Formatter,
  report: Report,
): Promise<readonly OutputFile[]> {
  if (name === false) return files;
  const path = `${name === true ? "index" : name.replace(/\.[jt]s$/, "")}.ts`;
  // Most disks outside Linux take Index.ts for index.ts.
  const rival = files.find((file) => file.path.toLowerCase() === path.toLowerCase());
  if (rival) report(barrelClash(path, rival.sourcePath ?? rival.path));

  const modules = files
    .filter(({ publicClasses, isTest, isTestSupport }) => publicClasses?.length && !isTest && !isTestSupport)
    .toSorted((a, b) => (a.path < b.path ? -1 : 1));
  const names = barrelNames(modules.flatMap(({ publicClasses = [] }) => publicClasses));
  const lines = modules.map(({ path: from, publicClasses = [] }) => {
    const list = publicClasses.map((each) =>
      names.get(each) === each.name ? each.name : `${each.name} as ${names.get(each)}`,
    );
    return `export { ${list.join(", ")} } from ${stringLiteral(`./${from.replace(/\.ts$/, ".js")}`)};\n`;
  });
  return [...files, { path, text: await format(path, lines.join("") || "export {};\n") }];
}

/** Classes that share a name take their qualified one, except that nested ones give way to one at the top level. */
function barrelNames(classes: readonly PublicClass[]): Map<PublicClass, string> {
  const byName = new Map<string, PublicClass[]>();
  for (const each of classes) byName.set(each.name, [...(byName.get(each.name) ?? []), each]);
  const keepsName = (each: PublicClass): boolean =>
    byName.get(each.name)!.every((other) => other === each || (other.isNested && !each.isNested));
  const taken = new Set(classes.filter(keepsName).map(({ name }) => name));
  return new Map(
    classes.map((each) => {
      if (keepsName(each)) return [each, each.name];
      let qualified = each.binaryName.replace(/[.$]/g, "_");
      while (taken.has(qualified)) qualified += "_";
      taken.add(qualified);
      return [each, qualified];
    }),
  );
}
