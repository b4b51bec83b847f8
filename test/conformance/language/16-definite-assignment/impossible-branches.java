// Checks code that TypeScript proves dead, where it would type a variable as never.
class ImpossibleBranches {
    static class A { int n = 1; }
    static class B extends A { }
    static class C extends A { }
    static String kind(A a) { if (a instanceof B) return "B" + a.n; if (a instanceof C) return "C" + a.n; return "A" + a.n; }
    static int length(String s) { if (s instanceof String) return 1; return s == null ? -1 : s.length(); }

    public static void main(String[] args) {
        System.out.println(kind(new A()) + kind(new B()) + kind(new C()) + length(null));
        String none = null;
        if (none != null) System.out.println(none.length());
        A a = new A();
        if (a == null) System.out.println(a.n);
        if (!(a instanceof A)) System.out.println(a.n);
        int n = args.length;
        if (n == 1 && n == 2) System.out.println("never");
        if (n == 0) { switch (n) { case 1: System.out.println("one"); break; default: System.out.println("zero"); } }
        boolean off = false;
        if (off == true) System.out.println("never");
        if (off) System.out.println(off != false);
        final String constant = "a";
        switch (constant) { case "b" -> System.out.println("b"); default -> System.out.println(constant.equals("c")); }
        switch (3) { case 1 -> System.out.println("one"); default -> System.out.println("three"); }
        Object o = "text";
        if (o instanceof String && o instanceof Integer) System.out.println(o.hashCode());
    }
}
