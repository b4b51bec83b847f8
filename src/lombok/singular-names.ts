/**
 * Plurals by their endings; the first match counts, and an empty singular means that there is no telling. Callers use
 * the name that Lombok chose, so its slips are kept: `cooky`, `taxe`.
 */
const ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/(?:news|series|species|ss|us|is)$/i, ""],
  [/(quiz)zes$/i, "$1"],
  [/(matr)ices$/i, "$1ix"],
  [/(ind|vert)ices$/i, "$1ex"],
  [/(status|alias|bus)es$/i, "$1"],
  [/(analy|cri|diagno|progno|synop|the)ses$/i, "$1sis"],
  [/(movie|shoe|hive|tive|axe)s$/i, "$1"],
  [/(child)ren$/i, "$1"],
  [/((?:^|[Ww]o)m|M)en$/, "$1an"],
  [/(^[ml]|[ML])ice$/, "$1ouse"],
  [/([lr]|lea)ves$/i, "$1f"],
  [/([^aeiou]|qu)ies$/i, "$1y"],
  [/(x|ch|ss|sh|o)es$/i, "$1"],
  [/(.)s$/, "$1"],
];

export function singularOf(plural: string): string | undefined {
  const [ending, singular] = ENDINGS.find(([pattern]) => pattern.test(plural)) ?? [];
  return ending && singular ? plural.replace(ending, singular) : undefined;
}
