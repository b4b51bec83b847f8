// Checks patterns over types that have the same members, or none (JLS 14.30.2).
import java.util.List;

class LookAlikeTypes {
    sealed interface Token { default String tag() { return "token"; } }
    sealed interface Open extends Token { }
    sealed interface Close extends Token { }
    record Left() implements Open { }
    record Right() implements Close { }
    enum Stop implements Token { END }
    static class Base { String name() { return "base"; } }
    static class Same extends Base { }
    static class Also extends Base { }
    interface Marker { }
    static String of(Token t) { return switch (t) { case Open o -> "open " + o.tag(); case Close c -> "close " + c.tag(); case Stop s -> s.name(); }; }
    static String chain(Token t) { if (t instanceof Open o) return o.tag(); if (t instanceof Right r) return r.tag(); return t.tag(); }
    static String of(Base b) { return switch (b) { case Same s -> s.name() + 1; case Marker m -> "marker" + m.hashCode(); case Also a -> a.name() + 2; default -> b.name(); }; }
    public static void main(String[] args) { for (Token t : List.of(new Left(), new Right(), Stop.END)) System.out.println(of(t) + chain(t)); System.out.println(of(new Same()) + of(new Also()) + of(new Base())); }
}
