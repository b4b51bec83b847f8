import java.util.*;
import java.util.function.Supplier;
import java.util.regex.*;

public class Main {
    static void show(String label, Supplier<Object> action) {
        String result;
        try {
            Object value = action.get();
            result = value instanceof Object[] array ? array.length + Arrays.toString(array) : String.valueOf(value);
        } catch (RuntimeException e) {
            result = e.toString();
        }
        System.out.println((label + ": " + result).replace("\n", "\\n").replace("\r", "\\r").replace("\0", "\\0"));
    }

    static String spans(Matcher matcher) {
        StringJoiner spans = new StringJoiner(" ");
        while (matcher.find()) {
            StringJoiner groups = new StringJoiner(",");
            for (int i = 0; i <= matcher.groupCount(); i++) groups.add(matcher.start(i) + "-" + matcher.end(i));
            spans.add(groups + (matcher.hitEnd() ? "H" : "") + (matcher.requireEnd() ? "R" : ""));
        }
        return spans.toString();
    }

    static void syntaxErrors() {
        String patterns = "( a) ) * a** {1} a{1}{2} a{ a{1 a{1,x a{2,1} a{99999999999} [ [] [^] [a- [b-a] [a-\\d] [&&] [a&&] [a-cx&&] [xa-c&&] [&&a] [\\b]"
            + " [\\1] [\\ \\ (\\ \\y \\E \\0 \\08 \\x \\x1 \\x{ \\x{1 \\x{110000} \\u12 \\c \\k \\k< \\k<a \\k<a> \\p \\p{ \\p{} \\p{x} \\px"
            + " \\p{Isx} \\p{Inx} \\p{a=b} \\p{sc=b} \\p{sc=1} \\N \\N{ (? (?<1 (?<a (?<a>)(?<a>) (?z) (?$ (?<=(ab)*) (?<=(a|b){2})"
            + " (?<=(a)\\1) \\b{gx \\b{x} \\Q.1\\E( (?i)* (?i-i-i) \\p{lower} \t(";
        for (String pattern : patterns.split(" ")) show("compile " + pattern, () -> Pattern.compile(pattern));
        PatternSyntaxException e = new PatternSyntaxException("bad", "a\tbc", 3);
        show("exception", () -> e.getDescription() + e.getPattern() + e.getIndex() + e.getMessage());
        show("flags", () -> Pattern.compile("a", 1 << 20));
    }

    static void constructs() {
        String[] cases = {
            "(a*)*", "aab", "(a|)*", "ab", "(){2}", "a", "()*", "a", "(a?){3}", "a", "(?:(a)|b)*", "ab", "(?=(a))b|a", "a",
            "(?>(a))b|a", "a", "(a)*+b|a", "a", "((a)b)*ab", "abab", "(ab)+?c", "ababc", "(a|b)+?c", "abc", "a$", "a\n", "a\\Z", "a\r\n",
            "(?m)^", "a\r\nb\n", "(?m)$", "a\r\nb", "(?dm)^.$", "a\r\nb", "\\b", "a ée\u0301 _", "(?U)\\b", "é 1", "\\R\\n", "\r\n",
            "\\R?\\n", "\r\n", "", "😀", "[^a]?", "😀", "(?<=a*)b", "aab", "(?<=a*b*)c", "abc", "(?<=(a{1,3}))b", "aaab",
            "(?<=😀)b", "😀b", "[^a[b]]", "abc", "[a-c&&[^b]]", "abc", "[]a-]", "]-", "[\\v-\\r]", "\f\n", "(?iu)[a-z]", "\u212aſİı",
            "(?iu)ßa", "ẞa", "(?i)é", "É", "(a)\\11", "aa1", "(?i)(?<x>a)\\k<x>", "aA", "(?iu)(𐐀)\\1", "𐐀𐐨", "\\X", "e\u0301\r\n🇩🇪🇫🇷",
            "\\b{g}", "e\u0301a", "(?x) a b # c\n [ c ] \\ ", "abc ", "\\Ga", "aaba", "\\0101\\x42\\u0043\\cI\\e\\a", "ABC\t\u001b\u0007",
            "(a+)+b", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", "\"(?:[^\"\\\\]|\\\\.)*\"", "x \"a\\\"b\" y", "\\d++1", "111",
            "(\\w+,)*", "ab,c,d", "(?:\\.\\d+)+", "1.22.3.",
        };
        for (int i = 0; i < cases.length; i += 2) {
            String pattern = cases[i];
            String input = cases[i + 1];
            show("find " + pattern, () -> spans(Pattern.compile(pattern).matcher(input)));
        }
    }

