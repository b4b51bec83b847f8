import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

// Checks method references whose type is an array.
class ArrayMethodReferences {
    static <T> T[] fill(IntFunction<T[]> make, T value) { T[] all = make.apply(2); Arrays.fill(all, value); return all; }

    public static void main(String[] args) {
        IntFunction<int[][]> rows = int[][]::new;
        Function<Integer, long[]> longs = long[]::new;
        Function<Character, boolean[]> flags = boolean[]::new;
        UnaryOperator<int[]> copy = int[]::clone;
        Function<String[], Object> copyNames = String[]::clone;
        System.out.println(rows.apply(2)[1] + " " + longs.apply(1)[0] + " " + flags.apply('a').length);
        int[] source = {1, 2};
        Supplier<int[]> bound = source::clone;
        Predicate<Object> same = source::equals;
        System.out.println(same.test(copy.apply(source)) + " " + same.test(source) + " " + bound.get()[1]);
        System.out.println(copyNames.apply(fill(String[]::new, "s")).getClass().getSimpleName());
        Function<char[], Class<?>> type = char[]::getClass;
        System.out.println(type.apply(new char[0]).getName());
        IntFunction<List<?>[]> lists = List[]::new;
        System.out.println(lists.apply(3).length);
        try {
            rows.apply(-1);
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            longs.apply(null);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            copy.apply(null);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
