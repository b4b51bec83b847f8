/** English plurals by their endings; the first match counts. An empty singular means that there is no telling. */
const ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/(?:news|series|species|ss|[^n]us|sis|axes|bases)$/i, ""],
  [/(quiz)zes$/i, "$1"],
  [/(matr)ices$/i, "$1ix"],
  [/(ind|vert)ices$/i, "$1ex"],
  [/(status|alias|bus|octopus)es$/i, "$1"],
  [/(analy|cri|diagno|parenthe|progno|synop|the)ses$/i, "$1sis"],
  [/(movie|cookie|shoe|cache|hive|tive|valve)s$/i, "$1"],
  [/(child)ren$/i, "$1"],
  [/(p)eople$/i, "$1erson"],
  [/((?:^|wo)m|M)en$/, "$1an"],
  [/(^[ml]|[ML])ice$/, "$1ouse"],
  [/(kni|wi|li)ves$/i, "$1fe"],
  [/([lr]|lea|loa|thie)ves$/i, "$1f"],
  [/([^aeiou]|qu)ies$/i, "$1y"],
  [/(x|ch|ss|sh|o)es$/i, "$1"],
  [/(.)s$/, "$1"],
];

export function singularOf(plural: string): string | undefined {
  const [ending, singular] = ENDINGS.find(([pattern]) => pattern.test(plural)) ?? [];
  return ending && singular ? plural.replace(ending, singular) : undefined;
}
