import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

// Checks boxing, widening and variable arguments between an interface and the method it refers to.
class AdaptedMethodReferences {
    static long twice(long n) { return n * 2; }
    static char letter() { return 'a'; }
    static Integer none() { return null; }
    static String kind(Object o) { return o.getClass().getSimpleName(); }
    static float same(float f) { return f; }
    static int sum(int... all) { int total = 0; for (int n : all) total += n; return total; }
    static <T> T id(T value) { return value; }
    static String list(String head, Object... rest) { return head + rest.length; }

    public static void main(String[] args) {
        Function<Integer, Object> widen = AdaptedMethodReferences::twice;
        IntToDoubleFunction rounded = AdaptedMethodReferences::same;
        LongSupplier code = AdaptedMethodReferences::letter;
        Supplier<Object> boxed = AdaptedMethodReferences::letter;
        IntFunction<String> kind = AdaptedMethodReferences::kind;
        IntToLongFunction generic = AdaptedMethodReferences::id;
        System.out.println(kind(widen.apply(1)) + rounded.applyAsDouble(16777217) + code.getAsLong() + boxed.get() + kind.apply(1) + generic.applyAsLong(3));
        IntSupplier zero = AdaptedMethodReferences::sum;
        BiFunction<Character, Byte, Integer> two = AdaptedMethodReferences::sum;
        ToIntFunction<int[]> whole = AdaptedMethodReferences::sum;
        BiFunction<String, String[], String> spread = AdaptedMethodReferences::list;
        BiFunction<String, int[], String> wrapped = AdaptedMethodReferences::list;
        System.out.println(zero.getAsInt() + " " + two.apply('a', (byte) 1) + " " + whole.applyAsInt(new int[] {1, 2}) + spread.apply("s", new String[3]) + wrapped.apply("w", new int[3]));
        Runnable dropped = AdaptedMethodReferences::none;
        dropped.run();
        IntSupplier unboxed = AdaptedMethodReferences::none;
        try {
            unboxed.getAsInt();
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
