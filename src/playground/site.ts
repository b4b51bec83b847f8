import { readdirSync } from "node:fs";
import { packageFile } from "../project/package.ts";

/** Every file of the playground, by its path in the site. The compiler's data keeps its path in the package. */
export function siteFiles(): Map<string, URL> {
  const filesIn = (folder: string, prefix: string): [string, URL][] =>
    readdirSync(packageFile(folder)).map((name) => [prefix + name, packageFile(folder + name)]);
  const manifest = "dist/runtime-manifest.json";
  return new Map([
    ...filesIn("dist/playground/", ""),
    ...["data/jdk/", "data/testing/"]
      .flatMap((folder) => filesIn(folder, folder))
      .filter(([path]) => path.endsWith(".txt")),
    [manifest, packageFile(manifest)],
  ]);
}
