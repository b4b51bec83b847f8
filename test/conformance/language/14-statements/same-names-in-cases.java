// Checks cases that reuse the names of bindings and locals (JLS 6.3.3).
import java.util.List;

class SameNamesInCases {
    record Box(Object value) { }
    static String v = "field";
    static void show(Object o) {
        switch (o) {
            case String v: int size = v.length(); System.out.println(size); break;
            case Integer v: long twice = v * 2L; System.out.println(twice + v); break;
            case Box(Box(var v)): var selector = v; switch (selector) { case String tested: System.out.println(tested); break; default: System.out.println(v); } break;
            case Box(Object value) when value instanceof Long v: if (!(id(value) instanceof Number n)) break; System.out.println(n + " " + v);
            default: System.out.println(v);
        }
    }
    static Object id(Object o) { return o; }
    public static void main(String[] args) { for (Object o : List.of("s", 2, new Box(new Box("in")), new Box(new Box(3)), new Box(4L), 1.0)) show(o); }
}
