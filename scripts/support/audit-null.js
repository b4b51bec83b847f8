// Defines the global that code compiled for `--nulls` calls. Each null goes once to the file that JAVATS_NULLS names.
import { appendFileSync } from "node:fs";

const seen = new Set();

globalThis.auditNull = (value, use, name, reason, place) => {
  if (value !== null && value !== undefined) return value;
  const line = JSON.stringify({ use, name, reason, place });
  if (!seen.has(line)) appendFileSync(process.env.JAVATS_NULLS, `${line}\n`);
  seen.add(line);
  return value;
};
