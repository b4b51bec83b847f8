// Checks conversion and order in array initializers (JLS 10.6).
import java.util.Arrays;
import java.util.function.IntFunction;

class InitializerConversions {
    public static void main(String[] args) {
        int n = 0;
        long[] longs = {n++, 'a', Integer.valueOf(n++), }; float[] floats = {16777217, 1L << 40, 'b'};
        Byte[] bytes = {1, 'c'}; char[] chars = {65, 'B'}; Object[] mixed = {1, 'c', 2f, 3L, null, new int[] {n}.length};
        int[] empty = {,}, ragged[] = {{}, {n}, null, new int[2]};
        System.out.println(Arrays.toString(longs) + Arrays.toString(floats) + Arrays.toString(bytes) + Arrays.toString(chars));
        System.out.println(Arrays.toString(mixed) + empty.length + Arrays.deepToString(ragged));
        IntFunction<String[][]> make = String[][]::new;
        System.out.println(Arrays.toString(make.apply(2)));
        attempt(() -> make.apply(-1));
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}
