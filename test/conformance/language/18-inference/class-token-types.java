import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Calls whose Java types are not the ones that TypeScript would give them. */
public class Main {
    enum Suit { CLUBS, HEARTS }

    static class Shape {
        int corners() { return 4; }
    }

    static <T extends Shape> String nameOf(Class<T> type) { return type.getSimpleName(); }

    static <T> String elementOf(Class<T[]> type) { return type.getComponentType().getSimpleName(); }

    static <E extends Enum<E>> E last(Class<E> type) {
        return type == null ? null : type.getEnumConstants()[type.getEnumConstants().length - 1];
    }

    @SafeVarargs
    static <E extends Enum<E>> int count(Class<E> type, Iterable<? extends E> some, E... more) { return more.length; }

    @SafeVarargs
    static <E extends Enum<E>> String arrayOf(Class<E> type, E... values) { return values.getClass().getSimpleName(); }

    static <T, R> Function<T, R> nothing() { return key -> null; }

    @SuppressWarnings({"rawtypes", "unchecked"})
    public static void main(String[] args) {
        Shape shape = new Shape();
        Class<? extends Shape> type = shape.getClass();
        List<Class<? extends Shape>> types = new ArrayList<>();
        types.add(shape.getClass());
        System.out.println(nameOf(type) + nameOf(shape.getClass()) + types.size());
        System.out.println(shape.getClass().cast(shape).corners() + " " + shape.getClass().getSuperclass());
        System.out.println(Suit.CLUBS.getClass().getEnumConstants()[1].ordinal());
        Class<? extends String[]> arrayType = args.getClass();
        System.out.println(elementOf((Class<String[]>) arrayType));

        Class raw = Suit.class;
        List rawList = new ArrayList();
        System.out.println(last(raw) + " " + last(null) + " " + count(raw, rawList) + " " + arrayOf(raw));

        Map<Shape, String> names = new HashMap<>();
        System.out.println(names.computeIfAbsent(shape, nothing()));
        String text = "text";
        System.out.println(text == new Object());
    }
}
