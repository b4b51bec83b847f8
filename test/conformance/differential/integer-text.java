import java.util.function.Supplier;

/** Prints and parses random integers in every radix. */
public class Main {
    static long state;

    static long next() {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return state ^ (state >>> 29);
    }

    static int below(int bound) {
        return (int) ((next() >>> 33) % bound);
    }

    static String attempt(Supplier<Object> action) {
        try {
            return String.valueOf(action.get());
        } catch (RuntimeException e) {
            return e.toString();
        }
    }

    public static void main(String[] args) {
        state = Long.parseLong(args[0]);
        for (int round = Integer.parseInt(args[1]); round > 0; round--) {
            long value = next() >> below(64);
            int radix = 2 + below(35);
            int other = 1 + below(37);
            String text = below(4) == 0 ? Long.toUnsignedString(value, radix) : Long.toString(value, radix);
            System.out.println(value + " in radix " + radix + " is " + text
                + " | " + attempt(() -> Long.parseLong(text, radix))
                + " | " + attempt(() -> Integer.parseInt(text, radix))
                + " | " + attempt(() -> Integer.parseUnsignedInt(text, other))
                + " | " + attempt(() -> Long.parseUnsignedLong(text, other))
                + " | " + attempt(() -> Integer.parseInt("#" + text, 1, text.length() + 1, other))
                + " | " + attempt(() -> Long.parseLong("#" + text, 1, text.length() + 1, other))
                + " | " + attempt(() -> Integer.parseUnsignedInt("#" + text, 1, text.length() + 1, other))
                + " | " + attempt(() -> Long.parseUnsignedLong("#" + text, 1, text.length() + 1, other)));
        }
    }
}
