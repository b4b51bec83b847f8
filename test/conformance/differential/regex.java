import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.*;

/** Compiles random patterns, valid or not, and runs random operations with them on random inputs. */
public class Main {
    static long state;

    static int below(int bound) {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return (int) (((state ^ (state >>> 29)) >>> 33) % bound);
    }

    static String pick(String... choices) {
        return choices[below(choices.length)];
    }

    static String literal() {
        if (below(4) > 0) return pick("a", "b", "a", "b", "c", "A", "1");
        return pick(" ", "-", "_", "\\n", "\\r", "\\.", "é", "É", "ß", "k", "σ", "😀", "\\x61", "\\u0062", "\\0141", "\\t",
            "\\x{1F600}", "\\cJ", "\\Qa.\\E", "\\Q1\\E", "\\uD83D\\uDE00", "\\ude00", "#", ",");
    }

    static String named() {
        if (below(3) > 0) return pick("\\d", "\\w", "\\s", "\\D", "\\W", "\\S", "\\h", "\\v", "\\H", "\\V");
        return pick("\\p", "\\p", "\\P") + pick("L", "{Lu}", "{Ll}", "{Lower}", "{Upper}", "{Alpha}", "{Punct}", "{IsLatin}",
            "{IsGreek}", "{javaLowerCase}", "{IsAlphabetic}", "{Mn}", "{Space}", "{gc=Nd}", "{IsUppercase}", "{ASCII}");
    }

    static String members(int depth) {
        String text = "";
        for (int count = 1 + below(3); count > 0; count--) {
            int kind = below(depth > 0 ? 7 : 6);
            text += kind < 3 ? literal() : kind < 5 ? pick("a-c", "A-Z", "0-9", "b-z", "à-ÿ", "α-ω") : kind == 5 ? named() : set(depth - 1);
        }
        return text;
    }

    static String set(int depth) {
        return pick("[", "[", "[^") + members(depth) + (below(6) == 0 ? "&&" + members(depth) : "") + "]";
    }

    static String atom(int depth) {
        int kind = below(depth > 0 ? 22 : 15);
        if (kind < 7) return literal();
        if (kind < 8) return ".";
        if (kind < 10) return named();
        if (kind < 12) return set(1);
        if (kind < 14) return pick("^", "$", "\\b", "\\B", "\\A", "\\z", "\\Z", "\\G", "\\R", "^", "$", "\\b", "\\X");
        if (kind < 15) return pick("\\1", "\\1", "\\2", "(?i)", "(?m)", "(?s)", "(?iu)", "(?-i)", "(?d)", "(?U)");
        return pick("(", "(", "(", "(", "(?:", "(?:", "(?<n>", "(?>", "(?=", "(?!", "(?<=", "(?<!", "(?i:") + choice(depth - 1) + ")";
    }

    static String choice(int depth) {
        String text = "";
        for (int count = below(12) == 0 ? 0 : 1 + below(3); count > 0; count--) {
            text += atom(depth);
            if (below(3) == 0) text += pick("*", "+", "?", "*", "+", "?", "{2}", "{0,2}", "{1,}", "{1,3}") + pick("", "", "", "?", "+");
        }
        return below(5) == 0 ? text + "|" + choice(depth) : text;
    }

    static String damage(String pattern) {
        int at = below(pattern.length() + 1);
        if (at > 0 && Character.isHighSurrogate(pattern.charAt(at - 1))) at--;
        if (below(3) == 0) return pattern.substring(0, at);
        return pattern.substring(0, at) + pick("(", ")", "[", "]", "{", "}", "\\", "*", "?", "-", "^", "|", " ", "\\k<n>", "<") + pattern.substring(at);
    }

    static String input() {
        String text = "";
        int alphabet = below(4);
        for (int count = below(9); count > 0; count--) {
            if (alphabet == 0 || below(2) == 0) text += pick("a", "b", "a", "b", "c");
            else if (alphabet < 3 || below(2) == 0) text += pick("A", "B", "1", " ", "\n", "\r\n", "\r", "_", ".", "-", "é", "É", "ß", "\u0085");
            else text += pick("😀", "σ", "Σ", "ς", "\u212a", "\u0301", "\u2028", "\u0661");
        }
        return text;
    }

    static String attempt(Supplier<Object> action) {
        try {
            return String.valueOf(action.get());
        } catch (RuntimeException e) {
            return e.toString();
        }
    }

    static String outcome(Matcher matcher, boolean found) {
        String text = found ? "" : "no";
        for (int group = 0; found && group <= matcher.groupCount(); group++) {
            text += "(" + matcher.start(group) + "," + matcher.end(group) + "," + matcher.group(group) + ")";
        }
        return text + (matcher.hitEnd() ? "H" : "") + (matcher.requireEnd() ? "R" : "");
    }

    static String operate(Pattern pattern, Matcher matcher, String input) {
        switch (below(12)) {
            case 0: return "matches " + outcome(matcher, matcher.matches());
            case 1: return "lookingAt " + outcome(matcher, matcher.lookingAt());
            case 2: {
                int start = below(input.length() + 1);
                return "find " + start + " " + outcome(matcher, matcher.find(start));
            }
            case 3: {
                int start = below(input.length() + 1);
                matcher.region(start, start + below(input.length() - start + 1));
                matcher.useTransparentBounds(below(2) == 0).useAnchoringBounds(below(2) == 0);
                return "region " + start + " " + matcher.regionEnd() + " " + matcher.hasTransparentBounds() + " " + matcher.hasAnchoringBounds();
            }
            case 4: {
                int limit = below(5) - 1;
                return "split " + limit + Arrays.toString(below(3) == 0 ? pattern.splitWithDelimiters(input, limit) : pattern.split(input, limit));
            }
            case 5: {
                String replacement = pick("-", "", "<$0>", "$1", "${n}", "\\$", "$2$1", "$10");
                return "replace " + replacement + " " + attempt(() -> pattern.matcher(input).replaceAll(replacement))
                    + " " + attempt(() -> input.replaceAll(pattern.pattern(), replacement).length());
            }
            default: return "find " + outcome(matcher, matcher.find());
        }
    }

    static void print(String line) {
        StringBuilder escaped = new StringBuilder();
        for (char c : line.toCharArray()) {
            if (c >= ' ' && c <= '~') escaped.append(c);
            else escaped.append("<").append(Integer.toHexString(c)).append(">");
        }
        System.out.println(escaped);
    }

    public static void main(String[] args) {
        state = Long.parseLong(args[0]);
        for (int round = Integer.parseInt(args[1]); round > 0; round--) {
            long seed = state;
            String regex = below(6) == 0 ? damage(choice(2)) : choice(2);
            if (regex.contains("(?c")) continue; // Canonical equivalence is refused.
            int flags = below(3) == 0 ? below(512) & below(512) & ~128 : 0;
            String line = "/" + regex + "/" + flags;
            try {
                Pattern pattern = Pattern.compile(regex, flags);
                for (int inputs = 0; inputs < 2; inputs++) {
                    String input = input();
                    Matcher matcher = pattern.matcher(input);
                    line += " ON '" + input + "'";
                    for (int step = 0; step < 4; step++) line += "; " + attempt(() -> operate(pattern, matcher, input));
                }
            } catch (PatternSyntaxException e) {
                line += " " + e.getDescription() + " at " + e.getIndex();
            }
            print(line);
            // A difference in one round leaves the later ones as they were.
            state = seed * 31 + round;
        }
    }
}
