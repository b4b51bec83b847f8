import { arrayOf } from "../../core/arrays.ts";
import { defineClass } from "../../core/define.ts";
import { enumValueOf } from "../../core/enums.ts";
import type { int } from "../../core/primitives.ts";
import { checkCodePoint } from "./code-point-tables.ts";
import { Enum } from "./Enum.ts";

type Script = CharacterUnicodeScript;

const scripts: Script[] = [];

export class CharacterUnicodeScript extends Enum<CharacterUnicodeScript> {
  // Written by scripts/UnicodeTables.java:
  static readonly COMMON: Script = new this("COMMON", "Zyyy");
  static readonly LATIN: Script = new this("LATIN", "Latn");
  static readonly GREEK: Script = new this("GREEK", "Grek");
  static readonly CYRILLIC: Script = new this("CYRILLIC", "Cyrl");
  static readonly ARMENIAN: Script = new this("ARMENIAN", "Armn");
  static readonly HEBREW: Script = new this("HEBREW", "Hebr");
  static readonly ARABIC: Script = new this("ARABIC", "Arab");
  static readonly SYRIAC: Script = new this("SYRIAC", "Syrc");
  static readonly THAANA: Script = new this("THAANA", "Thaa");
  static readonly DEVANAGARI: Script = new this("DEVANAGARI", "Deva");
  static readonly BENGALI: Script = new this("BENGALI", "Beng");
  static readonly GURMUKHI: Script = new this("GURMUKHI", "Guru");
  static readonly GUJARATI: Script = new this("GUJARATI", "Gujr");
  static readonly ORIYA: Script = new this("ORIYA", "Orya");
  static readonly TAMIL: Script = new this("TAMIL", "Taml");
  static readonly TELUGU: Script = new this("TELUGU", "Telu");
  static readonly KANNADA: Script = new this("KANNADA", "Knda");
  static readonly MALAYALAM: Script = new this("MALAYALAM", "Mlym");
  static readonly SINHALA: Script = new this("SINHALA", "Sinh");
  static readonly THAI: Script = new this("THAI", "Thai");
  static readonly LAO: Script = new this("LAO", "Laoo");
  static readonly TIBETAN: Script = new this("TIBETAN", "Tibt");
  static readonly MYANMAR: Script = new this("MYANMAR", "Mymr");
  static readonly GEORGIAN: Script = new this("GEORGIAN", "Geor");
  static readonly HANGUL: Script = new this("HANGUL", "Hang");
  static readonly ETHIOPIC: Script = new this("ETHIOPIC", "Ethi");
  static readonly CHEROKEE: Script = new this("CHEROKEE", "Cher");
  static readonly CANADIAN_ABORIGINAL: Script = new this("CANADIAN_ABORIGINAL", "Cans");
  static readonly OGHAM: Script = new this("OGHAM", "Ogam");
  static readonly RUNIC: Script = new this("RUNIC", "Runr");
  static readonly KHMER: Script = new this("KHMER", "Khmr");
  static readonly MONGOLIAN: Script = new this("MONGOLIAN", "Mong");
  static readonly HIRAGANA: Script = new this("HIRAGANA", "Hira");
  static readonly KATAKANA: Script = new this("KATAKANA", "Kana");
  static readonly BOPOMOFO: Script = new this("BOPOMOFO", "Bopo");
  static readonly HAN: Script = new this("HAN", "Hani");
  static readonly YI: Script = new this("YI", "Yiii");
  static readonly OLD_ITALIC: Script = new this("OLD_ITALIC", "Ital");
  static readonly GOTHIC: Script = new this("GOTHIC", "Goth");
  static readonly DESERET: Script = new this("DESERET", "Dsrt");
  static readonly INHERITED: Script = new this("INHERITED", "Zinh");
  static readonly TAGALOG: Script = new this("TAGALOG", "Tglg");
  static readonly HANUNOO: Script = new this("HANUNOO", "Hano");
  static readonly BUHID: Script = new this("BUHID", "Buhd");
  static readonly TAGBANWA: Script = new this("TAGBANWA", "Tagb");
  static readonly LIMBU: Script = new this("LIMBU", "Limb");
  static readonly TAI_LE: Script = new this("TAI_LE", "Tale");
  static readonly LINEAR_B: Script = new this("LINEAR_B", "Linb");
  static readonly UGARITIC: Script = new this("UGARITIC", "Ugar");
  static readonly SHAVIAN: Script = new this("SHAVIAN", "Shaw");
  static readonly OSMANYA: Script = new this("OSMANYA", "Osma");
  static readonly CYPRIOT: Script = new this("CYPRIOT", "Cprt");
  static readonly BRAILLE: Script = new this("BRAILLE", "Brai");
  static readonly BUGINESE: Script = new this("BUGINESE", "Bugi");
  static readonly COPTIC: Script = new this("COPTIC", "Copt");
  static readonly NEW_TAI_LUE: Script = new this("NEW_TAI_LUE", "Talu");
  static readonly GLAGOLITIC: Script = new this("GLAGOLITIC", "Glag");
  static readonly TIFINAGH: Script = new this("TIFINAGH", "Tfng");
  static readonly SYLOTI_NAGRI: Script = new this("SYLOTI_NAGRI", "Sylo");
  static readonly OLD_PERSIAN: Script = new this("OLD_PERSIAN", "Xpeo");
  static readonly KHAROSHTHI: Script = new this("KHAROSHTHI", "Khar");
  static readonly BALINESE: Script = new this("BALINESE", "Bali");
  static readonly CUNEIFORM: Script = new this("CUNEIFORM", "Xsux");
  static readonly PHOENICIAN: Script = new this("PHOENICIAN", "Phnx");
  static readonly PHAGS_PA: Script = new this("PHAGS_PA", "Phag");
  static readonly NKO: Script = new this("NKO", "Nkoo");
  static readonly SUNDANESE: Script = new this("SUNDANESE", "Sund");
  static readonly BATAK: Script = new this("BATAK", "Batk");
  static readonly LEPCHA: Script = new this("LEPCHA", "Lepc");
  static readonly OL_CHIKI: Script = new this("OL_CHIKI", "Olck");
  static readonly VAI: Script = new this("VAI", "Vaii");
  static readonly SAURASHTRA: Script = new this("SAURASHTRA", "Saur");
  static readonly KAYAH_LI: Script = new this("KAYAH_LI", "Kali");
  static readonly REJANG: Script = new this("REJANG", "Rjng");
  static readonly LYCIAN: Script = new this("LYCIAN", "Lyci");
  static readonly CARIAN: Script = new this("CARIAN", "Cari");
  static readonly LYDIAN: Script = new this("LYDIAN", "Lydi");
  static readonly CHAM: Script = new this("CHAM", "Cham");
  static readonly TAI_THAM: Script = new this("TAI_THAM", "Lana");
  static readonly TAI_VIET: Script = new this("TAI_VIET", "Tavt");
  static readonly AVESTAN: Script = new this("AVESTAN", "Avst");
  static readonly EGYPTIAN_HIEROGLYPHS: Script = new this("EGYPTIAN_HIEROGLYPHS", "Egyp");
  static readonly SAMARITAN: Script = new this("SAMARITAN", "Samr");
  static readonly MANDAIC: Script = new this("MANDAIC", "Mand");
  static readonly LISU: Script = new this("LISU", "Lisu");
  static readonly BAMUM: Script = new this("BAMUM", "Bamu");
  static readonly JAVANESE: Script = new this("JAVANESE", "Java");
  static readonly MEETEI_MAYEK: Script = new this("MEETEI_MAYEK", "Mtei");
  static readonly IMPERIAL_ARAMAIC: Script = new this("IMPERIAL_ARAMAIC", "Armi");
  static readonly OLD_SOUTH_ARABIAN: Script = new this("OLD_SOUTH_ARABIAN", "Sarb");
  static readonly INSCRIPTIONAL_PARTHIAN: Script = new this("INSCRIPTIONAL_PARTHIAN", "Prti");
  static readonly INSCRIPTIONAL_PAHLAVI: Script = new this("INSCRIPTIONAL_PAHLAVI", "Phli");
  static readonly OLD_TURKIC: Script = new this("OLD_TURKIC", "Orkh");
  static readonly BRAHMI: Script = new this("BRAHMI", "Brah");
  static readonly KAITHI: Script = new this("KAITHI", "Kthi");
  static readonly MEROITIC_HIEROGLYPHS: Script = new this("MEROITIC_HIEROGLYPHS", "Mero");
  static readonly MEROITIC_CURSIVE: Script = new this("MEROITIC_CURSIVE", "Merc");
  static readonly SORA_SOMPENG: Script = new this("SORA_SOMPENG", "Sora");
  static readonly CHAKMA: Script = new this("CHAKMA", "Cakm");
  static readonly SHARADA: Script = new this("SHARADA", "Shrd");
  static readonly TAKRI: Script = new this("TAKRI", "Takr");
  static readonly MIAO: Script = new this("MIAO", "Plrd");
  static readonly CAUCASIAN_ALBANIAN: Script = new this("CAUCASIAN_ALBANIAN", "Aghb");
  static readonly BASSA_VAH: Script = new this("BASSA_VAH", "Bass");
  static readonly DUPLOYAN: Script = new this("DUPLOYAN", "Dupl");
  static readonly ELBASAN: Script = new this("ELBASAN", "Elba");
  static readonly GRANTHA: Script = new this("GRANTHA", "Gran");
  static readonly PAHAWH_HMONG: Script = new this("PAHAWH_HMONG", "Hmng");
  static readonly KHOJKI: Script = new this("KHOJKI", "Khoj");
  static readonly LINEAR_A: Script = new this("LINEAR_A", "Lina");
  static readonly MAHAJANI: Script = new this("MAHAJANI", "Mahj");
  static readonly MANICHAEAN: Script = new this("MANICHAEAN", "Mani");
  static readonly MENDE_KIKAKUI: Script = new this("MENDE_KIKAKUI", "Mend");
  static readonly MODI: Script = new this("MODI", "Modi");
  static readonly MRO: Script = new this("MRO", "Mroo");
  static readonly OLD_NORTH_ARABIAN: Script = new this("OLD_NORTH_ARABIAN", "Narb");
  static readonly NABATAEAN: Script = new this("NABATAEAN", "Nbat");
  static readonly PALMYRENE: Script = new this("PALMYRENE", "Palm");
  static readonly PAU_CIN_HAU: Script = new this("PAU_CIN_HAU", "Pauc");
  static readonly OLD_PERMIC: Script = new this("OLD_PERMIC", "Perm");
  static readonly PSALTER_PAHLAVI: Script = new this("PSALTER_PAHLAVI", "Phlp");
  static readonly SIDDHAM: Script = new this("SIDDHAM", "Sidd");
  static readonly KHUDAWADI: Script = new this("KHUDAWADI", "Sind");
  static readonly TIRHUTA: Script = new this("TIRHUTA", "Tirh");
  static readonly WARANG_CITI: Script = new this("WARANG_CITI", "Wara");
  static readonly AHOM: Script = new this("AHOM", "Ahom");
  static readonly ANATOLIAN_HIEROGLYPHS: Script = new this("ANATOLIAN_HIEROGLYPHS", "Hluw");
  static readonly HATRAN: Script = new this("HATRAN", "Hatr");
  static readonly MULTANI: Script = new this("MULTANI", "Mult");
  static readonly OLD_HUNGARIAN: Script = new this("OLD_HUNGARIAN", "Hung");
  static readonly SIGNWRITING: Script = new this("SIGNWRITING", "Sgnw");
  static readonly ADLAM: Script = new this("ADLAM", "Adlm");
  static readonly BHAIKSUKI: Script = new this("BHAIKSUKI", "Bhks");
  static readonly MARCHEN: Script = new this("MARCHEN", "Marc");
  static readonly NEWA: Script = new this("NEWA", "Newa");
  static readonly OSAGE: Script = new this("OSAGE", "Osge");
  static readonly TANGUT: Script = new this("TANGUT", "Tang");
  static readonly MASARAM_GONDI: Script = new this("MASARAM_GONDI", "Gonm");
  static readonly NUSHU: Script = new this("NUSHU", "Nshu");
  static readonly SOYOMBO: Script = new this("SOYOMBO", "Soyo");
  static readonly ZANABAZAR_SQUARE: Script = new this("ZANABAZAR_SQUARE", "Zanb");
  static readonly HANIFI_ROHINGYA: Script = new this("HANIFI_ROHINGYA", "Rohg");
  static readonly OLD_SOGDIAN: Script = new this("OLD_SOGDIAN", "Sogo");
  static readonly SOGDIAN: Script = new this("SOGDIAN", "Sogd");
  static readonly DOGRA: Script = new this("DOGRA", "Dogr");
  static readonly GUNJALA_GONDI: Script = new this("GUNJALA_GONDI", "Gong");
  static readonly MAKASAR: Script = new this("MAKASAR", "Maka");
  static readonly MEDEFAIDRIN: Script = new this("MEDEFAIDRIN", "Medf");
  static readonly ELYMAIC: Script = new this("ELYMAIC", "Elym");
  static readonly NANDINAGARI: Script = new this("NANDINAGARI", "Nand");
  static readonly NYIAKENG_PUACHUE_HMONG: Script = new this("NYIAKENG_PUACHUE_HMONG", "Hmnp");
  static readonly WANCHO: Script = new this("WANCHO", "Wcho");
  static readonly YEZIDI: Script = new this("YEZIDI", "Yezi");
  static readonly CHORASMIAN: Script = new this("CHORASMIAN", "Chrs");
  static readonly DIVES_AKURU: Script = new this("DIVES_AKURU", "Diak");
  static readonly KHITAN_SMALL_SCRIPT: Script = new this("KHITAN_SMALL_SCRIPT", "Kits");
  static readonly VITHKUQI: Script = new this("VITHKUQI", "Vith");
  static readonly OLD_UYGHUR: Script = new this("OLD_UYGHUR", "Ougr");
  static readonly CYPRO_MINOAN: Script = new this("CYPRO_MINOAN", "Cpmn");
  static readonly TANGSA: Script = new this("TANGSA", "Tnsa");
  static readonly TOTO: Script = new this("TOTO", "Toto");
  static readonly KAWI: Script = new this("KAWI", "Kawi");
  static readonly NAG_MUNDARI: Script = new this("NAG_MUNDARI", "Nagm");
  static readonly TODHRI: Script = new this("TODHRI", "Todr");
  static readonly GARAY: Script = new this("GARAY", "Gara");
  static readonly TULU_TIGALARI: Script = new this("TULU_TIGALARI", "Tutg");
  static readonly SUNUWAR: Script = new this("SUNUWAR", "Sunu");
  static readonly GURUNG_KHEMA: Script = new this("GURUNG_KHEMA", "Gukh");
  static readonly KIRAT_RAI: Script = new this("KIRAT_RAI", "Krai");
  static readonly OL_ONAL: Script = new this("OL_ONAL", "Onao");
  static readonly UNKNOWN: Script = new this("UNKNOWN", "Zzzz");
  // End of what is written.

