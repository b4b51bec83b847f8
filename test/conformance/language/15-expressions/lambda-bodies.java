import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

// Checks lambda bodies that discard a value, only throw, nest or assign.
class LambdaBodies {
    interface Maker { Object make(); }
    interface Curried { Curried then(int n); }
    static int count;
    static Curried counter() { return n -> { count += n; return counter(); }; }
    static final IntUnaryOperator FACT = n -> n == 0 ? 1 : n * LambdaBodies.FACT.applyAsInt(n - 1);

    public static void main(String[] args) {
        long[] total = {0};
        Runnable[] effects = {() -> count++, () -> total[0] += 2, () -> new StringBuilder(), () -> "s".length(), () -> { return; }};
        for (Runnable effect : effects) effect.run();
        Supplier<Object> value = () -> count++;
        DoubleSupplier widened = () -> total[0] <<= 1;
        Supplier<Byte> narrowed = () -> 1;
        System.out.println(value.get() + " " + widened.getAsDouble() + " " + narrowed.get());
        Maker fails = () -> { throw new IllegalStateException(); };
        try {
            fails.make();
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        Function<Integer, Function<Long, Supplier<Object>>> nested = a -> b -> () -> a + b;
        System.out.println(nested.apply(1).apply(2L).get());
        counter().then(1).then(2);
        BinaryOperator<Integer> reassigns = (var a, final var b) -> a += b;
        BiFunction<String, String, Object> ignores = (_, _) -> new Object() { @Override public String toString() { return "anonymous"; } };
        System.out.println(count + " " + FACT.applyAsInt(13) + " " + reassigns.apply(1, 2) + ignores.apply("", ""));
        System.out.println(((Supplier<IntSupplier>) () -> () -> 4).get().getAsInt());
    }
}
