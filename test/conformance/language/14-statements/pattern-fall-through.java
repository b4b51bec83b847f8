// Checks colon cases with patterns, which may fall into labels that bind nothing (JLS 14.11.1).

class PatternFallThrough {
    static void show(Object o) {
        switch (o) {
            case Integer i: int shared = i * 2; System.out.println(shared); if (i > 1) break;
            case Long _: shared = 7; System.out.println(shared); break;
            case String s: System.out.println(s);
            default: shared = 9; System.out.println("default " + shared);
        }
    }
    public static void main(String[] args) { show(1); show(2); show(3L); show("s"); show(1.0); }
}
