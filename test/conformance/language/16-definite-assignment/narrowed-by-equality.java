// Checks variables that TypeScript narrows by comparing them with another variable.
class NarrowedByEquality {
    static class A { int a = 1; }
    static class B extends A { int b = 2; }
    static class C extends A { int c = 3; }
    enum Level { LOW, HIGH }
    static String compare(Object o, String s, B b) {
        if (o == b && o instanceof C) return "c";
        if (o == (Object) s) { if (o instanceof Integer i) return "i" + i; return "same"; }
        return "other";
    }
    static int pick(int n, long l, String s) {
        if (n == 1 || n == 2) { if (n == 3) return 0; if (n != 1 && n != 2) return n + 1; }
        if (l == -1L) { switch ((int) l) { case 5: return 5; default: } if (l == 2) return 2; }
        switch (s) { case "a": case "b": if (s.equals("c")) return 3; if (s.isEmpty()) return s.length(); break; default: if (s.equals("a")) return 4; }
        int copy = n == 1 ? 10 : 20;
        if (copy == 30) return 30;
        if (n == 1) { int alias = n; if (alias == 2) return -2; }
        return copy;
    }

    public static void main(String[] args) {
        System.out.println(compare("s", "s", new B()) + pick(1, -1, "a"));
        String none = null, other = args.length > 0 ? "x" : null;
        Object same = none;
        try {
            if (same == other) System.out.println(other.length());
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        Level level = Level.LOW;
        if (level == Level.LOW && level == Level.HIGH) System.out.println(level.name());
        A a = new B();
        if (a instanceof B || a instanceof C) { if (!(a instanceof B) && !(a instanceof C)) System.out.println(a.a); }
        if (a instanceof B) { if (a instanceof B) System.out.println(a.a); else System.out.println(-a.a); }
        A[] all = {null};
        try {
            if (all[0] == null) System.out.println(all[0].a);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
