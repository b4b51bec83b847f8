package base;

public final class Log {
    public static final int SMALL = -2147483648;
    public static final long BIG = -9223372036854775808L;
    public static final float THIRD = 1f / 3;
    public static final double NAN = 0.0 / 0, BELOW = -1.0 / 0, ZERO = -0.0, HUGE = 1e300;
    public static final char LETTER = '\u00e9';
    public static final byte TINY = -7;
    public static final String TEXT = "a\"b\\u0041\n\0\u2028\ud800";
    public static final boolean ON = true;
    public static final Object NOT_CONSTANT = say("Log initialized");

    private Log() {}

    public static String say(String text) {
        System.out.println(text);
        return text;
    }

    public static String join(String separator, String... parts) {
        if (parts == null) return "no parts";
        if (parts.length > 0) parts[0] = parts[0].toUpperCase();
        return String.join(separator, parts);
    }

    public static int sum(int... values) {
        int sum = 0;
        for (int value : values) sum += value;
        return sum;
    }

    public static String twice(java.util.function.Supplier<String> text) { return text.get() + text.get(); }

    @SuppressWarnings("unchecked")
    public static <T> T force(Object value) { return (T) value; }
}
