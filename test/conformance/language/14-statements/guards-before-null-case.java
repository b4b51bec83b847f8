// Checks that no guard sees null when the null case comes later (JLS 14.11.3).

class GuardsBeforeNullCase {
    record Point(int x) { }
    static String of(String s) { return switch (s) { case String t when t.isEmpty() -> "empty"; case null, default -> "rest"; }; }
    static String of(Integer n) { return switch (n) { case Number _ when ask() -> "asked"; case null -> "null"; case Integer i -> "int"; }; }
    static String of(Point p) { return switch (p) { case Point(int x) when x > 0 -> "plus"; case Point(int x) -> "rest" + x; case null -> "null"; }; }
    static String any(Object o) { return switch (o) { case Object a when ask() -> "asked"; case Object a -> "any"; case null -> "null"; }; }
    static int only(Point p) { return switch (p) { case Point(int x) -> x; }; }
    static int after(Point p) { return switch (p) { case null -> -1; case Point(int x) when x > 0 -> x; case Point q -> q.x(); }; }
    static boolean ask() { System.out.println("ask"); return true; }
    public static void main(String[] args) {
        System.out.println(of((String) null) + of("") + of((Integer) null) + of(1) + of((Point) null) + of(new Point(0)) + any(null) + any(1));
        System.out.println(only(new Point(2)) + " " + after(null) + after(new Point(3)));
        attempt(() -> only(null));
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}
