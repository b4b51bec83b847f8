package fuzz;

/** What every generated program prints with. */
public final class Log {
    public enum Suit { CLUB, DIAMOND, HEART, SPADE }

    public record Resource(int id, boolean fails) implements AutoCloseable {
        @Override
        public void close() {
            print("close " + id);
            if (fails) throw new IllegalStateException("resource " + id);
        }
    }

    public static void print(String line) { System.out.println(line); }

    public static void describe(Object value) { print(value == null ? "null" : value.getClass().getName() + " " + value); }

    public static void caught(Throwable thrown) {
        // The JVM words this message from the bytecode.
        print(thrown instanceof NullPointerException ? "NullPointerException" : thrown.toString());
        if (thrown instanceof ExceptionInInitializerError) caught(thrown.getCause());
        for (Throwable suppressed : thrown.getSuppressed()) caught(suppressed);
    }

    public static boolean trace(boolean value) { print("boolean " + value); return value; }
    public static byte trace(byte value) { print("byte " + value); return value; }
    public static short trace(short value) { print("short " + value); return value; }
    public static char trace(char value) { print("char " + (int) value); return value; }
    public static int trace(int value) { print("int " + value + (value == 0 ? " " + 1.0 / value : "")); return value; }
    public static long trace(long value) { print("long " + value); return value; }
    public static float trace(float value) { print("float " + (double) value); return value; }
    public static double trace(double value) { print("double " + value); return value; }
}
