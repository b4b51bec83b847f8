// Checks lambdas for interfaces that redeclare, overload or re-abstract their one method.
import java.util.function.*;

class Main {
    interface Base<T> { String take(T t); }
    interface Narrow extends Base<String> { String take(String s); }
    interface Swapped extends Base<String> { default String take(String s) { return take(s.length()); } String take(int n); }
    interface Again extends Swapped { String take(String s); default String take(int n) { return take("#" + n); } }
    interface Equal { boolean equals(Object o); boolean equals(String s); }
    interface Twice extends Function<String, String>, UnaryOperator<String> { }
    interface Varargs { int count(String... words); }
    public static void main(String[] args) {
        Base<String> narrow = (Narrow) s -> "narrow " + s, swapped = (Swapped) n -> "swapped " + n;
        Swapped again = (Again) s -> "again " + s;
        IO.println(narrow.take("a") + ", " + swapped.take("abc") + ", " + again.take(1) + ", " + again.take("z"));
        Equal equal = s -> true;
        IO.println(equal.equals("s") + " " + equal.equals((Object) "s") + " " + equal.equals(equal));
        Twice twice = s -> s + s;
        Varargs varargs = words -> words.length;
        IO.println(twice.andThen(twice).apply("x") + varargs.count() + varargs.count("a", "b"));
    }
}
