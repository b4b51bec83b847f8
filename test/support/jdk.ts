import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createJdkClassPath, type ReadData } from "../../src/jdk/class-path.ts";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const readData: ReadData = (path) => {
  const file = join(root, path);
  return existsSync(file) ? readFileSync(file, "utf8") : undefined;
};

export const jdk = createJdkClassPath(readData);
