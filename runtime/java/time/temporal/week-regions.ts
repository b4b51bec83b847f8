// The conventions of the Unicode CLDR's week data. Elsewhere weeks start on Monday and need one day.
import type { int } from "../../../core/primitives.ts";
import type { Locale } from "../../util/Locale.ts";

const FIRST_DAYS: Readonly<Record<string, string>> = {
  5: "MV",
  6: "AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY",
  7: `AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK
    PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW`,
};
const FOUR_DAYS = `AD AN AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL
  NO PL PT RE RU SE SJ SK SM VA`;
const DAY_KEYWORDS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

type Conventions = readonly [firstDay: int, minimalDays: int];

/** Every new `Calendar` asks. */
const known = /* @__PURE__ */ new WeakMap<Locale, Conventions>();

export function weekConventions(locale: Locale): Conventions {
  let conventions = known.get(locale);
  if (conventions === undefined) known.set(locale, (conventions = lookUp(locale)));
  return conventions;
}

/** A locale without a region has the weeks of the United States. */
function lookUp(locale: Locale): Conventions {
  const override = /^([a-z]{2})zzzz$/.exec(locale.getUnicodeLocaleType("rg") ?? "")?.[1].toUpperCase();
  const region = override ?? (locale.getCountry() || "US");
  const lists = (regions: string): boolean => regions.split(/\s+/).includes(region);
  const chosenDay = DAY_KEYWORDS.indexOf(locale.getUnicodeLocaleType("fw") ?? "") + 1;
  return [
    chosenDay || Number(Object.keys(FIRST_DAYS).find((day) => lists(FIRST_DAYS[day])) ?? 1),
    lists(FOUR_DAYS) ? 4 : 1,
  ];
}
