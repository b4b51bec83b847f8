// Checks pattern variables that a statement introduces to the rest of its block (JLS 6.3.2).

class BindingsAfterStatements {
    static String s = "field";
    static int count;
    static Object next() { return ++count % 3 == 0 ? "found" + count : count; }
    static void afterIf(Object o) { if (!(o instanceof String s)) { System.out.println(s); return; } System.out.println(s); }
    static void afterElse(Object o) { if (o instanceof String s) System.out.println(s); else return; System.out.println(s.length()); }
    static void afterWhile() { while (!(next() instanceof String s)) System.out.println(s); System.out.println(s); }
    static void afterDo() { do { System.out.println(s); } while (!(next() instanceof String s)); System.out.println(s); }
    static void afterFor() { for (int i = 0; !(next() instanceof String s); i++) System.out.println(i); System.out.println(s); }
    static void afterLabel(Object o) { check: if (!(o instanceof String s)) return; System.out.println(s); }
    static void inCase(int k, Object o) { switch (k) { case 0: if (!(o instanceof String s)) break; System.out.println(s); case 1: System.out.println(s); } }
    public static void main(String[] args) { afterIf(1); afterIf("x"); afterElse("yy"); afterWhile(); afterDo(); afterFor(); afterLabel("z"); inCase(0, "w"); inCase(1, 1); }
}
