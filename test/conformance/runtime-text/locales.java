import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.concurrent.Callable;

public class Main {
    static void show(String label, Callable<Object> action) {
        try {
            System.out.println(label + ": " + action.call());
        } catch (Exception e) {
            System.out.println(label + ": " + e);
        }
    }

    static String describe(Locale l) {
        return String.join("|", l.toString(), l.toLanguageTag(), l.getLanguage(), l.getScript(), l.getCountry(), l.getVariant(), "" + l.hashCode(),
            "" + l.getExtensionKeys(), l.getExtension('u'), "" + l.getUnicodeLocaleKeys(), "" + l.getUnicodeLocaleAttributes(),
            l.getUnicodeLocaleType("ca"), "" + l.stripExtensions(), "" + l.equals(l.clone()));
    }

    static void tags() {
        for (String tag : ("en-US EN-latn-us und zh-cmn-Hans-CN iw-IL de-1996-posix i-klingon en-GB-oed x-a-b en-x-lvariant-Foo en-x-a-lvariant-B"
            + " th-u-nu-thai-ca-buddhist en-u-foo-bar-kk-a-zz en-a en-x en--US en_US es-419 ja-JP-x-lvariant-JP und-US en-b-xx-a-yy-b-zz a").split(" ")) {
            show("tag " + tag, () -> describe(Locale.forLanguageTag(tag)));
            show("built " + tag, () -> new Locale.Builder().setLanguageTag(tag).build());
            show("folded " + tag, () -> Locale.caseFoldLanguageTag(tag));
        }
        for (Locale l : List.of(Locale.ROOT, new Locale("EN", "gb"), Locale.of("", "US"), Locale.of("", "", "v"), Locale.of("en", "", "WIN_a"),
            Locale.of("no", "NO", "NY"), Locale.of("th", "TH", "TH"), Locale.of("in"), Locale.of("en_US"), Locale.of("deu", "XY"))) {
            show("locale", () -> describe(l));
            show("three letters", () -> l.getISO3Language() + l.getISO3Country());
            show("rebuilt", () -> new Locale.Builder().setLocale(l).build());
        }
        show("shared", () -> Locale.of("en", "US") == Locale.US && new Locale("en", "US") != Locale.US);
        show("extension key", () -> Locale.US.getExtension('!'));
        show("unicode key", () -> Locale.US.getUnicodeLocaleType("abc"));
        show("codes", () -> Locale.getISOLanguages().length + " " + Locale.getISOCountries()[3] + " " + Locale.getAvailableLocales().length + " " + Locale.availableLocales().distinct().count());
        for (var type : Locale.IsoCountryCode.values()) show("countries " + type, () -> new TreeSet<>(Locale.getISOCountries(type)).first());
        try {
            Locale.of("qq").getISO3Language();
        } catch (MissingResourceException e) {
            show("missing", () -> e.getClassName() + " " + e.getKey());
        }
    }

    static void builder() {
        Locale.Builder b = new Locale.Builder();
        show("builder", () -> b.setLanguage("SR").setScript("latn").setRegion("rs").setVariant("posix-1996").setExtension('X', "A_b")
            .setUnicodeLocaleKeyword("CA", "buddhist").addUnicodeLocaleAttribute("Attr").build());
        show("removed", () -> b.removeUnicodeLocaleAttribute("attr").setUnicodeLocaleKeyword("ca", null).build());
        show("cleared", () -> b.clearExtensions().build() + "|" + b.clear().build());
        for (String bad : List.of("a", "abcde-!"))
            for (Callable<Object> set : List.<Callable<Object>>of(() -> b.setLanguage(bad), () -> b.setScript(bad), () -> b.setRegion(bad),
                () -> b.setVariant(bad), () -> b.setExtension('a', bad), () -> b.setExtension('!', bad), () -> b.setUnicodeLocaleKeyword(bad, ""),
                () -> b.setUnicodeLocaleKeyword("ca", bad), () -> b.addUnicodeLocaleAttribute(bad))) show("ill-formed", set);
        show("empty tag", () -> b.setLanguageTag("").build());
        show("error index", () -> new IllformedLocaleException("m", 2).getErrorIndex());
    }

