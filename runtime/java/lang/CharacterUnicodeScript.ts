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
  static readonly COMMON: Script = script("COMMON", "Zyyy");
  static readonly LATIN: Script = script("LATIN", "Latn");
  static readonly GREEK: Script = script("GREEK", "Grek");
  static readonly CYRILLIC: Script = script("CYRILLIC", "Cyrl");
  static readonly ARMENIAN: Script = script("ARMENIAN", "Armn");
  static readonly HEBREW: Script = script("HEBREW", "Hebr");
  static readonly ARABIC: Script = script("ARABIC", "Arab");
  static readonly SYRIAC: Script = script("SYRIAC", "Syrc");
  static readonly THAANA: Script = script("THAANA", "Thaa");
  static readonly DEVANAGARI: Script = script("DEVANAGARI", "Deva");
  static readonly BENGALI: Script = script("BENGALI", "Beng");
  static readonly GURMUKHI: Script = script("GURMUKHI", "Guru");
  static readonly GUJARATI: Script = script("GUJARATI", "Gujr");
  static readonly ORIYA: Script = script("ORIYA", "Orya");
  static readonly TAMIL: Script = script("TAMIL", "Taml");
  static readonly TELUGU: Script = script("TELUGU", "Telu");
  static readonly KANNADA: Script = script("KANNADA", "Knda");
  static readonly MALAYALAM: Script = script("MALAYALAM", "Mlym");
  static readonly SINHALA: Script = script("SINHALA", "Sinh");
  static readonly THAI: Script = script("THAI", "Thai");
  static readonly LAO: Script = script("LAO", "Laoo");
  static readonly TIBETAN: Script = script("TIBETAN", "Tibt");
  static readonly MYANMAR: Script = script("MYANMAR", "Mymr");
  static readonly GEORGIAN: Script = script("GEORGIAN", "Geor");
  static readonly HANGUL: Script = script("HANGUL", "Hang");
  static readonly ETHIOPIC: Script = script("ETHIOPIC", "Ethi");
  static readonly CHEROKEE: Script = script("CHEROKEE", "Cher");
  static readonly CANADIAN_ABORIGINAL: Script = script("CANADIAN_ABORIGINAL", "Cans");
  static readonly OGHAM: Script = script("OGHAM", "Ogam");
  static readonly RUNIC: Script = script("RUNIC", "Runr");
  static readonly KHMER: Script = script("KHMER", "Khmr");
  static readonly MONGOLIAN: Script = script("MONGOLIAN", "Mong");
  static readonly HIRAGANA: Script = script("HIRAGANA", "Hira");
  static readonly KATAKANA: Script = script("KATAKANA", "Kana");
  static readonly BOPOMOFO: Script = script("BOPOMOFO", "Bopo");
  static readonly HAN: Script = script("HAN", "Hani");
  static readonly YI: Script = script("YI", "Yiii");
  static readonly OLD_ITALIC: Script = script("OLD_ITALIC", "Ital");
  static readonly GOTHIC: Script = script("GOTHIC", "Goth");
  static readonly DESERET: Script = script("DESERET", "Dsrt");
  static readonly INHERITED: Script = script("INHERITED", "Zinh");
  static readonly TAGALOG: Script = script("TAGALOG", "Tglg");
  static readonly HANUNOO: Script = script("HANUNOO", "Hano");
  static readonly BUHID: Script = script("BUHID", "Buhd");
  static readonly TAGBANWA: Script = script("TAGBANWA", "Tagb");
  static readonly LIMBU: Script = script("LIMBU", "Limb");
  static readonly TAI_LE: Script = script("TAI_LE", "Tale");
  static readonly LINEAR_B: Script = script("LINEAR_B", "Linb");
  static readonly UGARITIC: Script = script("UGARITIC", "Ugar");
  static readonly SHAVIAN: Script = script("SHAVIAN", "Shaw");
  static readonly OSMANYA: Script = script("OSMANYA", "Osma");
  static readonly CYPRIOT: Script = script("CYPRIOT", "Cprt");
  static readonly BRAILLE: Script = script("BRAILLE", "Brai");
  static readonly BUGINESE: Script = script("BUGINESE", "Bugi");
  static readonly COPTIC: Script = script("COPTIC", "Copt");
  static readonly NEW_TAI_LUE: Script = script("NEW_TAI_LUE", "Talu");
  static readonly GLAGOLITIC: Script = script("GLAGOLITIC", "Glag");
  static readonly TIFINAGH: Script = script("TIFINAGH", "Tfng");
  static readonly SYLOTI_NAGRI: Script = script("SYLOTI_NAGRI", "Sylo");
  static readonly OLD_PERSIAN: Script = script("OLD_PERSIAN", "Xpeo");
  static readonly KHAROSHTHI: Script = script("KHAROSHTHI", "Khar");
  static readonly BALINESE: Script = script("BALINESE", "Bali");
  static readonly CUNEIFORM: Script = script("CUNEIFORM", "Xsux");
  static readonly PHOENICIAN: Script = script("PHOENICIAN", "Phnx");
  static readonly PHAGS_PA: Script = script("PHAGS_PA", "Phag");
  static readonly NKO: Script = script("NKO", "Nkoo");
  static readonly SUNDANESE: Script = script("SUNDANESE", "Sund");
  static readonly BATAK: Script = script("BATAK", "Batk");
  static readonly LEPCHA: Script = script("LEPCHA", "Lepc");
  static readonly OL_CHIKI: Script = script("OL_CHIKI", "Olck");
  static readonly VAI: Script = script("VAI", "Vaii");
  static readonly SAURASHTRA: Script = script("SAURASHTRA", "Saur");
  static readonly KAYAH_LI: Script = script("KAYAH_LI", "Kali");
  static readonly REJANG: Script = script("REJANG", "Rjng");
  static readonly LYCIAN: Script = script("LYCIAN", "Lyci");
  static readonly CARIAN: Script = script("CARIAN", "Cari");
  static readonly LYDIAN: Script = script("LYDIAN", "Lydi");
  static readonly CHAM: Script = script("CHAM", "Cham");
  static readonly TAI_THAM: Script = script("TAI_THAM", "Lana");
  static readonly TAI_VIET: Script = script("TAI_VIET", "Tavt");
  static readonly AVESTAN: Script = script("AVESTAN", "Avst");
  static readonly EGYPTIAN_HIEROGLYPHS: Script = script("EGYPTIAN_HIEROGLYPHS", "Egyp");
  static readonly SAMARITAN: Script = script("SAMARITAN", "Samr");
  static readonly MANDAIC: Script = script("MANDAIC", "Mand");
  static readonly LISU: Script = script("LISU", "Lisu");
  static readonly BAMUM: Script = script("BAMUM", "Bamu");
  static readonly JAVANESE: Script = script("JAVANESE", "Java");
  static readonly MEETEI_MAYEK: Script = script("MEETEI_MAYEK", "Mtei");
  static readonly IMPERIAL_ARAMAIC: Script = script("IMPERIAL_ARAMAIC", "Armi");
  static readonly OLD_SOUTH_ARABIAN: Script = script("OLD_SOUTH_ARABIAN", "Sarb");
  static readonly INSCRIPTIONAL_PARTHIAN: Script = script("INSCRIPTIONAL_PARTHIAN", "Prti");
  static readonly INSCRIPTIONAL_PAHLAVI: Script = script("INSCRIPTIONAL_PAHLAVI", "Phli");
  static readonly OLD_TURKIC: Script = script("OLD_TURKIC", "Orkh");
  static readonly BRAHMI: Script = script("BRAHMI", "Brah");
  static readonly KAITHI: Script = script("KAITHI", "Kthi");
  static readonly MEROITIC_HIEROGLYPHS: Script = script("MEROITIC_HIEROGLYPHS", "Mero");
  static readonly MEROITIC_CURSIVE: Script = script("MEROITIC_CURSIVE", "Merc");
  static readonly SORA_SOMPENG: Script = script("SORA_SOMPENG", "Sora");
  static readonly CHAKMA: Script = script("CHAKMA", "Cakm");
  static readonly SHARADA: Script = script("SHARADA", "Shrd");
  static readonly TAKRI: Script = script("TAKRI", "Takr");
  static readonly MIAO: Script = script("MIAO", "Plrd");
  static readonly CAUCASIAN_ALBANIAN: Script = script("CAUCASIAN_ALBANIAN", "Aghb");
  static readonly BASSA_VAH: Script = script("BASSA_VAH", "Bass");
  static readonly DUPLOYAN: Script = script("DUPLOYAN", "Dupl");
  static readonly ELBASAN: Script = script("ELBASAN", "Elba");
  static readonly GRANTHA: Script = script("GRANTHA", "Gran");
  static readonly PAHAWH_HMONG: Script = script("PAHAWH_HMONG", "Hmng");
  static readonly KHOJKI: Script = script("KHOJKI", "Khoj");
  static readonly LINEAR_A: Script = script("LINEAR_A", "Lina");
  static readonly MAHAJANI: Script = script("MAHAJANI", "Mahj");
  static readonly MANICHAEAN: Script = script("MANICHAEAN", "Mani");
  static readonly MENDE_KIKAKUI: Script = script("MENDE_KIKAKUI", "Mend");
  static readonly MODI: Script = script("MODI", "Modi");
  static readonly MRO: Script = script("MRO", "Mroo");
  static readonly OLD_NORTH_ARABIAN: Script = script("OLD_NORTH_ARABIAN", "Narb");
  static readonly NABATAEAN: Script = script("NABATAEAN", "Nbat");
  static readonly PALMYRENE: Script = script("PALMYRENE", "Palm");
  static readonly PAU_CIN_HAU: Script = script("PAU_CIN_HAU", "Pauc");
  static readonly OLD_PERMIC: Script = script("OLD_PERMIC", "Perm");
  static readonly PSALTER_PAHLAVI: Script = script("PSALTER_PAHLAVI", "Phlp");
  static readonly SIDDHAM: Script = script("SIDDHAM", "Sidd");
  static readonly KHUDAWADI: Script = script("KHUDAWADI", "Sind");
  static readonly TIRHUTA: Script = script("TIRHUTA", "Tirh");
  static readonly WARANG_CITI: Script = script("WARANG_CITI", "Wara");
  static readonly AHOM: Script = script("AHOM", "Ahom");
  static readonly ANATOLIAN_HIEROGLYPHS: Script = script("ANATOLIAN_HIEROGLYPHS", "Hluw");
  static readonly HATRAN: Script = script("HATRAN", "Hatr");
  static readonly MULTANI: Script = script("MULTANI", "Mult");
  static readonly OLD_HUNGARIAN: Script = script("OLD_HUNGARIAN", "Hung");
  static readonly SIGNWRITING: Script = script("SIGNWRITING", "Sgnw");
  static readonly ADLAM: Script = script("ADLAM", "Adlm");
  static readonly BHAIKSUKI: Script = script("BHAIKSUKI", "Bhks");
  static readonly MARCHEN: Script = script("MARCHEN", "Marc");
  static readonly NEWA: Script = script("NEWA", "Newa");
  static readonly OSAGE: Script = script("OSAGE", "Osge");
  static readonly TANGUT: Script = script("TANGUT", "Tang");
  static readonly MASARAM_GONDI: Script = script("MASARAM_GONDI", "Gonm");
  static readonly NUSHU: Script = script("NUSHU", "Nshu");
  static readonly SOYOMBO: Script = script("SOYOMBO", "Soyo");
  static readonly ZANABAZAR_SQUARE: Script = script("ZANABAZAR_SQUARE", "Zanb");
  static readonly HANIFI_ROHINGYA: Script = script("HANIFI_ROHINGYA", "Rohg");
  static readonly OLD_SOGDIAN: Script = script("OLD_SOGDIAN", "Sogo");
  static readonly SOGDIAN: Script = script("SOGDIAN", "Sogd");
  static readonly DOGRA: Script = script("DOGRA", "Dogr");
  static readonly GUNJALA_GONDI: Script = script("GUNJALA_GONDI", "Gong");
  static readonly MAKASAR: Script = script("MAKASAR", "Maka");
  static readonly MEDEFAIDRIN: Script = script("MEDEFAIDRIN", "Medf");
  static readonly ELYMAIC: Script = script("ELYMAIC", "Elym");
  static readonly NANDINAGARI: Script = script("NANDINAGARI", "Nand");
  static readonly NYIAKENG_PUACHUE_HMONG: Script = script("NYIAKENG_PUACHUE_HMONG", "Hmnp");
  static readonly WANCHO: Script = script("WANCHO", "Wcho");
  static readonly YEZIDI: Script = script("YEZIDI", "Yezi");
  static readonly CHORASMIAN: Script = script("CHORASMIAN", "Chrs");
  static readonly DIVES_AKURU: Script = script("DIVES_AKURU", "Diak");
  static readonly KHITAN_SMALL_SCRIPT: Script = script("KHITAN_SMALL_SCRIPT", "Kits");
  static readonly VITHKUQI: Script = script("VITHKUQI", "Vith");
  static readonly OLD_UYGHUR: Script = script("OLD_UYGHUR", "Ougr");
  static readonly CYPRO_MINOAN: Script = script("CYPRO_MINOAN", "Cpmn");
  static readonly TANGSA: Script = script("TANGSA", "Tnsa");
  static readonly TOTO: Script = script("TOTO", "Toto");
  static readonly KAWI: Script = script("KAWI", "Kawi");
  static readonly NAG_MUNDARI: Script = script("NAG_MUNDARI", "Nagm");
  static readonly TODHRI: Script = script("TODHRI", "Todr");
  static readonly GARAY: Script = script("GARAY", "Gara");
  static readonly TULU_TIGALARI: Script = script("TULU_TIGALARI", "Tutg");
  static readonly SUNUWAR: Script = script("SUNUWAR", "Sunu");
  static readonly GURUNG_KHEMA: Script = script("GURUNG_KHEMA", "Gukh");
  static readonly KIRAT_RAI: Script = script("KIRAT_RAI", "Krai");
  static readonly OL_ONAL: Script = script("OL_ONAL", "Onao");
  static readonly UNKNOWN: Script = script("UNKNOWN", "Zzzz");
  // End of what is written.

  /** Its four letters in ISO 15924. */
  private readonly code: string;
  private pattern: RegExp | undefined;

  constructor(name: string, code: string) {
    super(name, scripts.length);
    this.code = code;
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
    return scripts.find(({ code }) => code.toUpperCase() === key) ?? CharacterUnicodeScript.valueOf(key);
  }

  static of(codePoint: int): CharacterUnicodeScript {
    checkCodePoint(codePoint);
    const text = String.fromCodePoint(codePoint);
    return scripts.find((each) => (each.pattern ??= patternOf(each.code)).test(text)) ?? CharacterUnicodeScript.UNKNOWN;
  }
}
defineClass(CharacterUnicodeScript, "java.lang.Character$UnicodeScript");

function script(name: string, code: string): Script {
  return new CharacterUnicodeScript(name, code);
}

/** A script that is newer than the engine's Unicode has no characters. */
function patternOf(code: string): RegExp {
  try {
    return new RegExp(`\\p{Script=${code}}`, "u");
  } catch {
    return /(?!)/;
  }
}
