import java.util.*;
import java.util.function.*;

public class Main {
    interface Scale<N extends Number> { N scale(N value); }
    interface Identity { <T> T apply(T value); }
    interface Source { Object get(); }
    interface TextSource { String get(); }
    interface Both extends Source, TextSource {}

    static String kind(Object o) { return "Object"; }
    static String kind(Number n) { return "Number"; }
    static String kind(Integer i) { return "Integer"; }
    static <T> T id(T value) { return value; }

    public static void main(String[] args) {
        Function<? super Integer, ? extends CharSequence> implicit = n -> kind(n);
        Function<? super Integer, ? extends CharSequence> explicit = (Number n) -> kind(n);
        Function<? super Integer, ?> reference = Main::kind;
        System.out.println(implicit.apply(1) + " " + explicit.apply(1) + " " + reference.apply(1));
        Scale<?> unbounded = n -> { System.out.println(kind(n)); return 1; };
        unbounded.scale(null);
        Identity identity = Main::id;
        System.out.println(identity.apply(7) / 2 + identity.apply("s"));
        Both both = () -> "both";
        System.out.println(both.get().length() + " " + ((Source) both).get());
        System.out.println(implicit.andThen(CharSequence::length).andThen(n -> n / 2).apply(0));
    }
}
