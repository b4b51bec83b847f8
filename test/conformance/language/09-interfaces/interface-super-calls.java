// Checks I.super.m() for inherited, generic and overloaded defaults, from classes, interfaces and lambdas.
import java.util.*;
import java.util.function.*;

class Main {
    interface Top<T> {
        default String show(T value) { return "top " + value; }
        default String show(T a, int b) { return "top " + a + b; }
        default <U> List<U> twice(U value) { return List.of(value, value); }
        default T echo(T value) { return value; }
    }
    interface Left extends Top<String> {}
    interface Right extends Top<String> {
        default String show(String value) { return "right(" + Top.super.show(value) + ")"; }
    }
    static class Both implements Left, Right {
        public String show(String value) { return "both(" + Right.super.show(value) + ")"; }
        public String show(String a, int b) { return Left.super.show(a, b + 1) + Left.super.echo("four").length(); }
        public <U> List<U> twice(U value) { return Left.super.twice(value).subList(0, 1); }
        Function<String, String> later() { return Right.super::show; }
    }
    static class Order implements Comparator<String> {
        public int compare(String a, String b) { return a.length() - b.length(); }
        public Comparator<String> reversed() { IO.println("reversing"); return Comparator.super.reversed(); }
    }
    public static void main(String[] args) {
        Both both = new Both();
        IO.println(both.show("x") + " " + both.show("y", 1) + " " + both.twice(2) + " " + both.later().apply("z"));
        IO.println(new Order().reversed().compare("a", "bcd"));
    }
}
