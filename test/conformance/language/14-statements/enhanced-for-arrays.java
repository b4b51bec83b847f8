// Checks evaluation and conversion in an enhanced for over arrays (JLS 14.14.2).
import java.util.List;

class EnhancedForArrays {
    public static void main(String[] args) {
        int[] data = {1, 2, 3};
        for (int n : data) { if (data != null) data[2] = 30; data = null; n++; System.out.println(n); }
        for (float f : new int[] {16777217}) System.out.println(f);
        for (double d : new long[] {Long.MAX_VALUE}) System.out.println(d);
        for (long n : new char[] {'a'}) System.out.println(n << 40);
        for (Object o : new char[] {'a'}) System.out.println(o);
        for (int n : new Character[] {'b'}) System.out.println(n);
        for (int[] row : new int[][] {{1}, null}) System.out.println(row == null);
        attempt(() -> { for (int n : new Integer[] {1, null}) System.out.println(n); });
        attempt(() -> { for (int n : (int[]) null) System.out.println(n); });
        attempt(() -> { for (String s : (List<String>) null) System.out.println(s); });
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}
