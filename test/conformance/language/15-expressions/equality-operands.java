import java.io.Serializable;

// Checks == between boxes, primitives, objects and types that only Java finds comparable.
class EqualityOperands {
    interface Left {}
    interface Right { int right(); }
    static class Both implements Left, Right { public int right() { return 1; } }
    enum Side { A, B }
    static <T, U> boolean same(T a, U b) { return a == b; }
    static <T extends Number> boolean isText(T a, Comparable<?> b) { return a == b; }

    public static void main(String[] args) {
        Integer i = 97; Long l = 97L; Character c = 'a'; Double nan = Double.NaN; Boolean yes = true;
        System.out.println((i == 97L) + " " + (l == 'a') + " " + (c == 97.0) + " " + (nan == nan) + " " + (nan == nan + 0) + " " + (yes == true != false));
        long big = (1L << 53) + 1; int odd = 16777217;
        System.out.println((big == (double) (1L << 53)) + " " + (odd == 16777216f) + " " + (big > 9007199254740992.0) + " " + (0.1f == 0.1));
        Both both = new Both(); Left left = both; Right right = both;
        System.out.println((left == right) + " " + same(i, l) + " " + same(i, 97) + " " + isText(i, i) + " " + (null == null));
        Object o = i; Serializable array = new int[0]; Cloneable alias = (Cloneable) array;
        System.out.println((o == (Object) 97) + " " + (array == alias) + " " + (1 == 2) + " " + ('a' != 'b') + " " + (1L == 2L) + " " + (true == false) + " " + (Side.A == Side.B));
        Integer none = null;
        try {
            System.out.println(none == 0);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        System.out.println(none == i);
    }
}
