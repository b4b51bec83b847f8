/** Builds dist/. `npm run build -- PART...` builds only those parts; a part that is up to date is skipped. */
import { buildParts, isPart, PACKAGE_PARTS, PARTS } from "./support/build-parts.ts";

const names = process.argv.slice(2);
if (names.every(isPart)) {
  await buildParts(names.length > 0 ? names : PACKAGE_PARTS);
} else {
  console.error(`Usage: npm run build -- [${PARTS.join("] [")}]`);
  process.exitCode = 2;
}
