import java.util.*;
import java.util.function.*;

public class Main {
    static String show(int i) { return "int"; }
    static String show(long l) { return "long"; }
    static String show(Object o) { return "Object"; }
    static String show(String first, Object... rest) { return "varargs " + rest.length; }

    static <T, R> R apply(T value, Function<? super T, ? extends R> f) { return f.apply(value); }
    static <A, B, R> R apply(A a, B b, BiFunction<A, B, R> f) { return f.apply(a, b); }
    static <T, C extends Collection<T>> C copy(Collection<T> from, Function<Collection<T>, C> make) { return make.apply(from); }
    static <T> List<T> twice(T value) { return List.of(value, value); }

    public static void main(String[] args) {
        IntFunction<String> ofInt = Main::show;
        LongFunction<String> ofLong = Main::show;
        DoubleFunction<String> ofDouble = Main::show;
        System.out.println(ofInt.apply(1) + " " + ofLong.apply(1) + " " + ofDouble.apply(1));
        System.out.println(apply(1, Main::show) + " " + apply("s", Main::show) + " " + apply("s", 1, Main::show));
        System.out.println(apply(-7, Math::abs) / 2 + " " + apply(-7.0, Math::abs) / 2 + " " + apply(1, 2L, Math::max));
        System.out.println(apply(new char[] {'h', 'i'}, String::valueOf) + apply("12", Integer::valueOf) / 5);
        System.out.println(copy(List.of(3, 1, 3), TreeSet::new).first() + 1);
        System.out.println(apply("a", Main::twice).get(1).length() + " " + apply(List.of(5), 0, List::get) / 2);
        System.out.println("removed " + apply(new ArrayList<>(List.of(5, 0)), 0, List::remove));
        System.out.println(apply(3, int[]::new).length + " " + apply(new int[] {4}, int[]::clone)[0]);
    }
}
