import java.util.*;
import java.util.function.*;

/** The methods of Arrays, for each kind of element. */
public class Main {
    public static void main(String[] args) {
        int[] ints = {5, -1, 9, 3, 3};
        double[] doubles = {0.0, Double.NaN, -0.0, 1e10, -2};
        String[] words = {"pear", "fig", "apple"};
        Object[] objects = words;
        show(() -> Arrays.toString(Arrays.copyOf(ints, 7)) + Arrays.toString(Arrays.copyOfRange(ints, 3, 6)));
        show(() -> Arrays.toString(Arrays.copyOf(new boolean[] {true}, 2)) + Arrays.toString(Arrays.copyOf(words, 4)));
        show(() -> Arrays.copyOf(objects, 1).getClass().getName() + Arrays.copyOf(words, 1, Object[].class).getClass().getName());
        show(() -> Arrays.copyOf(ints, -1));
        show(() -> Arrays.copyOfRange(ints, 3, 2));
        show(() -> Arrays.copyOfRange(ints, 6, 7));
        show(() -> Arrays.copyOfRange(words, -1, 2));
        attempt(() -> Arrays.fill(objects, 1));
        attempt(() -> Arrays.setAll(objects, i -> i));
        attempt(() -> Arrays.fill(ints, 2, 6, 0));
        attempt(() -> Arrays.sort(ints, 2, 1));
        Arrays.sort(ints, 1, 5);
        Arrays.sort(doubles);
        Arrays.sort(words, 0, 2);
        show(() -> Arrays.toString(ints) + Arrays.toString(doubles) + Arrays.toString(words));
        Arrays.sort(words, Comparator.comparingInt(String::length).reversed());
        Arrays.asList(words).set(2, "kiwi");
        show(() -> Arrays.toString(words));
        show(() -> Arrays.asList(words).add("lime"));
        show(() -> Arrays.binarySearch(ints, 1, 5, 4) + " " + Arrays.binarySearch(doubles, 0.0) + " " + Arrays.binarySearch(words, "pear"));
        long[] longs = new long[4];
        Arrays.setAll(longs, i -> 1L << (20 * i));
        Arrays.parallelPrefix(longs, Long::sum);
        show(() -> Arrays.toString(longs) + Arrays.toString(new char[] {'a', 'b'}) + Arrays.toString(new float[] {0.1f}));
        show(() -> Arrays.hashCode(longs) + " " + Arrays.hashCode(doubles) + " " + Arrays.hashCode(new boolean[2]) + " " + Arrays.hashCode(words));
        show(() -> Arrays.equals(doubles, doubles.clone()) + " " + Arrays.equals(new double[] {0.0}, new double[] {-0.0}));
        show(() -> Arrays.compare(new byte[] {1}, new byte[] {-9}) + " " + Arrays.compareUnsigned(new byte[] {1}, new byte[] {-9}));
        show(() -> Arrays.compare(ints, new int[] {5}) + " " + Arrays.mismatch(ints, 2, 4, ints, 3, 5));
        Object[] nested = {ints, new String[][] {{"a"}, null}, new boolean[0], null};
        show(() -> Arrays.deepHashCode(nested) + " " + Arrays.deepEquals(nested, nested.clone()));
        show(() -> Objects.deepEquals(new int[0], new long[0]) + " " + Objects.deepEquals(ints, ints.clone()));
        nested[3] = nested;
        show(() -> Arrays.deepToString(nested));
    }

    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(e.getClass().getName());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    static void attempt(Runnable action) {
        show(() -> {
            action.run();
            return "done";
        });
    }
}
