import java.util.List;

// Checks reads after a test or an assignment has narrowed a box, a type variable or a wide type.
class NarrowedBoxesAndGenerics {
    interface Shape { double area(); }
    record Square(double side) implements Shape { public double area() { return side * side; } }
    static <T> T orElse(T value, T other) { if (value == null) value = other; return value; }
    static <T> T first(List<T> all) { T found = null; for (T each : all) if (found == null) found = each; return found; }
    static <T> String describe(T value) { if (value instanceof String s) return s; if (value instanceof int[] a) return "" + a.length; return value == null ? "" + value : value.toString(); }
    static <T extends Comparable<T>> T max(T a, T b) { return a == null ? b : b == null ? a : a.compareTo(b) > 0 ? a : b; }
    static int size(CharSequence s) { if (s instanceof String) return -s.length(); if (!(s instanceof StringBuilder)) return 0; return s.length(); }

    public static void main(String[] args) {
        System.out.println(orElse(null, "o") + first(List.of(1)) + describe(new int[2]) + describe(null) + max("a", null) + size("s") + size(new StringBuilder("ab")));
        Integer n = null;
        try {
            n++;
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            n += 1;
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        int[] none = null;
        try {
            for (int each : none) System.out.println(each);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            none[0]++;
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(none.clone().length);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        RuntimeException error = null;
        try {
            throw error;
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        Shape shape = new Square(2);
        if (shape instanceof Square) shape = () -> 1;
        System.out.println(shape.area());
        CharSequence text = "t";
        text = new StringBuilder(text).append(text);
        Comparable<String> ordered = "c";
        System.out.println(text.length() + " " + ordered.compareTo("a") + (text == (Object) ordered));
    }
}
