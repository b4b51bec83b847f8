import java.util.*;
import java.util.function.*;

public class Main {
    private final String[] names = new String[3];
    private int[] changing = new int[3];
    private int calls;

    Main() {
        Arrays.setAll(names, i -> "n" + i + names[0]);
    }

    int replace(int i) {
        changing = new int[1];
        return i + 1;
    }

    static <T> void fill(T[] array, T value) {
        Arrays.setAll(array, i -> value);
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getName());
        }
    }

    public static void main(String[] args) {
        Main main = new Main();
        System.out.println(Arrays.toString(main.names));
        int[] first = main.changing;
        Arrays.setAll(main.changing, i -> main.replace(i));
        System.out.println(Arrays.toString(first));

        int[] ints = new int[4];
        long[] longs = new long[4];
        double[] doubles = new double[4];
        Integer[] boxes = new Integer[4];
        Arrays.setAll(ints, i -> i == 0 ? Integer.MAX_VALUE : ints[i - 1] + i); // wraps
        Arrays.setAll(longs, i -> i << 31);
        Arrays.setAll(doubles, i -> i / 2);
        if (args.length == 0) Arrays.setAll(boxes, i -> i % 2 == 0 ? null : i);
        else System.out.println("never");
        System.out.println(Arrays.toString(ints) + Arrays.toString(longs) + Arrays.toString(doubles) + Arrays.toString(boxes));
        Arrays.setAll(ints, i -> i += 2);
        Arrays.setAll(longs, _ -> main.calls++);
        Arrays.setAll(doubles, i -> switch (i) { case 1 -> 0.5; default -> { int twice = i * 2; yield twice; } });
        System.out.println(Arrays.toString(ints) + Arrays.toString(longs) + Arrays.toString(doubles));

        @SuppressWarnings("unchecked")
        List<Integer>[] lists = new List[2];
        Arrays.setAll(lists, i -> new ArrayList<>());
        lists[1].add(7);
        IntSupplier[] suppliers = new IntSupplier[3];
        Arrays.setAll(suppliers, i -> () -> i);
        Object[] captors = new Object[2];
        Arrays.setAll(captors, i -> new Object() { public String toString() { return "#" + i; } });
        int[][] rows = new int[3][];
        Arrays.setAll(rows, i -> new int[i]);
        System.out.println(Arrays.toString(lists) + suppliers[1].getAsInt() + Arrays.toString(captors) + Arrays.deepToString(rows));

        String[] strings = new String[2];
        Object[] objects = strings;
        int[] missing = args.length == 0 ? null : ints;
        attempt(() -> { Arrays.setAll(strings, i -> i); });
        attempt(() -> { Arrays.setAll(objects, i -> i == 0 ? "kept" : i); });
        attempt(() -> Main.<Object>fill(strings, 1));
        attempt(() -> { Arrays.setAll(missing, i -> i); });
        attempt(() -> { Arrays.setAll(ints, i -> 6 / (2 - i)); });
        attempt(() -> { Arrays.setAll(ints, i -> boxes[i]); });
        System.out.println(Arrays.toString(strings) + Arrays.toString(ints));
    }
}