  /** Its four letters in ISO 15924. */
  readonly $code: string;
  $pattern: RegExp | undefined;

  private constructor(name: string, code: string) {
    super(name, scripts.length);
    this.$code = code;
    scripts.push(this);
  }

  static values(): CharacterUnicodeScript[] {
    return arrayOf<Script>(CharacterUnicodeScript, scripts);
  }

  static override valueOf(name: string): CharacterUnicodeScript {
    return enumValueOf(CharacterUnicodeScript, name);
  }

  static forName(name: string): CharacterUnicodeScript {
    const key = name.toUpperCase();
    return scripts.find((each) => each.$code.toUpperCase() === key) ?? CharacterUnicodeScript.valueOf(key);
  }

  static of(codePoint: int): CharacterUnicodeScript {
    checkCodePoint(codePoint);
    const text = String.fromCodePoint(codePoint);
    return (
      scripts.find((each) => (each.$pattern ??= patternOf(each.$code)).test(text)) ?? CharacterUnicodeScript.UNKNOWN
    );
  }
}
defineClass(CharacterUnicodeScript, "java.lang.Character$UnicodeScript");

/** A script that is newer than the engine's Unicode has no characters. */
function patternOf(code: string): RegExp {
  try {
    return new RegExp(`\\p{Script=${code}}`, "u");
  } catch {
    return /(?!)/;
  }
}
