// Checks the failures of System.arraycopy.
import java.util.function.Supplier;

class ArrayCopyChecks {
    static int number;

    static void show(Supplier<Object> probe) {
        number++;
        try {
            System.out.println(number + ": " + probe.get());
        } catch (RuntimeException e) {
            System.out.println(number + ": " + e);
        }
    }

    static String copy(Object source, int from, Object target, int to, int count) {
        System.arraycopy(source, from, target, to, count);
        return "copied";
    }

    public static void main(String[] args) {
        show(() -> copy(new int[2], 0, new long[2], 0, 1));
        show(() -> copy(new boolean[2], 0, new Object[2], 0, 1));
        show(() -> copy(new Object[2], 0, new int[2], 0, 1));
        show(() -> copy("a", 0, new int[2], 0, 1));
        show(() -> copy(new int[2], 1, new int[2], 0, 2));
        show(() -> copy(new Object[2], 0, new Object[1], 0, 2));
        show(() -> copy(new int[2], -1, new int[2], 0, 2));
        show(() -> copy(new int[2], 0, new int[2], 0, -1));
        show(() -> copy(new Object[] {"a"}, 0, new Integer[1], 0, 1));
        show(() -> copy(new String[] {"a"}, 0, new Integer[1], 0, 1));
        show(() -> copy(new String[1], 0, new Integer[1], 0, 1));
    }
}
