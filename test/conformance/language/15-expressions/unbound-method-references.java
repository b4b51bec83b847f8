import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

// Checks Type::method for strings, boxes, Object, interfaces and overloads.
class UnboundMethodReferences {
    static class Base { String who() { return "base"; } private String secret() { return "secret"; } String with(String... all) { return "with" + all.length; } }
    static class Derived extends Base { @Override String who() { return "derived"; } String secret() { return "other"; } }

    public static void main(String[] args) {
        Function<Object, String> text = Object::toString;
        ToIntFunction<Object> hash = Object::hashCode;
        BiFunction<Object, Object, Boolean> equal = Object::equals;
        System.out.println(text.apply("s") + text.apply(1.0) + hash.applyAsInt("a") + equal.apply("a", "a") + equal.apply(1, 1L));
        ToIntFunction<CharSequence> length = CharSequence::length;
        Comparator<String> order = Comparable::compareTo;
        BiFunction<String, Integer, Object> letter = String::charAt;
        ToDoubleFunction<Long> widened = Long::intValue;
        Function<Character, String> named = String::valueOf;
        Function<char[], String> joined = String::valueOf;
        System.out.println(length.applyAsInt("abc") + " " + order.compare("a", "c") + letter.apply("xy", 1) + widened.applyAsDouble(1L << 32 | 1) + named.apply('c') + joined.apply(new char[] {'d'}));
        Function<Derived, String> virtual = Base::who, hidden = Base::secret, none = Base::with;
        System.out.println(virtual.apply(new Derived()) + hidden.apply(new Derived()) + none.apply(new Derived()));
        List<Integer> numbers = new ArrayList<>(List.of(5, 0, 1));
        IntConsumer byIndex = numbers::remove;
        Consumer<Integer> byValue = numbers::remove;
        byIndex.accept(0); byValue.accept(1);
        System.out.println(numbers);
        try {
            text.apply(null);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            virtual.apply(null);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
