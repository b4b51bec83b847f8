import { readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { packageFile } from "../project/package.ts";
import { digest } from "./cache.ts";

const OWN_PARTS = ["dist/lib", "dist/runtime-manifest.json", "data"];
const PRINTERS = ["prettier", "ts-morph"];

let identity: string | undefined;

/** Differs wherever the same input could give other output. A version number would miss an install from git. */
export const compilerIdentity = (): string => (identity ??= findIdentity());

function findIdentity(): string {
  const require = createRequire(import.meta.url);
  const versions = PRINTERS.map((name) => (require(`${name}/package.json`) as { version: string }).version);
  const digests = OWN_PARTS.flatMap((part) => digestsUnder(fileURLToPath(packageFile(part))));
  return digest([process.version, ...versions, ...digests].join());
}

function digestsUnder(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [digest(readFileSync(path))] : [];
  return readdirSync(path)
    .sort()
    .flatMap((name) => digestsUnder(join(path, name)));
}
