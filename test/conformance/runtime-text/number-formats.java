import java.math.*;
import java.text.*;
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

    static String runs(AttributedCharacterIterator it) {
        StringBuilder text = new StringBuilder();
        for (it.first(); it.current() != CharacterIterator.DONE; it.setIndex(it.getRunLimit())) {
            TreeSet<String> names = new TreeSet<>();
            for (var key : it.getAttributes().keySet()) names.add(key.toString().replaceAll(".*\\(|\\)", ""));
            text.append(it.getRunStart()).append(names).append(it.getRunStart(NumberFormat.Field.INTEGER)).append(it.getRunLimit(Set.of(NumberFormat.Field.INTEGER))).append(' ');
        }
        return text.toString();
    }

    static void factories() {
        for (String tag : "und en en-US en-GB en-IN de-DE de-AT fr-FR fr-CA es-ES it-IT nl-NL pt-BR sv-SE pl-PL ru-RU tr-TR ja-JP zh-CN ko-KR he-IL ar-EG xx".split(" ")) {
            Locale l = Locale.forLanguageTag(tag);
            for (NumberFormat f : List.of(NumberFormat.getNumberInstance(l), NumberFormat.getIntegerInstance(l), NumberFormat.getCurrencyInstance(l), NumberFormat.getPercentInstance(l)))
                show(tag, () -> ((DecimalFormat) f).toPattern() + " " + f.format(-1234567.895) + " " + f.format(1234) + " " + f.parse(f.format(-1234.5)));
        }
    }

    static void compact() {
        for (String tag : "und en-US de-DE es-ES ja-JP".split(" "))
            for (NumberFormat.Style style : NumberFormat.Style.values()) {
                NumberFormat f = NumberFormat.getCompactNumberInstance(Locale.forLanguageTag(tag), style);
                for (int digits = 0; digits < 2; digits++) {
                    f.setMaximumFractionDigits(digits);
                    StringBuilder line = new StringBuilder();
                    for (Number n : List.<Number>of(0, 999, 999.96, 1000, 1500, -2500, 12345, 999_999, 1_000_000, 1_250_000.0, 5_000_000_000L, new BigDecimal("2.15e12"), new BigDecimal("1500"), new BigDecimal("1500.0"), new BigDecimal("1500.5"), BigInteger.valueOf(1500), Double.NaN, -1 / 0.0))
                        line.append(f.format(n)).append('|');
                    show(tag + " " + style, () -> line + " " + f.parse(f.format(-2_000_000)));
                }
            }
        CompactNumberFormat f = (CompactNumberFormat) NumberFormat.getCompactNumberInstance();
        show("text", () -> f + f.format(Long.MAX_VALUE) + " " + f.format(1e3) + " " + runs(f.formatToCharacterIterator(-12000)));
        for (String text : "1.5K 12 -3M K 1,000K 2x NaN".split(" ")) show("parse " + text, () -> f.parse(text));
        CompactNumberFormat g = f.clone();
        show("same", () -> g.equals(f) + " " + (g.hashCode() == f.hashCode()));
        g.setGroupingUsed(true);
        g.setGroupingSize(2);
        g.setRoundingMode(RoundingMode.DOWN);
        g.setParseBigDecimal(true);
        g.setStrict(true);
        g.setMinimumFractionDigits(1);
        g.setMinimumIntegerDigits(2);
        g.setMaximumIntegerDigits(999);
        show("changed", () -> g.format(Long.MAX_VALUE) + " " + g.format(1999) + " " + g.parse("1.5K") + " " + g.equals(f) + g.getGroupingSize() + g.getRoundingMode() + g.isStrict() + g.isParseBigDecimal() + g.getMaximumIntegerDigits());
        show("no number", () -> f.format("x"));
        String[] patterns = {"", "", "", "{one:0' 'grand other:0' 'grands}", "00k;(00k)"};
        NumberFormat own = new CompactNumberFormat("#,##0.#", DecimalFormatSymbols.getInstance(), patterns, "one:i = 1,3..4 and v = 0 or n % 10 = 7");
        show("own", () -> own.format(1000) + own.format(2000) + own.format(4000) + own.format(7000) + own.format(-25000) + own.format(12));
    }

    static void settings() {
        DecimalFormatSymbols s = new DecimalFormatSymbols(Locale.UK);
        Callable<Object> symbols = () -> "" + s.getZeroDigit() + s.getGroupingSeparator() + s.getDecimalSeparator() + s.getMonetaryGroupingSeparator()
            + s.getMonetaryDecimalSeparator() + s.getDigit() + s.getPatternSeparator() + s.getMinusSign() + s.getPercent() + s.getPerMill() + s.getInfinity()
            + s.getNaN() + s.getExponentSeparator() + s.getCurrency() + s.getCurrencySymbol() + s.getInternationalCurrencySymbol() + s.getLocale();
        show("symbols", symbols);
        s.setZeroDigit('a'); s.setGroupingSeparator('_'); s.setDecimalSeparator(':'); s.setMonetaryGroupingSeparator('^'); s.setMonetaryDecimalSeparator('*');
        s.setDigit('?'); s.setPatternSeparator('!'); s.setMinusSign('~'); s.setPercent('p'); s.setPerMill('m'); s.setInfinity("inf"); s.setNaN("nan");
        s.setExponentSeparator("X"); s.setInternationalCurrencySymbol("JPY"); s.setCurrencySymbol("Y");
        show("changed", symbols);
        DecimalFormat f = new DecimalFormat("¤#,##0.00;(¤¤#)", s);
        show("custom", () -> f.format(1234.5) + f.format(-1) + f.format(Double.NaN) + f.toLocalizedPattern() + f.getCurrency() + f.getDecimalFormatSymbols().equals(s) + (s.hashCode() == s.clone().hashCode()));
        f.applyLocalizedPattern("?_?a:a?p");
        show("localized", () -> f.toPattern() + f.format(-123.456) + f.parse("b_cd:fp"));
        DecimalFormat g = (DecimalFormat) f.clone();
        show("same", () -> g.equals(f) + " " + (g.hashCode() == f.hashCode()));
        g.setDecimalFormatSymbols(DecimalFormatSymbols.getInstance());
        g.applyPattern("¤0");
        g.setCurrency(Currency.getInstance("EUR"));
        g.setDecimalSeparatorAlwaysShown(true);
        show("euro", () -> g.format(5) + g.equals(f) + g.isDecimalSeparatorAlwaysShown() + g.isParseBigDecimal() + g + f.toPattern());
        g.setPositivePrefix("+"); g.setPositiveSuffix("%"); g.setNegativePrefix("<"); g.setNegativeSuffix("'>");
        show("affixes", () -> g.format(1) + g.format(-1) + g.toPattern());
        show("group", () -> { g.setGroupingSize(200); return 0; });
        show("no number", () -> g.format("x"));
        show("unparseable", () -> g.parse("x"));
        show("unparseable object", () -> g.parseObject("x"));
        show("default", () -> new DecimalFormat().toPattern() + new DecimalFormat("").format(1234.56789) + new ParseException("m", 3).getErrorOffset());
        for (Object n : List.of(-1234.5, 12L, BigInteger.TEN))
            for (String pattern : List.of("¤#,##0.00%", "0.0E0")) show("runs " + pattern, () -> runs(new DecimalFormat(pattern).formatToCharacterIterator(n)));
        FieldPosition field = new FieldPosition(NumberFormat.Field.GROUPING_SEPARATOR);
        show("field", () -> NumberFormat.getInstance().format(1234567, new StringBuffer("="), field) + " " + field + field.hashCode() + field.equals(new FieldPosition(0)) + field.getField() + field.getFieldAttribute());
        ParsePosition at = new ParsePosition(2);
        show("position", () -> NumberFormat.getInstance().parseObject("a 12b", at) + " " + at + at.hashCode() + at.equals(new ParsePosition(4)));
    }

    static void choices() {
        for (String pattern : List.of("0#none|1#one|1<many", "-∞<low|0≤'a|b'|∞#it''s", "0#a#b", "1#a|0#b", "#a", "x#a", "", "0#a|b|2#c", "0#a||2#c", "0.5#a|0.7<b|")) {
            show("choice " + pattern, () -> {
                ChoiceFormat f = new ChoiceFormat(pattern);
                return f + Arrays.toString(f.getLimits()) + Arrays.toString(f.getFormats()) + f.format(-1) + f.format(1) + f.format(1.5) + f.format(Double.NaN) + f.parse("many", new ParsePosition(0)) + f.hashCode();
            });
        }
        ChoiceFormat f = new ChoiceFormat(new double[] {ChoiceFormat.previousDouble(1), ChoiceFormat.nextDouble(2)}, new String[] {"a", "b"});
        show("arrays", () -> f.toPattern() + f.equals(f.clone()));
        show("lengths", () -> { f.setChoices(new double[1], new String[2]); return 0; });
        show("applied", () -> { f.applyPattern("3#c"); return f.parse("c"); });
        show("strict", f::isStrict);
        show("currency", f::getCurrency);
        show("rounding", f::getRoundingMode);
        NumberFormat own = new NumberFormat() {
            public StringBuffer format(double value, StringBuffer out, FieldPosition at) { return out.append("double"); }
            public StringBuffer format(long value, StringBuffer out, FieldPosition at) { return out.append("long"); }
            public Number parse(String text, ParsePosition at) { return null; }
        };
        show("subclass", () -> own.format((Object) 1) + own.format(BigDecimal.ONE) + own.hashCode() + runs(own.formatToCharacterIterator(1)));
        show("subclass strict", own::isStrict);
    }

    static void characters() {
        for (Normalizer.Form form : Normalizer.Form.values()) show("" + form, () -> Normalizer.normalize("éﬁ", form).length() + " " + Normalizer.isNormalized(new StringBuilder("é"), form));
        StringCharacterIterator it = new StringCharacterIterator("abcde", 1, 4, 2);
        show("walk", () -> "" + it.current() + it.next() + (int) it.next() + it.previous() + it.first() + (int) it.previous() + it.last() + it.getBeginIndex() + it.hashCode() + it.equals(it.clone()));
        show("index", () -> it.setIndex(0));
        show("text", () -> { it.setText(""); return (int) it.last(); });
        show("position", () -> new StringCharacterIterator("a", 2));
        show("range", () -> new StringCharacterIterator("a", 0, 2, 0));
    }

    public static void main(String[] args) {
        factories();
        compact();
        settings();
        choices();
        characters();
    }
}
