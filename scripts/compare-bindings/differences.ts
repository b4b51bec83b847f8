import type { Site } from "./sites.ts";

export interface Difference {
  readonly kind: string;
  readonly site: Site;
  readonly javac?: Site;
  readonly javats?: Site;
}

export interface Comparison {
  /** The sites that either side has. */
  readonly total: number;
  readonly sameMethod: number;
  readonly sameMethodAndType: number;
  readonly differences: readonly Difference[];
}

const keyOf = ({ file, end, kind }: Site): string => `${file.path}:${end}:${kind}`;
const parametersOf = ({ method }: Site): string => method.slice(method.indexOf("("));

function kindOfDifference(javac: Site, javats: Site | undefined): string | undefined {
  if (!javats) return "not found by javats";
  if (javac.method === javats.method) return javac.type === javats.type ? undefined : "another type";
  return parametersOf(javac) === parametersOf(javats) ? "same parameters in another class" : "other parameters";
}

export function compareSites(ofJavac: readonly Site[], ofJavats: readonly Site[]): Comparison {
  const unmatched = new Map(ofJavats.map((site) => [keyOf(site), site]));
  const differences: Difference[] = [];
  let sameMethod = 0;
  for (const javac of ofJavac) {
    const javats = unmatched.get(keyOf(javac));
    unmatched.delete(keyOf(javac));
    if (javac.method === javats?.method) sameMethod++;
    const kind = kindOfDifference(javac, javats);
    if (kind) differences.push({ kind, site: javac, javac, javats });
  }
  for (const javats of unmatched.values()) differences.push({ kind: "not found by javac", site: javats, javats });
  const total = ofJavac.length + unmatched.size;
  return { total, sameMethod, sameMethodAndType: total - differences.length, differences };
}
