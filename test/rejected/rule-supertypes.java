// Sealing, repeated supertypes, bounds and generic exceptions.
import java.util.Collection;
import java.util.List;

sealed interface Shape permits Circle, Square, Open {}

record Circle() implements Shape {}

class Square implements Shape {} // error

non-sealed class Open implements Shape {}

final class Stranger implements Shape {} // error

sealed class Lonely {} // error

non-sealed class Needless {} // error

abstract class Mixed implements List<String>, Collection<Long> {} // error

class Problem<T> extends Exception {} // error

class Sum<T extends Number> {
    Sum<? super Integer> wide;
    Sum<? extends String> text; // error

    <U extends Runnable & Number> void add(U value) {} // error

    boolean isList(Collection<T> values) {
        return values instanceof List<T>;
    }

    boolean isNames(Object value) {
        return value instanceof List<String>; // error
    }
}
