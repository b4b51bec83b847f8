// Checks the run-time test on each store into an array (JLS 10.5).
import java.util.Arrays;
import java.util.function.IntSupplier;

class CovariantStores {
    static <T> void put(T[] array, T value) { array[0] = value; }
    public static void main(String[] args) {
        Object[] strings = new String[1], grids = new int[1][], numbers = new Number[1], tasks = new Runnable[1], tables = new CharSequence[1][];
        attempt(() -> strings[0] = 1); attempt(() -> strings[0] = null); attempt(() -> strings[1] = 1); attempt(() -> strings[0] += "x");
        attempt(() -> grids[0] = new long[0]); attempt(() -> grids[0] = new int[0]);
        attempt(() -> put(numbers, 1.5)); attempt(() -> put(numbers, 'c')); attempt(() -> numbers[0] += "x");
        attempt(() -> tasks[0] = (Runnable) () -> { }); attempt(() -> tasks[0] = (IntSupplier) () -> 1);
        attempt(() -> tables[0] = new String[0]); attempt(() -> tables[0] = new Object[0]);
        attempt(() -> Arrays.fill(strings, 1)); attempt(() -> strings.clone()[0] = 1);
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}
