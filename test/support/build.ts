import { buildParts, PARTS } from "../../scripts/support/build-parts.ts";

export function setup(): Promise<void> {
  return buildParts(PARTS);
}
