import java.util.*;
import java.util.function.*;

public class Main {
    static <T> List<T> none() { return new ArrayList<>(); }
    static <T> T id(T value) { return value; }

    static String take(long l) { return "long"; }
    static String take(Integer i) { return "Integer"; }
    static String take(Object o) { return "Object"; }

    static Function<Integer, Function<Integer, Integer>> operation(String name) {
        return switch (name) {
            case "divide" -> a -> b -> a / b;
            case "first" -> a -> name.isEmpty() ? Function.identity() : b -> a;
            default -> { yield a -> Math::negateExact; }
        };
    }

    public static void main(String[] args) {
        boolean yes = args.length == 0;
        List<String> chosen = yes ? none() : new LinkedList<>();
        chosen.add("s");
        System.out.println(chosen);
        System.out.println(take(1) + " " + take(id(1)) + " " + take(id(1L)) + " " + take(yes ? 1 : null));
        System.out.println(take(yes ? 1 : 'a') + " " + take(yes ? "s" : 1) + " " + take(yes ? id(1) : id(2)));
        Object promoted = yes ? Integer.valueOf(1) : Double.valueOf(2);
        Object kept = yes ? id(1) : id(2.0);
        double converted = yes ? id(1) : id(2.0);
        System.out.println(promoted + " " + kept + " " + converted);
        Object written = yes ? Main.<Integer>id(1) : 2.0;
        Object member = yes ? List.of(1).get(0) : 2.0;
        System.out.println(written + " " + member + " " + (yes ? Main.<Integer>id(1) : 2.0));
        for (String name : List.of("divide", "first", "other")) System.out.println(operation(name).apply(7).apply(2));
        Supplier<Byte> narrowed = () -> 1;
        Runnable[] actions = {() -> System.out.println(narrowed.get()), chosen::clear};
        for (Runnable action : actions) action.run();
        System.out.println(chosen);
    }
}
