// Checks that clone is shallow and keeps the array's class (JLS 10.7).
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;

class ArrayClones {
    static <T> T[] copy(T[] array) { return array.clone(); }
    public static void main(String[] args) {
        int[][] grid = {{1}, null}, twin = grid.clone();
        twin[0][0] = 5; twin[1] = new int[0];
        System.out.println(Arrays.deepToString(grid) + Arrays.deepToString(twin));
        Object[] words = new String[] {"a"};
        System.out.println(copy(words).getClass().getName() + " " + words.equals(words.clone()));
        boolean[] flags = {true}; long[] longs = {1L << 60};
        Supplier<long[]> bound = longs::clone; Function<boolean[], Object> unbound = boolean[]::clone;
        bound.get()[0]++;
        System.out.println(longs[0] + " " + unbound.apply(flags).getClass().getSimpleName());
    }
}
