import java.util.Comparator;
import java.util.function.*;

/** Makes and calls each functional interface, through its default methods where it has any. */
public class Main {
    public static void main(String[] args) {
        System.out.println("IntBinaryOperator: " + ((IntBinaryOperator) (a, b) -> a - 2 * b).applyAsInt(3, 3));
        System.out.println("IntFunction: " + ((IntFunction<String>) a -> "f" + a).apply(3));
        System.out.println("IntSupplier: " + ((IntSupplier) () -> 3).getAsInt());
        System.out.println("ToIntFunction: " + ((ToIntFunction<String>) s -> s.length()).applyAsInt("ab"));
        System.out.println("ToIntBiFunction: " + ((ToIntBiFunction<String, String>) (s, t) -> s.length() - t.length()).applyAsInt("ab", "c"));
        System.out.println("IntUnaryOperator: " + IntUnaryOperator.identity().andThen(a -> a + 1).compose(a -> a * 2).applyAsInt(3));
        System.out.println("IntPredicate: " + ((IntPredicate) a -> a > 1).and(a -> a < 4).or(a -> a < 1).negate().test(3));
        ((IntConsumer) a -> System.out.println("first " + a)).andThen(a -> System.out.println("second " + a)).accept(3);
        ((ObjIntConsumer<String>) (s, a) -> System.out.println(s + a)).accept("pair ", 3);
        System.out.println("IntToLongFunction: " + ((IntToLongFunction) a -> (long) (a * 3)).applyAsLong(3));
        System.out.println("IntToDoubleFunction: " + ((IntToDoubleFunction) a -> (double) (a * 3)).applyAsDouble(3));
        System.out.println("LongBinaryOperator: " + ((LongBinaryOperator) (a, b) -> a - 2 * b).applyAsLong(4L, 4L));
        System.out.println("LongFunction: " + ((LongFunction<String>) a -> "f" + a).apply(4L));
        System.out.println("LongSupplier: " + ((LongSupplier) () -> 4L).getAsLong());
        System.out.println("ToLongFunction: " + ((ToLongFunction<String>) s -> s.length()).applyAsLong("ab"));
        System.out.println("ToLongBiFunction: " + ((ToLongBiFunction<String, String>) (s, t) -> s.length() - t.length()).applyAsLong("ab", "c"));
        System.out.println("LongUnaryOperator: " + LongUnaryOperator.identity().andThen(a -> a + 1).compose(a -> a * 2).applyAsLong(4L));
        System.out.println("LongPredicate: " + ((LongPredicate) a -> a > 1).and(a -> a < 4).or(a -> a < 1).negate().test(4L));
        ((LongConsumer) a -> System.out.println("first " + a)).andThen(a -> System.out.println("second " + a)).accept(4L);
        ((ObjLongConsumer<String>) (s, a) -> System.out.println(s + a)).accept("pair ", 4L);
        System.out.println("LongToIntFunction: " + ((LongToIntFunction) a -> (int) (a * 3)).applyAsInt(4L));
        System.out.println("LongToDoubleFunction: " + ((LongToDoubleFunction) a -> (double) (a * 3)).applyAsDouble(4L));
        System.out.println("DoubleBinaryOperator: " + ((DoubleBinaryOperator) (a, b) -> a - 2 * b).applyAsDouble(0.5, 0.5));
        System.out.println("DoubleFunction: " + ((DoubleFunction<String>) a -> "f" + a).apply(0.5));
        System.out.println("DoubleSupplier: " + ((DoubleSupplier) () -> 0.5).getAsDouble());
        System.out.println("ToDoubleFunction: " + ((ToDoubleFunction<String>) s -> s.length()).applyAsDouble("ab"));
        System.out.println("ToDoubleBiFunction: " + ((ToDoubleBiFunction<String, String>) (s, t) -> s.length() - t.length()).applyAsDouble("ab", "c"));
        System.out.println("DoubleUnaryOperator: " + DoubleUnaryOperator.identity().andThen(a -> a + 1).compose(a -> a * 2).applyAsDouble(0.5));
        System.out.println("DoublePredicate: " + ((DoublePredicate) a -> a > 1).and(a -> a < 4).or(a -> a < 1).negate().test(0.5));
        ((DoubleConsumer) a -> System.out.println("first " + a)).andThen(a -> System.out.println("second " + a)).accept(0.5);
        ((ObjDoubleConsumer<String>) (s, a) -> System.out.println(s + a)).accept("pair ", 0.5);
        System.out.println("DoubleToIntFunction: " + ((DoubleToIntFunction) a -> (int) (a * 3)).applyAsInt(0.5));
        System.out.println("DoubleToLongFunction: " + ((DoubleToLongFunction) a -> (long) (a * 3)).applyAsLong(0.5));
        System.out.println("BooleanSupplier: " + ((BooleanSupplier) () -> true).getAsBoolean());
        System.out.println("BiPredicate: " + ((BiPredicate<String, String>) String::startsWith).and(String::endsWith).or(String::equals).negate().test("aba", "a"));
        System.out.println("BiFunction: " + ((BiFunction<String, String, String>) String::concat).andThen(String::length).apply("a", "bc"));
        ((BiConsumer<String, String>) (s, t) -> System.out.println(s)).andThen((s, t) -> System.out.println(t)).accept("a", "b");
        System.out.println("BinaryOperator: " + BinaryOperator.<String>minBy(Comparator.naturalOrder()).apply("b", "a") + BinaryOperator.<String>maxBy(Comparator.naturalOrder()).apply("b", "a"));
        System.out.println("Predicate: " + Predicate.not(Predicate.isEqual("a")).and(x -> true).or(Predicate.isEqual(null)).test("a"));
        System.out.println("UnaryOperator: " + UnaryOperator.<String>identity().andThen(Function.identity()).compose((String s) -> s.trim()).apply(" a"));
    }
}
