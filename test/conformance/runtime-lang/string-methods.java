// Checks String and Character methods, with their failures.
import java.util.function.Supplier;

class StringMethodsChecks {
    static int number;

    static void show(Supplier<Object> probe) {
        number++;
        try {
            System.out.println(number + ": " + probe.get());
        } catch (RuntimeException e) {
            System.out.println(number + ": " + e);
        }
    }

    public static void main(String[] args) {
        show(() -> "abc".charAt(3));
        show(() -> "abc".substring(2, 1));
        show(() -> "abc".substring(4));
        show(() -> "abc".codePointAt(-1));
        show(() -> "abc".codePointBefore(0));
        show(() -> "a\ud83d\ude00b".codePointCount(0, 4));
        show(() -> "a\ud83d\ude00b".offsetByCodePoints(0, 2));
        show(() -> "a\ud83d\ude00b".indexOf(0x1f600));
        show(() -> "abc".indexOf("", 9));
        show(() -> "abc".indexOf("c", 0, 2));
        show(() -> "abc".indexOf("c", 2, 1));
        show(() -> "abc".lastIndexOf("a", -1));
        show(() -> "abc".startsWith("", 4));
        show(() -> "a.b".replace(".", "$&"));
        show(() -> "ab".replace("", "-"));
        show(() -> "abc".compareTo("abE"));
        show(() -> "abc".compareToIgnoreCase("ABE"));
        show(() -> "stra\u00dfe".toUpperCase());
        show(() -> "\u0130".equalsIgnoreCase("i"));
        show(() -> "\u2003a\u00a0".strip().length());
        show(() -> "\1 a\u2003".trim().length());
        show(() -> "ab".repeat(-1));
        show(() -> "a\r\n  b".indent(-1));
        show(() -> "  a \n\n   b\n ".stripIndent());
        show(() -> "  a\n".stripIndent());
        show(() -> "\\101\\s\\t.".translateEscapes());
        show(() -> "\\q".translateEscapes());
        show(() -> "polygenelubricants".hashCode());
        show(() -> "\u00e9\ud800".getBytes().length);
        show(() -> "lone \ud800");
        show(() -> new String(new char[2], 1, 2));
        show(() -> String.join("-", "a", null));
        show(() -> Character.getNumericValue(0x216c));
        show(() -> Character.getNumericValue(0xbd));
        show(() -> Character.digit(0xff21, 16));
        show(() -> Character.digit(0x1d7d9, 10));
        show(() -> Character.toUpperCase(0xdf));
        show(() -> Character.toTitleCase(0x1c6));
        show(() -> Character.getType(0x24));
        show(() -> Character.isWhitespace(0xa0));
        show(() -> Character.toString(0x110000));
    }
}
