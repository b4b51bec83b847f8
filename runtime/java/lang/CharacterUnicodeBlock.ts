import { defineClass } from "../../core/define.ts";
import type { char, int } from "../../core/primitives.ts";
import { CharacterSubset } from "./CharacterSubset.ts";
import { checkCodePoint, indexOfRun } from "./code-point-tables.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";

type Block = CharacterUnicodeBlock;

/** In the order of their code points. */
const blocks: Block[] = [];
const starts: int[] = [];

export class CharacterUnicodeBlock extends CharacterSubset {
  // Written by scripts/UnicodeTables.java:
  static readonly BASIC_LATIN: Block = new this("BASIC_LATIN", 0x0, 0x7f);
  static readonly LATIN_1_SUPPLEMENT: Block = new this("LATIN_1_SUPPLEMENT", 0x80, 0xff, "LATIN-1 SUPPLEMENT");
  static readonly LATIN_EXTENDED_A: Block = new this("LATIN_EXTENDED_A", 0x100, 0x17f, "LATIN EXTENDED-A");
  static readonly LATIN_EXTENDED_B: Block = new this("LATIN_EXTENDED_B", 0x180, 0x24f, "LATIN EXTENDED-B");
  static readonly IPA_EXTENSIONS: Block = new this("IPA_EXTENSIONS", 0x250, 0x2af);
  static readonly SPACING_MODIFIER_LETTERS: Block = new this("SPACING_MODIFIER_LETTERS", 0x2b0, 0x2ff);
  static readonly COMBINING_DIACRITICAL_MARKS: Block = new this("COMBINING_DIACRITICAL_MARKS", 0x300, 0x36f);
  static readonly GREEK: Block = new this("GREEK", 0x370, 0x3ff, "GREEK", "GREEK AND COPTIC");
  static readonly CYRILLIC: Block = new this("CYRILLIC", 0x400, 0x4ff);
  static readonly CYRILLIC_SUPPLEMENTARY: Block = new this(
    "CYRILLIC_SUPPLEMENTARY",
    0x500,
    0x52f,
    "CYRILLIC SUPPLEMENTARY",
    "CYRILLIC SUPPLEMENT",
  );
  static readonly ARMENIAN: Block = new this("ARMENIAN", 0x530, 0x58f);
  static readonly HEBREW: Block = new this("HEBREW", 0x590, 0x5ff);
  static readonly ARABIC: Block = new this("ARABIC", 0x600, 0x6ff);
  static readonly SYRIAC: Block = new this("SYRIAC", 0x700, 0x74f);
  static readonly ARABIC_SUPPLEMENT: Block = new this("ARABIC_SUPPLEMENT", 0x750, 0x77f);
  static readonly THAANA: Block = new this("THAANA", 0x780, 0x7bf);
  static readonly NKO: Block = new this("NKO", 0x7c0, 0x7ff);
  static readonly SAMARITAN: Block = new this("SAMARITAN", 0x800, 0x83f);
  static readonly MANDAIC: Block = new this("MANDAIC", 0x840, 0x85f);
  static readonly SYRIAC_SUPPLEMENT: Block = new this("SYRIAC_SUPPLEMENT", 0x860, 0x86f);
  static readonly ARABIC_EXTENDED_B: Block = new this("ARABIC_EXTENDED_B", 0x870, 0x89f, "ARABIC EXTENDED-B");
  static readonly ARABIC_EXTENDED_A: Block = new this("ARABIC_EXTENDED_A", 0x8a0, 0x8ff, "ARABIC EXTENDED-A");
  static readonly DEVANAGARI: Block = new this("DEVANAGARI", 0x900, 0x97f);
  static readonly BENGALI: Block = new this("BENGALI", 0x980, 0x9ff);
  static readonly GURMUKHI: Block = new this("GURMUKHI", 0xa00, 0xa7f);
  static readonly GUJARATI: Block = new this("GUJARATI", 0xa80, 0xaff);
  static readonly ORIYA: Block = new this("ORIYA", 0xb00, 0xb7f);
  static readonly TAMIL: Block = new this("TAMIL", 0xb80, 0xbff);
  static readonly TELUGU: Block = new this("TELUGU", 0xc00, 0xc7f);
  static readonly KANNADA: Block = new this("KANNADA", 0xc80, 0xcff);
  static readonly MALAYALAM: Block = new this("MALAYALAM", 0xd00, 0xd7f);
  static readonly SINHALA: Block = new this("SINHALA", 0xd80, 0xdff);
  static readonly THAI: Block = new this("THAI", 0xe00, 0xe7f);
  static readonly LAO: Block = new this("LAO", 0xe80, 0xeff);
  static readonly TIBETAN: Block = new this("TIBETAN", 0xf00, 0xfff);
  static readonly MYANMAR: Block = new this("MYANMAR", 0x1000, 0x109f);
  static readonly GEORGIAN: Block = new this("GEORGIAN", 0x10a0, 0x10ff);
  static readonly HANGUL_JAMO: Block = new this("HANGUL_JAMO", 0x1100, 0x11ff);
  static readonly ETHIOPIC: Block = new this("ETHIOPIC", 0x1200, 0x137f);
  static readonly ETHIOPIC_SUPPLEMENT: Block = new this("ETHIOPIC_SUPPLEMENT", 0x1380, 0x139f);
  static readonly CHEROKEE: Block = new this("CHEROKEE", 0x13a0, 0x13ff);
  static readonly UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS: Block = new this(
    "UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS",
    0x1400,
    0x167f,
  );
  static readonly OGHAM: Block = new this("OGHAM", 0x1680, 0x169f);
  static readonly RUNIC: Block = new this("RUNIC", 0x16a0, 0x16ff);
  static readonly TAGALOG: Block = new this("TAGALOG", 0x1700, 0x171f);
  static readonly HANUNOO: Block = new this("HANUNOO", 0x1720, 0x173f);
  static readonly BUHID: Block = new this("BUHID", 0x1740, 0x175f);
  static readonly TAGBANWA: Block = new this("TAGBANWA", 0x1760, 0x177f);
  static readonly KHMER: Block = new this("KHMER", 0x1780, 0x17ff);
  static readonly MONGOLIAN: Block = new this("MONGOLIAN", 0x1800, 0x18af);
  static readonly UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS_EXTENDED: Block = new this(
    "UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS_EXTENDED",
    0x18b0,
    0x18ff,
  );
  static readonly LIMBU: Block = new this("LIMBU", 0x1900, 0x194f);
  static readonly TAI_LE: Block = new this("TAI_LE", 0x1950, 0x197f);
  static readonly NEW_TAI_LUE: Block = new this("NEW_TAI_LUE", 0x1980, 0x19df);
  static readonly KHMER_SYMBOLS: Block = new this("KHMER_SYMBOLS", 0x19e0, 0x19ff);
  static readonly BUGINESE: Block = new this("BUGINESE", 0x1a00, 0x1a1f);
  static readonly TAI_THAM: Block = new this("TAI_THAM", 0x1a20, 0x1aaf);
  static readonly COMBINING_DIACRITICAL_MARKS_EXTENDED: Block = new this(
    "COMBINING_DIACRITICAL_MARKS_EXTENDED",
    0x1ab0,
    0x1aff,
  );
  static readonly BALINESE: Block = new this("BALINESE", 0x1b00, 0x1b7f);
  static readonly SUNDANESE: Block = new this("SUNDANESE", 0x1b80, 0x1bbf);
  static readonly BATAK: Block = new this("BATAK", 0x1bc0, 0x1bff);
  static readonly LEPCHA: Block = new this("LEPCHA", 0x1c00, 0x1c4f);
  static readonly OL_CHIKI: Block = new this("OL_CHIKI", 0x1c50, 0x1c7f);
  static readonly CYRILLIC_EXTENDED_C: Block = new this("CYRILLIC_EXTENDED_C", 0x1c80, 0x1c8f, "CYRILLIC EXTENDED-C");
  static readonly GEORGIAN_EXTENDED: Block = new this("GEORGIAN_EXTENDED", 0x1c90, 0x1cbf);
  static readonly SUNDANESE_SUPPLEMENT: Block = new this("SUNDANESE_SUPPLEMENT", 0x1cc0, 0x1ccf);
  static readonly VEDIC_EXTENSIONS: Block = new this("VEDIC_EXTENSIONS", 0x1cd0, 0x1cff);
  static readonly PHONETIC_EXTENSIONS: Block = new this("PHONETIC_EXTENSIONS", 0x1d00, 0x1d7f);
  static readonly PHONETIC_EXTENSIONS_SUPPLEMENT: Block = new this("PHONETIC_EXTENSIONS_SUPPLEMENT", 0x1d80, 0x1dbf);
  static readonly COMBINING_DIACRITICAL_MARKS_SUPPLEMENT: Block = new this(
    "COMBINING_DIACRITICAL_MARKS_SUPPLEMENT",
    0x1dc0,
    0x1dff,
  );
  static readonly LATIN_EXTENDED_ADDITIONAL: Block = new this("LATIN_EXTENDED_ADDITIONAL", 0x1e00, 0x1eff);
  static readonly GREEK_EXTENDED: Block = new this("GREEK_EXTENDED", 0x1f00, 0x1fff);
  static readonly GENERAL_PUNCTUATION: Block = new this("GENERAL_PUNCTUATION", 0x2000, 0x206f);
  static readonly SUPERSCRIPTS_AND_SUBSCRIPTS: Block = new this("SUPERSCRIPTS_AND_SUBSCRIPTS", 0x2070, 0x209f);
  static readonly CURRENCY_SYMBOLS: Block = new this("CURRENCY_SYMBOLS", 0x20a0, 0x20cf);
  static readonly COMBINING_MARKS_FOR_SYMBOLS: Block = new this(
    "COMBINING_MARKS_FOR_SYMBOLS",
    0x20d0,
    0x20ff,
    "COMBINING MARKS FOR SYMBOLS",
    "COMBINING DIACRITICAL MARKS FOR SYMBOLS",
  );
  static readonly LETTERLIKE_SYMBOLS: Block = new this("LETTERLIKE_SYMBOLS", 0x2100, 0x214f);
  static readonly NUMBER_FORMS: Block = new this("NUMBER_FORMS", 0x2150, 0x218f);
  static readonly ARROWS: Block = new this("ARROWS", 0x2190, 0x21ff);
  static readonly MATHEMATICAL_OPERATORS: Block = new this("MATHEMATICAL_OPERATORS", 0x2200, 0x22ff);
  static readonly MISCELLANEOUS_TECHNICAL: Block = new this("MISCELLANEOUS_TECHNICAL", 0x2300, 0x23ff);
  static readonly CONTROL_PICTURES: Block = new this("CONTROL_PICTURES", 0x2400, 0x243f);
  static readonly OPTICAL_CHARACTER_RECOGNITION: Block = new this("OPTICAL_CHARACTER_RECOGNITION", 0x2440, 0x245f);
  static readonly ENCLOSED_ALPHANUMERICS: Block = new this("ENCLOSED_ALPHANUMERICS", 0x2460, 0x24ff);
  static readonly BOX_DRAWING: Block = new this("BOX_DRAWING", 0x2500, 0x257f);
  static readonly BLOCK_ELEMENTS: Block = new this("BLOCK_ELEMENTS", 0x2580, 0x259f);
  static readonly GEOMETRIC_SHAPES: Block = new this("GEOMETRIC_SHAPES", 0x25a0, 0x25ff);
  static readonly MISCELLANEOUS_SYMBOLS: Block = new this("MISCELLANEOUS_SYMBOLS", 0x2600, 0x26ff);
  static readonly DINGBATS: Block = new this("DINGBATS", 0x2700, 0x27bf);
  static readonly MISCELLANEOUS_MATHEMATICAL_SYMBOLS_A: Block = new this(
    "MISCELLANEOUS_MATHEMATICAL_SYMBOLS_A",
    0x27c0,
    0x27ef,
    "MISCELLANEOUS MATHEMATICAL SYMBOLS-A",
  );
  static readonly SUPPLEMENTAL_ARROWS_A: Block = new this(
    "SUPPLEMENTAL_ARROWS_A",
    0x27f0,
    0x27ff,
    "SUPPLEMENTAL ARROWS-A",
  );
  static readonly BRAILLE_PATTERNS: Block = new this("BRAILLE_PATTERNS", 0x2800, 0x28ff);
  static readonly SUPPLEMENTAL_ARROWS_B: Block = new this(
    "SUPPLEMENTAL_ARROWS_B",
    0x2900,
    0x297f,
    "SUPPLEMENTAL ARROWS-B",
  );
  static readonly MISCELLANEOUS_MATHEMATICAL_SYMBOLS_B: Block = new this(
    "MISCELLANEOUS_MATHEMATICAL_SYMBOLS_B",
    0x2980,
    0x29ff,
    "MISCELLANEOUS MATHEMATICAL SYMBOLS-B",
  );
  static readonly SUPPLEMENTAL_MATHEMATICAL_OPERATORS: Block = new this(
    "SUPPLEMENTAL_MATHEMATICAL_OPERATORS",
    0x2a00,
    0x2aff,
  );
  static readonly MISCELLANEOUS_SYMBOLS_AND_ARROWS: Block = new this(
    "MISCELLANEOUS_SYMBOLS_AND_ARROWS",
    0x2b00,
    0x2bff,
  );
  static readonly GLAGOLITIC: Block = new this("GLAGOLITIC", 0x2c00, 0x2c5f);
  static readonly LATIN_EXTENDED_C: Block = new this("LATIN_EXTENDED_C", 0x2c60, 0x2c7f, "LATIN EXTENDED-C");
  static readonly COPTIC: Block = new this("COPTIC", 0x2c80, 0x2cff);
  static readonly GEORGIAN_SUPPLEMENT: Block = new this("GEORGIAN_SUPPLEMENT", 0x2d00, 0x2d2f);
  static readonly TIFINAGH: Block = new this("TIFINAGH", 0x2d30, 0x2d7f);
  static readonly ETHIOPIC_EXTENDED: Block = new this("ETHIOPIC_EXTENDED", 0x2d80, 0x2ddf);
  static readonly CYRILLIC_EXTENDED_A: Block = new this("CYRILLIC_EXTENDED_A", 0x2de0, 0x2dff, "CYRILLIC EXTENDED-A");
  static readonly SUPPLEMENTAL_PUNCTUATION: Block = new this("SUPPLEMENTAL_PUNCTUATION", 0x2e00, 0x2e7f);
  static readonly CJK_RADICALS_SUPPLEMENT: Block = new this("CJK_RADICALS_SUPPLEMENT", 0x2e80, 0x2eff);
  static readonly KANGXI_RADICALS: Block = new this("KANGXI_RADICALS", 0x2f00, 0x2fdf);
  static readonly IDEOGRAPHIC_DESCRIPTION_CHARACTERS: Block = new this(
    "IDEOGRAPHIC_DESCRIPTION_CHARACTERS",
    0x2ff0,
    0x2fff,
  );
  static readonly CJK_SYMBOLS_AND_PUNCTUATION: Block = new this("CJK_SYMBOLS_AND_PUNCTUATION", 0x3000, 0x303f);
  static readonly HIRAGANA: Block = new this("HIRAGANA", 0x3040, 0x309f);
  static readonly KATAKANA: Block = new this("KATAKANA", 0x30a0, 0x30ff);
  static readonly BOPOMOFO: Block = new this("BOPOMOFO", 0x3100, 0x312f);
  static readonly HANGUL_COMPATIBILITY_JAMO: Block = new this("HANGUL_COMPATIBILITY_JAMO", 0x3130, 0x318f);
  static readonly KANBUN: Block = new this("KANBUN", 0x3190, 0x319f);
  static readonly BOPOMOFO_EXTENDED: Block = new this("BOPOMOFO_EXTENDED", 0x31a0, 0x31bf);
  static readonly CJK_STROKES: Block = new this("CJK_STROKES", 0x31c0, 0x31ef);
  static readonly KATAKANA_PHONETIC_EXTENSIONS: Block = new this("KATAKANA_PHONETIC_EXTENSIONS", 0x31f0, 0x31ff);
  static readonly ENCLOSED_CJK_LETTERS_AND_MONTHS: Block = new this("ENCLOSED_CJK_LETTERS_AND_MONTHS", 0x3200, 0x32ff);
  static readonly CJK_COMPATIBILITY: Block = new this("CJK_COMPATIBILITY", 0x3300, 0x33ff);
  static readonly CJK_UNIFIED_IDEOGRAPHS_EXTENSION_A: Block = new this(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_A",
    0x3400,
    0x4dbf,
  );
  static readonly YIJING_HEXAGRAM_SYMBOLS: Block = new this("YIJING_HEXAGRAM_SYMBOLS", 0x4dc0, 0x4dff);
  static readonly CJK_UNIFIED_IDEOGRAPHS: Block = new this("CJK_UNIFIED_IDEOGRAPHS", 0x4e00, 0x9fff);
  static readonly YI_SYLLABLES: Block = new this("YI_SYLLABLES", 0xa000, 0xa48f);
  static readonly YI_RADICALS: Block = new this("YI_RADICALS", 0xa490, 0xa4cf);
  static readonly LISU: Block = new this("LISU", 0xa4d0, 0xa4ff);
  static readonly VAI: Block = new this("VAI", 0xa500, 0xa63f);
  static readonly CYRILLIC_EXTENDED_B: Block = new this("CYRILLIC_EXTENDED_B", 0xa640, 0xa69f, "CYRILLIC EXTENDED-B");
  static readonly BAMUM: Block = new this("BAMUM", 0xa6a0, 0xa6ff);
  static readonly MODIFIER_TONE_LETTERS: Block = new this("MODIFIER_TONE_LETTERS", 0xa700, 0xa71f);
  static readonly LATIN_EXTENDED_D: Block = new this("LATIN_EXTENDED_D", 0xa720, 0xa7ff, "LATIN EXTENDED-D");
  static readonly SYLOTI_NAGRI: Block = new this("SYLOTI_NAGRI", 0xa800, 0xa82f);
  static readonly COMMON_INDIC_NUMBER_FORMS: Block = new this("COMMON_INDIC_NUMBER_FORMS", 0xa830, 0xa83f);
  static readonly PHAGS_PA: Block = new this("PHAGS_PA", 0xa840, 0xa87f, "PHAGS-PA");
  static readonly SAURASHTRA: Block = new this("SAURASHTRA", 0xa880, 0xa8df);
  static readonly DEVANAGARI_EXTENDED: Block = new this("DEVANAGARI_EXTENDED", 0xa8e0, 0xa8ff);
  static readonly KAYAH_LI: Block = new this("KAYAH_LI", 0xa900, 0xa92f);
  static readonly REJANG: Block = new this("REJANG", 0xa930, 0xa95f);
  static readonly HANGUL_JAMO_EXTENDED_A: Block = new this(
    "HANGUL_JAMO_EXTENDED_A",
    0xa960,
    0xa97f,
    "HANGUL JAMO EXTENDED-A",
  );
  static readonly JAVANESE: Block = new this("JAVANESE", 0xa980, 0xa9df);
  static readonly MYANMAR_EXTENDED_B: Block = new this("MYANMAR_EXTENDED_B", 0xa9e0, 0xa9ff, "MYANMAR EXTENDED-B");
  static readonly CHAM: Block = new this("CHAM", 0xaa00, 0xaa5f);
  static readonly MYANMAR_EXTENDED_A: Block = new this("MYANMAR_EXTENDED_A", 0xaa60, 0xaa7f, "MYANMAR EXTENDED-A");
  static readonly TAI_VIET: Block = new this("TAI_VIET", 0xaa80, 0xaadf);
  static readonly MEETEI_MAYEK_EXTENSIONS: Block = new this("MEETEI_MAYEK_EXTENSIONS", 0xaae0, 0xaaff);
  static readonly ETHIOPIC_EXTENDED_A: Block = new this("ETHIOPIC_EXTENDED_A", 0xab00, 0xab2f, "ETHIOPIC EXTENDED-A");
  static readonly LATIN_EXTENDED_E: Block = new this("LATIN_EXTENDED_E", 0xab30, 0xab6f, "LATIN EXTENDED-E");
  static readonly CHEROKEE_SUPPLEMENT: Block = new this("CHEROKEE_SUPPLEMENT", 0xab70, 0xabbf);
  static readonly MEETEI_MAYEK: Block = new this("MEETEI_MAYEK", 0xabc0, 0xabff);
  static readonly HANGUL_SYLLABLES: Block = new this("HANGUL_SYLLABLES", 0xac00, 0xd7af);
  static readonly HANGUL_JAMO_EXTENDED_B: Block = new this(
    "HANGUL_JAMO_EXTENDED_B",
    0xd7b0,
    0xd7ff,
    "HANGUL JAMO EXTENDED-B",
  );
  static readonly HIGH_SURROGATES: Block = new this("HIGH_SURROGATES", 0xd800, 0xdb7f);
  static readonly HIGH_PRIVATE_USE_SURROGATES: Block = new this("HIGH_PRIVATE_USE_SURROGATES", 0xdb80, 0xdbff);
  static readonly LOW_SURROGATES: Block = new this("LOW_SURROGATES", 0xdc00, 0xdfff);
  static readonly PRIVATE_USE_AREA: Block = new this("PRIVATE_USE_AREA", 0xe000, 0xf8ff);
  static readonly CJK_COMPATIBILITY_IDEOGRAPHS: Block = new this("CJK_COMPATIBILITY_IDEOGRAPHS", 0xf900, 0xfaff);
  static readonly ALPHABETIC_PRESENTATION_FORMS: Block = new this("ALPHABETIC_PRESENTATION_FORMS", 0xfb00, 0xfb4f);
  static readonly ARABIC_PRESENTATION_FORMS_A: Block = new this(
    "ARABIC_PRESENTATION_FORMS_A",
    0xfb50,
    0xfdff,
    "ARABIC PRESENTATION FORMS-A",
  );
  static readonly VARIATION_SELECTORS: Block = new this("VARIATION_SELECTORS", 0xfe00, 0xfe0f);
  static readonly VERTICAL_FORMS: Block = new this("VERTICAL_FORMS", 0xfe10, 0xfe1f);
  static readonly COMBINING_HALF_MARKS: Block = new this("COMBINING_HALF_MARKS", 0xfe20, 0xfe2f);
  static readonly CJK_COMPATIBILITY_FORMS: Block = new this("CJK_COMPATIBILITY_FORMS", 0xfe30, 0xfe4f);
  static readonly SMALL_FORM_VARIANTS: Block = new this("SMALL_FORM_VARIANTS", 0xfe50, 0xfe6f);
  static readonly ARABIC_PRESENTATION_FORMS_B: Block = new this(
    "ARABIC_PRESENTATION_FORMS_B",
    0xfe70,
    0xfeff,
    "ARABIC PRESENTATION FORMS-B",
  );
  static readonly HALFWIDTH_AND_FULLWIDTH_FORMS: Block = new this("HALFWIDTH_AND_FULLWIDTH_FORMS", 0xff00, 0xffef);
  static readonly SPECIALS: Block = new this("SPECIALS", 0xfff0, 0xffff);
  static readonly LINEAR_B_SYLLABARY: Block = new this("LINEAR_B_SYLLABARY", 0x10000, 0x1007f);
  static readonly LINEAR_B_IDEOGRAMS: Block = new this("LINEAR_B_IDEOGRAMS", 0x10080, 0x100ff);
  static readonly AEGEAN_NUMBERS: Block = new this("AEGEAN_NUMBERS", 0x10100, 0x1013f);
  static readonly ANCIENT_GREEK_NUMBERS: Block = new this("ANCIENT_GREEK_NUMBERS", 0x10140, 0x1018f);
  static readonly ANCIENT_SYMBOLS: Block = new this("ANCIENT_SYMBOLS", 0x10190, 0x101cf);
  static readonly PHAISTOS_DISC: Block = new this("PHAISTOS_DISC", 0x101d0, 0x101ff);
  static readonly LYCIAN: Block = new this("LYCIAN", 0x10280, 0x1029f);
  static readonly CARIAN: Block = new this("CARIAN", 0x102a0, 0x102df);
  static readonly COPTIC_EPACT_NUMBERS: Block = new this("COPTIC_EPACT_NUMBERS", 0x102e0, 0x102ff);
  static readonly OLD_ITALIC: Block = new this("OLD_ITALIC", 0x10300, 0x1032f);
  static readonly GOTHIC: Block = new this("GOTHIC", 0x10330, 0x1034f);
  static readonly OLD_PERMIC: Block = new this("OLD_PERMIC", 0x10350, 0x1037f);
  static readonly UGARITIC: Block = new this("UGARITIC", 0x10380, 0x1039f);
  static readonly OLD_PERSIAN: Block = new this("OLD_PERSIAN", 0x103a0, 0x103df);
  static readonly DESERET: Block = new this("DESERET", 0x10400, 0x1044f);
  static readonly SHAVIAN: Block = new this("SHAVIAN", 0x10450, 0x1047f);
  static readonly OSMANYA: Block = new this("OSMANYA", 0x10480, 0x104af);
  static readonly OSAGE: Block = new this("OSAGE", 0x104b0, 0x104ff);
  static readonly ELBASAN: Block = new this("ELBASAN", 0x10500, 0x1052f);
  static readonly CAUCASIAN_ALBANIAN: Block = new this("CAUCASIAN_ALBANIAN", 0x10530, 0x1056f);
  static readonly VITHKUQI: Block = new this("VITHKUQI", 0x10570, 0x105bf);
  static readonly TODHRI: Block = new this("TODHRI", 0x105c0, 0x105ff);
  static readonly LINEAR_A: Block = new this("LINEAR_A", 0x10600, 0x1077f);
  static readonly LATIN_EXTENDED_F: Block = new this("LATIN_EXTENDED_F", 0x10780, 0x107bf, "LATIN EXTENDED-F");
  static readonly CYPRIOT_SYLLABARY: Block = new this("CYPRIOT_SYLLABARY", 0x10800, 0x1083f);
  static readonly IMPERIAL_ARAMAIC: Block = new this("IMPERIAL_ARAMAIC", 0x10840, 0x1085f);
  static readonly PALMYRENE: Block = new this("PALMYRENE", 0x10860, 0x1087f);
  static readonly NABATAEAN: Block = new this("NABATAEAN", 0x10880, 0x108af);
  static readonly HATRAN: Block = new this("HATRAN", 0x108e0, 0x108ff);
  static readonly PHOENICIAN: Block = new this("PHOENICIAN", 0x10900, 0x1091f);
  static readonly LYDIAN: Block = new this("LYDIAN", 0x10920, 0x1093f);
  static readonly MEROITIC_HIEROGLYPHS: Block = new this("MEROITIC_HIEROGLYPHS", 0x10980, 0x1099f);
  static readonly MEROITIC_CURSIVE: Block = new this("MEROITIC_CURSIVE", 0x109a0, 0x109ff);
  static readonly KHAROSHTHI: Block = new this("KHAROSHTHI", 0x10a00, 0x10a5f);
  static readonly OLD_SOUTH_ARABIAN: Block = new this("OLD_SOUTH_ARABIAN", 0x10a60, 0x10a7f);
  static readonly OLD_NORTH_ARABIAN: Block = new this("OLD_NORTH_ARABIAN", 0x10a80, 0x10a9f);
  static readonly MANICHAEAN: Block = new this("MANICHAEAN", 0x10ac0, 0x10aff);
  static readonly AVESTAN: Block = new this("AVESTAN", 0x10b00, 0x10b3f);
  static readonly INSCRIPTIONAL_PARTHIAN: Block = new this("INSCRIPTIONAL_PARTHIAN", 0x10b40, 0x10b5f);
  static readonly INSCRIPTIONAL_PAHLAVI: Block = new this("INSCRIPTIONAL_PAHLAVI", 0x10b60, 0x10b7f);
  static readonly PSALTER_PAHLAVI: Block = new this("PSALTER_PAHLAVI", 0x10b80, 0x10baf);
  static readonly OLD_TURKIC: Block = new this("OLD_TURKIC", 0x10c00, 0x10c4f);
  static readonly OLD_HUNGARIAN: Block = new this("OLD_HUNGARIAN", 0x10c80, 0x10cff);
  static readonly HANIFI_ROHINGYA: Block = new this("HANIFI_ROHINGYA", 0x10d00, 0x10d3f);
  static readonly GARAY: Block = new this("GARAY", 0x10d40, 0x10d8f);
  static readonly RUMI_NUMERAL_SYMBOLS: Block = new this("RUMI_NUMERAL_SYMBOLS", 0x10e60, 0x10e7f);
  static readonly YEZIDI: Block = new this("YEZIDI", 0x10e80, 0x10ebf);
  static readonly ARABIC_EXTENDED_C: Block = new this("ARABIC_EXTENDED_C", 0x10ec0, 0x10eff, "ARABIC EXTENDED-C");
  static readonly OLD_SOGDIAN: Block = new this("OLD_SOGDIAN", 0x10f00, 0x10f2f);
  static readonly SOGDIAN: Block = new this("SOGDIAN", 0x10f30, 0x10f6f);
  static readonly OLD_UYGHUR: Block = new this("OLD_UYGHUR", 0x10f70, 0x10faf);
  static readonly CHORASMIAN: Block = new this("CHORASMIAN", 0x10fb0, 0x10fdf);
  static readonly ELYMAIC: Block = new this("ELYMAIC", 0x10fe0, 0x10fff);
  static readonly BRAHMI: Block = new this("BRAHMI", 0x11000, 0x1107f);
  static readonly KAITHI: Block = new this("KAITHI", 0x11080, 0x110cf);
  static readonly SORA_SOMPENG: Block = new this("SORA_SOMPENG", 0x110d0, 0x110ff);
  static readonly CHAKMA: Block = new this("CHAKMA", 0x11100, 0x1114f);
  static readonly MAHAJANI: Block = new this("MAHAJANI", 0x11150, 0x1117f);
  static readonly SHARADA: Block = new this("SHARADA", 0x11180, 0x111df);
  static readonly SINHALA_ARCHAIC_NUMBERS: Block = new this("SINHALA_ARCHAIC_NUMBERS", 0x111e0, 0x111ff);
  static readonly KHOJKI: Block = new this("KHOJKI", 0x11200, 0x1124f);
  static readonly MULTANI: Block = new this("MULTANI", 0x11280, 0x112af);
  static readonly KHUDAWADI: Block = new this("KHUDAWADI", 0x112b0, 0x112ff);
  static readonly GRANTHA: Block = new this("GRANTHA", 0x11300, 0x1137f);
  static readonly TULU_TIGALARI: Block = new this("TULU_TIGALARI", 0x11380, 0x113ff, "TULU-TIGALARI");
  static readonly NEWA: Block = new this("NEWA", 0x11400, 0x1147f);
  static readonly TIRHUTA: Block = new this("TIRHUTA", 0x11480, 0x114df);
  static readonly SIDDHAM: Block = new this("SIDDHAM", 0x11580, 0x115ff);
  static readonly MODI: Block = new this("MODI", 0x11600, 0x1165f);
  static readonly MONGOLIAN_SUPPLEMENT: Block = new this("MONGOLIAN_SUPPLEMENT", 0x11660, 0x1167f);
  static readonly TAKRI: Block = new this("TAKRI", 0x11680, 0x116cf);
  static readonly MYANMAR_EXTENDED_C: Block = new this("MYANMAR_EXTENDED_C", 0x116d0, 0x116ff, "MYANMAR EXTENDED-C");
  static readonly AHOM: Block = new this("AHOM", 0x11700, 0x1174f);
  static readonly DOGRA: Block = new this("DOGRA", 0x11800, 0x1184f);
  static readonly WARANG_CITI: Block = new this("WARANG_CITI", 0x118a0, 0x118ff);
  static readonly DIVES_AKURU: Block = new this("DIVES_AKURU", 0x11900, 0x1195f);
  static readonly NANDINAGARI: Block = new this("NANDINAGARI", 0x119a0, 0x119ff);
  static readonly ZANABAZAR_SQUARE: Block = new this("ZANABAZAR_SQUARE", 0x11a00, 0x11a4f);
  static readonly SOYOMBO: Block = new this("SOYOMBO", 0x11a50, 0x11aaf);
  static readonly UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS_EXTENDED_A: Block = new this(
    "UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS_EXTENDED_A",
    0x11ab0,
    0x11abf,
    "UNIFIED CANADIAN ABORIGINAL SYLLABICS EXTENDED-A",
  );
  static readonly PAU_CIN_HAU: Block = new this("PAU_CIN_HAU", 0x11ac0, 0x11aff);
  static readonly DEVANAGARI_EXTENDED_A: Block = new this(
    "DEVANAGARI_EXTENDED_A",
    0x11b00,
    0x11b5f,
    "DEVANAGARI EXTENDED-A",
  );
  static readonly SUNUWAR: Block = new this("SUNUWAR", 0x11bc0, 0x11bff);
  static readonly BHAIKSUKI: Block = new this("BHAIKSUKI", 0x11c00, 0x11c6f);
  static readonly MARCHEN: Block = new this("MARCHEN", 0x11c70, 0x11cbf);
  static readonly MASARAM_GONDI: Block = new this("MASARAM_GONDI", 0x11d00, 0x11d5f);
  static readonly GUNJALA_GONDI: Block = new this("GUNJALA_GONDI", 0x11d60, 0x11daf);
  static readonly MAKASAR: Block = new this("MAKASAR", 0x11ee0, 0x11eff);
  static readonly KAWI: Block = new this("KAWI", 0x11f00, 0x11f5f);
  static readonly LISU_SUPPLEMENT: Block = new this("LISU_SUPPLEMENT", 0x11fb0, 0x11fbf);
  static readonly TAMIL_SUPPLEMENT: Block = new this("TAMIL_SUPPLEMENT", 0x11fc0, 0x11fff);
  static readonly CUNEIFORM: Block = new this("CUNEIFORM", 0x12000, 0x123ff);
  static readonly CUNEIFORM_NUMBERS_AND_PUNCTUATION: Block = new this(
    "CUNEIFORM_NUMBERS_AND_PUNCTUATION",
    0x12400,
    0x1247f,
  );
  static readonly EARLY_DYNASTIC_CUNEIFORM: Block = new this("EARLY_DYNASTIC_CUNEIFORM", 0x12480, 0x1254f);
  static readonly CYPRO_MINOAN: Block = new this("CYPRO_MINOAN", 0x12f90, 0x12fff, "CYPRO-MINOAN");
  static readonly EGYPTIAN_HIEROGLYPHS: Block = new this("EGYPTIAN_HIEROGLYPHS", 0x13000, 0x1342f);
  static readonly EGYPTIAN_HIEROGLYPH_FORMAT_CONTROLS: Block = new this(
    "EGYPTIAN_HIEROGLYPH_FORMAT_CONTROLS",
    0x13430,
    0x1345f,
  );
  static readonly EGYPTIAN_HIEROGLYPHS_EXTENDED_A: Block = new this(
    "EGYPTIAN_HIEROGLYPHS_EXTENDED_A",
    0x13460,
    0x143ff,
    "EGYPTIAN HIEROGLYPHS EXTENDED-A",
  );
  static readonly ANATOLIAN_HIEROGLYPHS: Block = new this("ANATOLIAN_HIEROGLYPHS", 0x14400, 0x1467f);
  static readonly GURUNG_KHEMA: Block = new this("GURUNG_KHEMA", 0x16100, 0x1613f);
  static readonly BAMUM_SUPPLEMENT: Block = new this("BAMUM_SUPPLEMENT", 0x16800, 0x16a3f);
  static readonly MRO: Block = new this("MRO", 0x16a40, 0x16a6f);
  static readonly TANGSA: Block = new this("TANGSA", 0x16a70, 0x16acf);
  static readonly BASSA_VAH: Block = new this("BASSA_VAH", 0x16ad0, 0x16aff);
  static readonly PAHAWH_HMONG: Block = new this("PAHAWH_HMONG", 0x16b00, 0x16b8f);
  static readonly KIRAT_RAI: Block = new this("KIRAT_RAI", 0x16d40, 0x16d7f);
  static readonly MEDEFAIDRIN: Block = new this("MEDEFAIDRIN", 0x16e40, 0x16e9f);
  static readonly MIAO: Block = new this("MIAO", 0x16f00, 0x16f9f);
  static readonly IDEOGRAPHIC_SYMBOLS_AND_PUNCTUATION: Block = new this(
    "IDEOGRAPHIC_SYMBOLS_AND_PUNCTUATION",
    0x16fe0,
    0x16fff,
  );
  static readonly TANGUT: Block = new this("TANGUT", 0x17000, 0x187ff);
  static readonly TANGUT_COMPONENTS: Block = new this("TANGUT_COMPONENTS", 0x18800, 0x18aff);
  static readonly KHITAN_SMALL_SCRIPT: Block = new this("KHITAN_SMALL_SCRIPT", 0x18b00, 0x18cff);
  static readonly TANGUT_SUPPLEMENT: Block = new this("TANGUT_SUPPLEMENT", 0x18d00, 0x18d7f);
  static readonly KANA_EXTENDED_B: Block = new this("KANA_EXTENDED_B", 0x1aff0, 0x1afff, "KANA EXTENDED-B");
  static readonly KANA_SUPPLEMENT: Block = new this("KANA_SUPPLEMENT", 0x1b000, 0x1b0ff);
  static readonly KANA_EXTENDED_A: Block = new this("KANA_EXTENDED_A", 0x1b100, 0x1b12f, "KANA EXTENDED-A");
  static readonly SMALL_KANA_EXTENSION: Block = new this("SMALL_KANA_EXTENSION", 0x1b130, 0x1b16f);
  static readonly NUSHU: Block = new this("NUSHU", 0x1b170, 0x1b2ff);
  static readonly DUPLOYAN: Block = new this("DUPLOYAN", 0x1bc00, 0x1bc9f);
  static readonly SHORTHAND_FORMAT_CONTROLS: Block = new this("SHORTHAND_FORMAT_CONTROLS", 0x1bca0, 0x1bcaf);
  static readonly SYMBOLS_FOR_LEGACY_COMPUTING_SUPPLEMENT: Block = new this(
    "SYMBOLS_FOR_LEGACY_COMPUTING_SUPPLEMENT",
    0x1cc00,
    0x1cebf,
  );
  static readonly ZNAMENNY_MUSICAL_NOTATION: Block = new this("ZNAMENNY_MUSICAL_NOTATION", 0x1cf00, 0x1cfcf);
  static readonly BYZANTINE_MUSICAL_SYMBOLS: Block = new this("BYZANTINE_MUSICAL_SYMBOLS", 0x1d000, 0x1d0ff);
  static readonly MUSICAL_SYMBOLS: Block = new this("MUSICAL_SYMBOLS", 0x1d100, 0x1d1ff);
  static readonly ANCIENT_GREEK_MUSICAL_NOTATION: Block = new this("ANCIENT_GREEK_MUSICAL_NOTATION", 0x1d200, 0x1d24f);
  static readonly KAKTOVIK_NUMERALS: Block = new this("KAKTOVIK_NUMERALS", 0x1d2c0, 0x1d2df);
  static readonly MAYAN_NUMERALS: Block = new this("MAYAN_NUMERALS", 0x1d2e0, 0x1d2ff);
  static readonly TAI_XUAN_JING_SYMBOLS: Block = new this("TAI_XUAN_JING_SYMBOLS", 0x1d300, 0x1d35f);
  static readonly COUNTING_ROD_NUMERALS: Block = new this("COUNTING_ROD_NUMERALS", 0x1d360, 0x1d37f);
  static readonly MATHEMATICAL_ALPHANUMERIC_SYMBOLS: Block = new this(
    "MATHEMATICAL_ALPHANUMERIC_SYMBOLS",
    0x1d400,
    0x1d7ff,
  );
  static readonly SUTTON_SIGNWRITING: Block = new this("SUTTON_SIGNWRITING", 0x1d800, 0x1daaf);
  static readonly LATIN_EXTENDED_G: Block = new this("LATIN_EXTENDED_G", 0x1df00, 0x1dfff, "LATIN EXTENDED-G");
  static readonly GLAGOLITIC_SUPPLEMENT: Block = new this("GLAGOLITIC_SUPPLEMENT", 0x1e000, 0x1e02f);
  static readonly CYRILLIC_EXTENDED_D: Block = new this("CYRILLIC_EXTENDED_D", 0x1e030, 0x1e08f, "CYRILLIC EXTENDED-D");
  static readonly NYIAKENG_PUACHUE_HMONG: Block = new this("NYIAKENG_PUACHUE_HMONG", 0x1e100, 0x1e14f);
  static readonly TOTO: Block = new this("TOTO", 0x1e290, 0x1e2bf);
  static readonly WANCHO: Block = new this("WANCHO", 0x1e2c0, 0x1e2ff);
  static readonly NAG_MUNDARI: Block = new this("NAG_MUNDARI", 0x1e4d0, 0x1e4ff);
  static readonly OL_ONAL: Block = new this("OL_ONAL", 0x1e5d0, 0x1e5ff);
  static readonly ETHIOPIC_EXTENDED_B: Block = new this("ETHIOPIC_EXTENDED_B", 0x1e7e0, 0x1e7ff, "ETHIOPIC EXTENDED-B");
  static readonly MENDE_KIKAKUI: Block = new this("MENDE_KIKAKUI", 0x1e800, 0x1e8df);
  static readonly ADLAM: Block = new this("ADLAM", 0x1e900, 0x1e95f);
  static readonly INDIC_SIYAQ_NUMBERS: Block = new this("INDIC_SIYAQ_NUMBERS", 0x1ec70, 0x1ecbf);
  static readonly OTTOMAN_SIYAQ_NUMBERS: Block = new this("OTTOMAN_SIYAQ_NUMBERS", 0x1ed00, 0x1ed4f);
  static readonly ARABIC_MATHEMATICAL_ALPHABETIC_SYMBOLS: Block = new this(
    "ARABIC_MATHEMATICAL_ALPHABETIC_SYMBOLS",
    0x1ee00,
    0x1eeff,
  );
  static readonly MAHJONG_TILES: Block = new this("MAHJONG_TILES", 0x1f000, 0x1f02f);
  static readonly DOMINO_TILES: Block = new this("DOMINO_TILES", 0x1f030, 0x1f09f);
  static readonly PLAYING_CARDS: Block = new this("PLAYING_CARDS", 0x1f0a0, 0x1f0ff);
  static readonly ENCLOSED_ALPHANUMERIC_SUPPLEMENT: Block = new this(
    "ENCLOSED_ALPHANUMERIC_SUPPLEMENT",
    0x1f100,
    0x1f1ff,
  );
  static readonly ENCLOSED_IDEOGRAPHIC_SUPPLEMENT: Block = new this(
    "ENCLOSED_IDEOGRAPHIC_SUPPLEMENT",
    0x1f200,
    0x1f2ff,
  );
  static readonly MISCELLANEOUS_SYMBOLS_AND_PICTOGRAPHS: Block = new this(
    "MISCELLANEOUS_SYMBOLS_AND_PICTOGRAPHS",
    0x1f300,
    0x1f5ff,
  );
  static readonly EMOTICONS: Block = new this("EMOTICONS", 0x1f600, 0x1f64f);
  static readonly ORNAMENTAL_DINGBATS: Block = new this("ORNAMENTAL_DINGBATS", 0x1f650, 0x1f67f);
  static readonly TRANSPORT_AND_MAP_SYMBOLS: Block = new this("TRANSPORT_AND_MAP_SYMBOLS", 0x1f680, 0x1f6ff);
  static readonly ALCHEMICAL_SYMBOLS: Block = new this("ALCHEMICAL_SYMBOLS", 0x1f700, 0x1f77f);
  static readonly GEOMETRIC_SHAPES_EXTENDED: Block = new this("GEOMETRIC_SHAPES_EXTENDED", 0x1f780, 0x1f7ff);
  static readonly SUPPLEMENTAL_ARROWS_C: Block = new this(
    "SUPPLEMENTAL_ARROWS_C",
    0x1f800,
    0x1f8ff,
    "SUPPLEMENTAL ARROWS-C",
  );
  static readonly SUPPLEMENTAL_SYMBOLS_AND_PICTOGRAPHS: Block = new this(
    "SUPPLEMENTAL_SYMBOLS_AND_PICTOGRAPHS",
    0x1f900,
    0x1f9ff,
  );
  static readonly CHESS_SYMBOLS: Block = new this("CHESS_SYMBOLS", 0x1fa00, 0x1fa6f);
  static readonly SYMBOLS_AND_PICTOGRAPHS_EXTENDED_A: Block = new this(
    "SYMBOLS_AND_PICTOGRAPHS_EXTENDED_A",
    0x1fa70,
    0x1faff,
    "SYMBOLS AND PICTOGRAPHS EXTENDED-A",
  );
  static readonly SYMBOLS_FOR_LEGACY_COMPUTING: Block = new this("SYMBOLS_FOR_LEGACY_COMPUTING", 0x1fb00, 0x1fbff);
  static readonly CJK_UNIFIED_IDEOGRAPHS_EXTENSION_B: Block = new this(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_B",
    0x20000,
    0x2a6df,
  );
  static readonly CJK_UNIFIED_IDEOGRAPHS_EXTENSION_C: Block = new this(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_C",
    0x2a700,
    0x2b73f,
  );
  static readonly CJK_UNIFIED_IDEOGRAPHS_EXTENSION_D: Block = new this(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_D",
    0x2b740,
    0x2b81f,
  );
  static readonly CJK_UNIFIED_IDEOGRAPHS_EXTENSION_E: Block = new this(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_E",
    0x2b820,
    0x2ceaf,
  );
  static readonly CJK_UNIFIED_IDEOGRAPHS_EXTENSION_F: Block = new this(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_F",
    0x2ceb0,
    0x2ebef,
  );
  static readonly CJK_UNIFIED_IDEOGRAPHS_EXTENSION_I: Block = new this(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_I",
    0x2ebf0,
    0x2ee5f,
  );
  static readonly CJK_COMPATIBILITY_IDEOGRAPHS_SUPPLEMENT: Block = new this(
    "CJK_COMPATIBILITY_IDEOGRAPHS_SUPPLEMENT",
    0x2f800,
    0x2fa1f,
  );
  static readonly CJK_UNIFIED_IDEOGRAPHS_EXTENSION_G: Block = new this(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_G",
    0x30000,
    0x3134f,
  );
  static readonly CJK_UNIFIED_IDEOGRAPHS_EXTENSION_H: Block = new this(
    "CJK_UNIFIED_IDEOGRAPHS_EXTENSION_H",
    0x31350,
    0x323af,
  );
  static readonly TAGS: Block = new this("TAGS", 0xe0000, 0xe007f);
  static readonly VARIATION_SELECTORS_SUPPLEMENT: Block = new this("VARIATION_SELECTORS_SUPPLEMENT", 0xe0100, 0xe01ef);
  static readonly SUPPLEMENTARY_PRIVATE_USE_AREA_A: Block = new this(
    "SUPPLEMENTARY_PRIVATE_USE_AREA_A",
    0xf0000,
    0xfffff,
    "SUPPLEMENTARY PRIVATE USE AREA-A",
  );
  static readonly SUPPLEMENTARY_PRIVATE_USE_AREA_B: Block = new this(
    "SUPPLEMENTARY_PRIVATE_USE_AREA_B",
    0x100000,
    0x10ffff,
    "SUPPLEMENTARY PRIVATE USE AREA-B",
  );
  static readonly SURROGATES_AREA: Block = new this("SURROGATES_AREA", 0x110000, 0x0, "SURROGATES_AREA");
  // End of what is written.

  readonly $last: int;
  readonly $titles: readonly string[];

  /** `titles` are the block's names in Unicode, where those are not just its Java name with spaces. */
  private constructor(name: string, first: int, last: int, ...titles: string[]) {
    super(name);
    this.$last = last;
    this.$titles = titles.length > 0 ? titles : [name.replaceAll("_", " ")];
    blocks.push(this);
    starts.push(first);
  }

  static of(codePoint: char | int): CharacterUnicodeBlock | null {
    checkCodePoint(codePoint);
    const found = blocks[indexOfRun(starts, codePoint)];
    return codePoint <= found.$last ? found : null;
  }

  static forName(name: string): CharacterUnicodeBlock {
    const key = name.toUpperCase();
    const found = blocks.find(
      (each) =>
        each.toString() === key || each.$titles.some((title) => title === key || title.replaceAll(" ", "") === key),
    );
    if (found === undefined) throw new IllegalArgumentException(`Not a valid block name: ${name}`);
    return found;
  }
}
defineClass(CharacterUnicodeBlock, "java.lang.Character$UnicodeBlock");
