import { arrayOf } from "../../core/arrays.ts";
import { defineClass } from "../../core/define.ts";
import { enumValueOf } from "../../core/enums.ts";
import { Enum } from "../lang/Enum.ts";

export class LocaleCategory extends Enum<LocaleCategory> {
  static readonly DISPLAY: LocaleCategory = new LocaleCategory("DISPLAY", 0);
  static readonly FORMAT: LocaleCategory = new LocaleCategory("FORMAT", 1);

  static values(): LocaleCategory[] {
    return arrayOf<LocaleCategory>(LocaleCategory, [LocaleCategory.DISPLAY, LocaleCategory.FORMAT]);
  }

  static override valueOf(name: string): LocaleCategory {
    return enumValueOf(LocaleCategory, name);
  }
}
defineClass(LocaleCategory, "java.util.Locale$Category");

export class LocaleIsoCountryCode extends Enum<LocaleIsoCountryCode> {
  static readonly PART1_ALPHA2: LocaleIsoCountryCode = new LocaleIsoCountryCode("PART1_ALPHA2", 0);
  static readonly PART1_ALPHA3: LocaleIsoCountryCode = new LocaleIsoCountryCode("PART1_ALPHA3", 1);
  static readonly PART3: LocaleIsoCountryCode = new LocaleIsoCountryCode("PART3", 2);

  static values(): LocaleIsoCountryCode[] {
    return arrayOf<LocaleIsoCountryCode>(LocaleIsoCountryCode, [
      LocaleIsoCountryCode.PART1_ALPHA2,
      LocaleIsoCountryCode.PART1_ALPHA3,
      LocaleIsoCountryCode.PART3,
    ]);
  }

  static override valueOf(name: string): LocaleIsoCountryCode {
    return enumValueOf(LocaleIsoCountryCode, name);
  }
}
defineClass(LocaleIsoCountryCode, "java.util.Locale$IsoCountryCode");

export class LocaleFilteringMode extends Enum<LocaleFilteringMode> {
  static readonly AUTOSELECT_FILTERING: LocaleFilteringMode = new LocaleFilteringMode("AUTOSELECT_FILTERING", 0);
  static readonly EXTENDED_FILTERING: LocaleFilteringMode = new LocaleFilteringMode("EXTENDED_FILTERING", 1);
  static readonly IGNORE_EXTENDED_RANGES: LocaleFilteringMode = new LocaleFilteringMode("IGNORE_EXTENDED_RANGES", 2);
  static readonly MAP_EXTENDED_RANGES: LocaleFilteringMode = new LocaleFilteringMode("MAP_EXTENDED_RANGES", 3);
  static readonly REJECT_EXTENDED_RANGES: LocaleFilteringMode = new LocaleFilteringMode("REJECT_EXTENDED_RANGES", 4);

  static values(): LocaleFilteringMode[] {
    return arrayOf<LocaleFilteringMode>(LocaleFilteringMode, [
      LocaleFilteringMode.AUTOSELECT_FILTERING,
      LocaleFilteringMode.EXTENDED_FILTERING,
      LocaleFilteringMode.IGNORE_EXTENDED_RANGES,
      LocaleFilteringMode.MAP_EXTENDED_RANGES,
      LocaleFilteringMode.REJECT_EXTENDED_RANGES,
    ]);
  }

  static override valueOf(name: string): LocaleFilteringMode {
    return enumValueOf(LocaleFilteringMode, name);
  }
}
defineClass(LocaleFilteringMode, "java.util.Locale$FilteringMode");
