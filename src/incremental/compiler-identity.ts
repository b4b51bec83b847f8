import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { packageFile } from "../project/package.ts";
import { digest } from "./cache.ts";

/** The digest of dist/lib and data, which the build takes since it is too slow for each run. */
export const CODE_IDENTITY = "dist/lib/identity.txt";
const OWN_PARTS = [CODE_IDENTITY, "dist/runtime-manifest.json"];
const PRINTERS = ["prettier", "esbuild"];

let identity: string | undefined;

/** Differs wherever the same input could give other output. A version number would miss an install from git. */
export const compilerIdentity = (): string => (identity ??= findIdentity());

function findIdentity(): string {
  const require = createRequire(import.meta.url);
  const versions = PRINTERS.map((name) => (require(`${name}/package.json`) as { version: string }).version);
  const digests = OWN_PARTS.map(packageFile).map((file) => existsSync(file) && digest(readFileSync(file)));
  return digest([process.version, ...versions, ...digests].join());
}
