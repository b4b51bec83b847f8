// Checks constants and patterns together over boxes and strings (JLS 14.11.1).

class BoxedSelectors {
    static final int LIMIT = 1000;
    static String of(Integer n) { return switch (n) { case LIMIT, -LIMIT -> "limit"; case Integer i when i > 0 -> "plus"; case Integer i -> "rest " + i; }; }
    static String of(Character c) { return switch (c) { case 'a' -> "a"; case 98 -> "b"; case Character d when d > 'x' -> "late"; default -> "?"; }; }
    static String of(Byte b) { switch (b) { case -128: return "min"; case 'A': return "A"; default: return "byte"; } }
    static String of(String s) { return switch (s) { case "Aa" -> "1"; case "B" + "B" -> "2"; case String t when t.isEmpty() -> "3"; case CharSequence t -> "4" + t; }; }
    public static void main(String[] args) { System.out.println(of(1000) + of(5) + of(-5)); System.out.println(of('a') + of('b') + of('z') + of('c')); System.out.println(of((byte) 128) + of((byte) 65)); System.out.println(of("Aa") + of("BB") + of("") + of("x")); }
}
