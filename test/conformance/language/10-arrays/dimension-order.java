// Checks that all dimensions are evaluated before any is checked (JLS 15.10.2).
import java.util.Arrays;

class DimensionOrder {
    static int size(int n) { System.out.println("size " + n); return n; }
    public static void main(String[] args) {
        try { System.out.println(new int[size(-1)][size(2)].length); } catch (NegativeArraySizeException e) { System.out.println(e.getMessage()); }
        try { System.out.println(new String[size(0)][size(-2)].length); } catch (NegativeArraySizeException e) { System.out.println(e.getMessage()); }
        int n = 2; long[][][] cube = new long[n][n = 3][];
        System.out.println(Arrays.deepToString(cube) + (cube[0] == cube[1]));
        Character c = 2; byte b = 1;
        System.out.println(Arrays.deepToString(new boolean[c][b]));
        attempt(() -> System.out.println(new double[(Integer) null].length));
        attempt(() -> { int[] unused = new int[size(-3)]; });
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}