    static void properties() {
        String sample = "aZ5_ \t\n!+éÉǅªſ٣\u00a0\u0085\u0301\u200d\u2028αЖ中Ａ€(😀\ufdd0\u0378";
        String names = "Lower Upper ASCII Alpha Digit Alnum Punct Graph Print Blank Cntrl XDigit Space L Lu Lt LC LD L1 all Mn Sc IsL IsLower"
            + " IsAlphabetic IsAssigned IsControl IsEmoji IsEmoji_Presentation IsEmoji_Modifier IsEmoji_Modifier_Base IsEmoji_Component"
            + " IsExtended_Pictographic IsHex_Digit IsHexDigit IsIdeographic IsJoin_Control IsJoinControl IsLetter IsLowercase IsUppercase"
            + " IsTitlecase IsNoncharacter_Code_Point IsNoncharacterCodePoint IsPunctuation IsWhite_Space IsWhiteSpace IsWord IsGreek"
            + " IsHAN sc=Cyrl script=common IsUnknown IsSignWriting IsOld_Italic gc=Nd general_category=Zs InGreek InBasicLatin"
            + " blk=Latin-1Supplement block=CJK_UNIFIED_IDEOGRAPHS InCombiningDiacriticalMarks javaLowerCase javaUpperCase"
            + " javaTitleCase javaDigit javaDefined javaLetter javaLetterOrDigit javaAlphabetic javaIdeographic javaSpaceChar"
            + " javaWhitespace javaISOControl javaMirrored javaJavaIdentifierStart javaJavaIdentifierPart"
            + " javaUnicodeIdentifierStart javaUnicodeIdentifierPart javaIdentifierIgnorable";
        for (String name : names.split(" ")) {
            show("property " + name, () -> {
                StringJoiner members = new StringJoiner(" ");
                for (String flags : List.of("", "(?i)", "(?U)")) {
                    long bits = 0;
                    for (Matcher m = Pattern.compile(flags + "\\p{" + name + "}").matcher(sample); m.find(); ) bits |= 1L << m.start();
                    members.add(Long.toHexString(bits));
                }
                return members;
            });
        }
        String greek = "αβγ δε, ζ\n".repeat(3000);
        show("long text", () -> greek.split("[\\s,]+").length + " " + greek.replaceAll("(?iu)(Β)\\p{L}", "$1").hashCode());
    }

