import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.function.Supplier;
import java.util.regex.MatchResult;

/** Runs random operations on scanners and tokenizers of random text. */
public class Main {
    static long state;

    static int below(int bound) {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return (int) (((state ^ (state >>> 29)) >>> 33) % bound);
    }

    static String pick(String... choices) {
        return choices[below(choices.length)];
    }

    static String token() {
        if (below(2) == 0) return pick("", "", "-", "+") + below(300);
        return pick("", "", "", "-", "+") + pick("1,000", "1.000", "12,34", "0,100", "1.5", "2,5", ".5", "7.", "1e3", "1.5E-2", "1e", "NaN",
            "Infinity", "∞", "0x1.8p1", "0x1.8", "ff", "Z", "true", "FALSE", "ab", "a1", "2147483648", "40000", "١٢", "1\u202f000",
            "9223372036854775808", "1,234.5", "1.234,5", "é", "😀", "1f");
    }

    static String pattern() {
        return pick("\\d+", "[a-z]+", "\\s*", ",", "(\\d)(\\d)?", ".", "\\w+", "^.", "\\d$", "\\b\\d", "(?<=\\s)\\S", "\\R", "", "-?\\d+", "\\G.");
    }

    static String attempt(Supplier<Object> action) {
        try {
            return String.valueOf(action.get());
        } catch (RuntimeException e) {
            return e.toString().replace("java.util.", "");
        }
    }

    static String matchOf(Scanner scanner) {
        return attempt(() -> {
            MatchResult match = scanner.match();
            return match.start() + "-" + match.end();
        }).replace("java.lang.IllegalStateException: No match result available", "none");
    }

    static Object operate(Scanner scanner, int operation, String pattern, int radix) {
        switch (operation) {
            case 0: return scanner.hasNext();
            case 1: case 2: return scanner.next();
            case 3: return scanner.hasNextLine();
            case 4: return scanner.nextLine();
            case 5: return scanner.hasNextInt();
            case 6: case 7: return scanner.nextInt();
            case 8: return scanner.hasNextLong(radix);
            case 9: return scanner.nextLong(radix);
            case 10: return scanner.hasNextDouble();
            case 11: return scanner.nextDouble();
            case 12: return scanner.hasNextFloat() + " " + scanner.nextFloat();
            case 13: return scanner.hasNextByte() + " " + scanner.nextByte();
            case 14: return scanner.hasNextShort() + " " + scanner.nextShort();
            case 15: return scanner.hasNextBoolean() + " " + scanner.nextBoolean();
            case 16: return scanner.hasNextBigInteger() + " " + scanner.nextBigInteger();
            case 17: return scanner.hasNextBigDecimal() + " " + scanner.nextBigDecimal();
            case 18: return scanner.hasNext(pattern);
            case 19: return scanner.next(pattern);
            case 20: return scanner.findInLine(pattern);
            case 21: return scanner.findWithinHorizon(pattern, radix - 2);
            case 22: return scanner.skip(pattern).radix();
            case 23: return scanner.useRadix(radix).radix();
            case 24: return scanner.useLocale(Locale.forLanguageTag(pick("de-DE", "fr-FR", "en-US", "und"))).locale();
            case 25: return scanner.reset().delimiter();
            default: return scanner.useDelimiter(pick(",", "\\s*,\\s*", "\\n", "", "\\s", "[ ,]+", "\\R", "\\A", "\\Z", ";|\\s+", "\\b")).delimiter();
        }
    }

    static String tokenize(String text) {
        StringTokenizer tokens = new StringTokenizer(text, pick(" \t\n", ",", "", "😀 ", "1-"), below(3) == 0);
        String result = "";
        for (int step = 0; step < 4; step++) {
            int operation = below(5);
            result += " " + attempt(() -> operation == 0 ? tokens.countTokens() : operation == 1 ? tokens.hasMoreTokens()
                : operation == 2 ? tokens.nextToken(pick(",", " ", "😀")) : tokens.nextToken());
        }
        return result;
    }

    public static void main(String[] args) {
        state = Long.parseLong(args[0]);
        for (int round = Integer.parseInt(args[1]); round > 0; round--) {
            String text = pick("", "", " ", "\n");
            for (int count = below(8); count > 0; count--) text += token() + pick(" ", " ", " ", "\n", "\n", "\r\n", ",", " , ", "\t ", "\n\n", "\r", "\u2028", "");
            Scanner scanner = below(2) == 0 ? new Scanner(text) : new Scanner(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
            String line = "'" + text + "'";
            for (int step = 0; step < 8; step++) {
                int operation = step == 0 && below(3) == 0 ? 26 : below(27);
                String pattern = pattern();
                int radix = Integer.parseInt(pick("2", "8", "10", "16", "36", "1"));
                line += "; " + operation + (operation >= 18 && operation <= 22 ? "/" + pattern + "/" : "") + " "
                    + attempt(() -> operate(scanner, operation, pattern, radix)) + (operation < 23 ? " @" + matchOf(scanner) : "");
            }
            StringBuilder escaped = new StringBuilder();
            for (char c : (line + " |" + tokenize(text)).toCharArray()) {
                if (c >= ' ' && c <= '~') escaped.append(c);
                else escaped.append("<").append(Integer.toHexString(c)).append(">");
            }
            System.out.println(escaped);
        }
    }
}
