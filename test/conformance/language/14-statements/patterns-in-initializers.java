// Checks patterns outside method bodies (JLS 6.3.1).
import java.util.List;
import java.util.function.Function;

class PatternsInInitializers {
    static Object source() { return "source"; }
    static final int LENGTH = source() instanceof String s ? s.length() : -1;
    final String name = source() instanceof String s && !s.isEmpty() ? s : "none";
    final int size;
    enum Kind { A(source() instanceof String s ? s : ""); final String text; Kind(String text) { this.text = text; } }
    PatternsInInitializers(int size) { this.size = size; }
    PatternsInInitializers(Object o) { this((int) (o instanceof String s ? s.length() : switch (o) { case Integer i when i > 0 -> i; default -> 0; })); }
    public static void main(String[] args) {
        Function<Object, String> f = o -> o instanceof List<?> l && l.get(0) instanceof String s ? s : "no";
        System.out.println(LENGTH + new PatternsInInitializers("abc").name + new PatternsInInitializers((Object) 8).size + Kind.A.text + f.apply(List.of("in")) + f.apply(1));
    }
}
