// Checks that disabled assertions evaluate nothing (JLS 14.10).

class AssertStatements {
    static boolean effect() { System.out.println("effect"); return false; }
    static int unreachable(Object o) { assert false : "never"; if (o instanceof String s) return s.length(); return 0; }
    public static void main(String[] args) {
        boolean on = false;
        assert on = true;
        Boolean missing = null;
        assert missing : effect();
        Object o = "text";
        assert o instanceof String s && s.isEmpty() : 'c';
        if (args.length > 0) assert effect(); else System.out.println("else");
        assert switch (args.length) { case 0 -> effect(); default -> true; } : 1L;
        System.out.println(on + " " + unreachable(o));
    }
}
