// Checks StringBuilder's edits, capacity and failures.
import java.util.function.Supplier;

class StringBuilderChecks {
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
        show(() -> new StringBuilder("abc").append(12).insert(1, "xy").deleteCharAt(0).append(true).reverse());
        show(() -> new StringBuilder("abc").appendCodePoint(0x1f600).reverse());
        show(() -> new StringBuilder("abc").delete(1, 99));
        show(() -> new StringBuilder("abc").delete(4, 5));
        show(() -> new StringBuilder("abc").delete(-1, 2));
        show(() -> new StringBuilder("abc").replace(1, 2, "long").append("!").substring(3));
        show(() -> new StringBuilder("abc").replace(2, 1, ""));
        show(() -> new StringBuilder("abc").insert(4, "x"));
        show(() -> new StringBuilder("abc").insert(-1, "x"));
        show(() -> new StringBuilder("abc").deleteCharAt(3));
        show(() -> new StringBuilder("abc").charAt(3));
        show(() -> new StringBuilder("abc").substring(1, 4));
        show(() -> new StringBuilder("abc").repeat("xy", 9).capacity());
        show(() -> new StringBuilder("abc").repeat("xy", -1));
        show(() -> new StringBuilder("abc").capacity());
        show(() -> new StringBuilder("abc").lastIndexOf("b"));
        show(() -> new StringBuilder("abc").codePointAt(3));
        show(() -> new StringBuilder("abc").compareTo(new StringBuilder("abcd")));
        show(() -> new StringBuilder("abc").append("xyz", 2, 9));
        show(() -> new StringBuilder(-1));
    }
}