    static void matchers() {
        Pattern pattern = Pattern.compile("(?<n>a)(b)?");
        Matcher m = pattern.matcher(new StringBuilder("bab a"));
        show("before", () -> m + " " + m.hasMatch() + m.hitEnd() + m.requireEnd() + m.groupCount() + m.namedGroups() + m.pattern());
        show("no match", () -> m.group());
        show("no match to append", () -> m.appendReplacement(new StringBuilder(), ""));
        m.find();
        MatchResult first = m.toMatchResult();
        show("named", () -> m + m.group("n") + m.start("n") + m.end("n") + m.start() + m.end());
        show("bad group", () -> m.group(3));
        show("bad name", () -> m.group("x"));
        show("null name", () -> m.group(null));
        m.find();
        show("snapshot", () -> first.group() + first.group("n") + first.start("n") + first.end("n") + first.hasMatch() + m.group(2));
        show("snapshot name", () -> first.group("x"));
        show("bad start", () -> m.find(9));
        show("bad region", () -> m.region(9, 9));
        show("bad region", () -> m.region(0, 9));
        show("bad region", () -> m.region(2, 1));
        show("region", () -> m.region(1, 2).matches() + " " + m.regionStart() + m.regionEnd());
        show("null pattern", () -> m.usePattern(null));
        show("usePattern", () -> m.reset("ab1").find() + " " + m.usePattern(Pattern.compile("\\d")).group() + m.find() + m.group());
        m.usePattern(pattern).reset("bab a!");
        for (String replacement : "\\ $ $x ${ ${1a} ${x} ${n $3 $12 [${n}\\$$2]".split(" ")) {
            show("replace " + replacement, () -> m.replaceAll(replacement) + " " + m.replaceFirst(replacement));
        }
        show("function", () -> m.replaceAll(r -> r.group().toUpperCase() + "$1") + m.replaceFirst(r -> "" + r.start()));
        show("disturbed", () -> m.replaceAll(r -> "" + m.find()));
        show("null replacement", () -> m.replaceFirst((String) null));
        show("builder", () -> {
            StringBuilder out = new StringBuilder();
            for (m.reset(); m.find(); ) m.appendReplacement(out, Matcher.quoteReplacement("$\\"));
            return m.appendTail(out);
        });
        show("buffer", () -> {
            StringBuffer out = new StringBuffer();
            m.reset().find();
            return m.appendReplacement(out, "<$0>").appendTail(out);
        });
        show("append twice", () -> m.appendReplacement(new StringBuilder(), ""));
        show("pattern", () -> pattern.pattern() + pattern.namedGroups() + pattern.asPredicate().test("ca") + pattern.asMatchPredicate().test("ca"));
        show("flags", () -> Pattern.compile("(?i)a(?s:b)").flags() + " " + Pattern.compile("a", Pattern.UNICODE_CHARACTER_CLASS).flags());
        show("constants", () -> List.of(Pattern.UNIX_LINES, Pattern.CASE_INSENSITIVE, Pattern.COMMENTS, Pattern.MULTILINE, Pattern.LITERAL, Pattern.DOTALL, Pattern.UNICODE_CASE));
        show("quote", () -> Pattern.quote("a\\E.") + Pattern.matches(Pattern.quote("a\\E."), "a\\E."));
        show("results", () -> m.reset().results().map(r -> r.group() + r.start()).toList());
        show("results disturbed", () -> m.reset().results().map(r -> m.reset()).toList());
        for (String input : List.of("", ",", ",a,,b,,", "ab")) {
            show("splitAsStream " + input, () -> Pattern.compile(",").splitAsStream(input).toArray());
            show("splitAsStream empty " + input, () -> Pattern.compile(",*").splitAsStream(input).toArray());
        }
    }

    static void ownResult() {
        MatchResult result = new MatchResult() {
            public int start() { return 0; }
            public int start(int group) { return 0; }
            public int end() { return 0; }
            public int end(int group) { return 0; }
            public String group() { return ""; }
            public String group(int group) { return ""; }
            public int groupCount() { return 0; }
        };
        show("own hasMatch", () -> result.hasMatch());
        show("own named", () -> result.group("a"));
    }

    static void strings() {
        for (String regex : List.of(",", "", "\\s*,\\s*", "(,)", "(?=b)", "\\|", ", ")) {
            for (String text : List.of("", ",", ",a, b|,,", "a😀,é")) {
                if (regex.isEmpty() && text.contains("😀")) continue;
                show("split '" + text + "' by " + regex, () -> Arrays.deepToString(new String[][] {
                    text.split(regex), text.split(regex, -1), text.split(regex, 2), text.splitWithDelimiters(regex, 0)}) + text.split(regex).length);
            }
        }
        show("array class", () -> "a".split(",").getClass().getName());
        show("matches", () -> "ab".matches("a|ab") + " " + "ab\n".matches("ab$") + " " + "aa".matches("(a)\\1"));
        show("replace", () -> "a.b.c".replaceAll("\\.", "/") + "a1b22".replaceAll("\\d*", "-") + "a1b2".replaceFirst("(\\d)", "<$1>"));
        show("bad replacement unused", () -> "a".replaceAll("b", "$"));
        show("null replacement", () -> "a".replaceAll("b", null) + "a".replaceFirst("b", null));
    }

    static void joiners() {
        StringJoiner joiner = new StringJoiner(", ", "[", "]");
        show("empty", () -> joiner + " " + joiner.length() + joiner.setEmptyValue("none"));
        show("merge", () -> joiner.merge(new StringJoiner("-")).add("").add(null).merge(new StringJoiner("-", "<", ">").add("a").add("b")).merge(joiner));
        show("null delimiter", () -> new StringJoiner(null));
        show("null prefix", () -> new StringJoiner("", null, ""));
        show("null empty value", () -> joiner.setEmptyValue(null));
        show("tokenizer", () -> Collections.list(new StringTokenizer(" a\tb\fc ") {
            @Override public String nextToken() { return super.nextToken().toUpperCase(); }
        }));
    }

    public static void main(String[] args) {
        syntaxErrors();
        constructs();
        properties();
        matchers();
        ownResult();
        strings();
        joiners();
    }
}