    static void names() {
        for (Locale in : List.of(Locale.US, Locale.FRANCE, Locale.GERMANY, Locale.JAPAN, Locale.CHINA, Locale.ROOT))
            for (String tag : "en-US de sr-Latn-RS und-CH qq-QQ zh-Hant-TW pt-BR-abcde".split(" ")) {
                Locale l = Locale.forLanguageTag(tag);
                show(tag + " in " + in, () -> String.join("|", l.getDisplayName(in), l.getDisplayLanguage(in), l.getDisplayScript(in), l.getDisplayCountry(in), l.getDisplayVariant(in)));
            }
    }

    static void ranges() {
        List<String> tags = List.of("de", "de-DE", "de-Latn-DE", "de-x-DE", "EN-us", "en-US", "fr-CA", "he", "zh-Hant");
        for (String text : List.of("Accept-Language: iw, en-US;q=0.7,de-DE;q=0.9", "de-*-DE", "*-DE,fr", "*,de;q=0", "zh-Hant-TW-x-a,cmn,iw-de", "en;q=2", "en;q=x", "1a", "")) {
            show("ranges " + text, () -> Locale.LanguageRange.parse(text));
            for (var mode : Locale.FilteringMode.values()) show("  " + mode, () -> Locale.filterTags(Locale.LanguageRange.parse(text), tags, mode));
            show("  lookup", () -> Locale.lookupTag(Locale.LanguageRange.parse(text), tags));
        }
        var ranges = Locale.LanguageRange.parse("zh-TW,fr;q=0.5", Map.of("ZH", List.of("zh", "zh-Hans")));
        List<Locale> locales = List.of(Locale.FRENCH, Locale.FRANCE, Locale.TAIWAN);
        show("mapped", () -> ranges + " " + Locale.filter(ranges, locales) + " " + Locale.lookup(ranges, locales) + " " + ranges.hashCode()
            + " " + ranges.contains(new Locale.LanguageRange("FR", 0.5)));
        show("weight", () -> new Locale.LanguageRange("en", 3));
    }

    static void currencies() {
        for (String code : "USD EUR JPY BHD XAU AB ABC".split(" "))
            show(code, () -> {
                Currency c = Currency.getInstance(code);
                return c.getNumericCode() + " " + c.getDefaultFractionDigits() + " " + c.getSymbol() + " " + c.getSymbol(Locale.FRANCE)
                    + " " + c.getSymbol(Locale.ROOT) + " " + c.getDisplayName() + " " + c.getDisplayName(Locale.GERMANY);
            });
        for (String tag : "en-GB en-AQ en en-US-u-cu-eur en-US-u-rg-chzzzz".split(" ")) show("currency of " + tag, () -> Currency.getInstance(Locale.forLanguageTag(tag)));
        show("currencies", () -> Currency.availableCurrencies().count());
    }

    static void formatting() throws IOException {
        Formattable own = (formatter, flags, width, precision) -> formatter.format("%s %.1f", formatter.locale(), 0.5);
        show("formattable", () -> String.format(Locale.ITALY, "%s", own) + String.format(" %s", own));
        show("formatter", () -> new Formatter(Locale.GERMANY).format("%,d ", 1000).format((Locale) null, "%,d", 1000));
        System.out.printf(Locale.GERMANY, "printf: %.2f%n", 0.5);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new Formatter(bytes).format("é").flush();
        new Formatter(bytes, "ISO-8859-1").format("é").flush();
        new Formatter(bytes, StandardCharsets.UTF_16BE, Locale.GERMANY).format("%.1f", 1.0).close();
        new Formatter(new PrintStream(bytes)).format("x").flush();
        show("streams", () -> Arrays.toString(bytes.toByteArray()));
        Locale.setDefault(Locale.of("tr", "TR"));
        show("turkish", () -> "title".toUpperCase() + "TITLE".toLowerCase() + "i".toUpperCase(Locale.ROOT) + String.format("%S %,.1f", "i", 1234.5) + Locale.US.getDisplayLanguage());
        Locale.setDefault(Locale.Category.valueOf("FORMAT"), Locale.US);
        show("categories", () -> Locale.getDefault() + " " + Locale.getDefault(Locale.Category.DISPLAY) + " %.1f".formatted(0.5));
        show("null default", () -> { Locale.setDefault(null); return 0; });
    }

    public static void main(String[] args) throws IOException {
        show("default", Locale::getDefault);
        tags();
        builder();
        names();
        ranges();
        currencies();
        formatting();
    }
}
