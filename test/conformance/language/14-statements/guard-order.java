// Checks that guards run in order, only after their pattern matches (JLS 14.11.3).
import java.util.List;

class GuardOrder {
    static boolean ask(String name, boolean answer) { System.out.println(name); return answer; }
    static Object select(Object o) { System.out.println("select"); return o; }
    static String sort(Object o) {
        return switch (select(o)) {
            case String s when ask("empty", s.isEmpty()) -> "empty";
            case Integer i when ask("big", i > 9) -> "big";
            case CharSequence s when ask("long", s.length() > 2) -> "long";
            case List<?> l when !l.isEmpty() && l.get(0) instanceof String first -> first;
            case String s when true -> "short";
            default -> "other";
        };
    }
    public static void main(String[] args) { for (Object o : List.of("", "ab", "abc", 1, 10, List.of("first"), List.of())) System.out.println("= " + sort(o)); }
}
