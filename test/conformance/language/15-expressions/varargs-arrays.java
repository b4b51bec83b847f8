import java.util.Arrays;
import java.util.List;

// Checks the array that a variable-arity call creates or passes on.
class VarargsArrays {
    @SafeVarargs static <T> String type(T... all) { return all == null ? "null" : all.getClass().getSimpleName() + all.length; }
    static <U> String erased(U value) { return type(value, value); }
    static <U extends Number> String bounded(U value) { return type(value); }
    static void clear(int... all) { all[0] = 0; }
    static String rows(int[]... all) { return all.length + ":" + (all.length > 0 && all[0] == null); }
    static String longs(long... all) { return Arrays.toString(all); }
    static String bytes(char c, float... all) { return c + Arrays.toString(all); }
    static void store(Object... all) { all[0] = 1; System.out.println("stored"); }

    public static void main(String[] args) {
        System.out.println(type() + type("a") + type(1, 2) + type(1, 2.0) + type(new int[2]) + type(new int[2][1]) + type((String[]) null) + type((String) null));
        System.out.println(erased("s") + bounded(1) + VarargsArrays.<CharSequence>type("s") + type(List.of(1)));
        int[] mine = {5};
        clear(mine[0]);
        System.out.println(mine[0]);
        clear(mine);
        System.out.println(mine[0]);
        System.out.println(rows() + rows(mine) + rows(mine, mine) + rows((int[]) null) + rows(new int[3][]));
        System.out.println(longs('a', (byte) 1, Integer.valueOf(2)) + bytes('c', 16777217, 1L));
        store("s");
        try {
            store((Object[]) new String[] {"s"});
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        System.out.println(Arrays.asList(mine).size() + " " + Arrays.asList(new String[2]).size() + String.format("%s %s", (Object[]) new String[] {"a", "b"}));
    }
}
