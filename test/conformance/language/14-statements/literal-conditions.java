// Checks that code behind a literal condition stays valid (JLS 14.22).

class LiteralConditions {
    static String early(Object o) { if (true) return "early"; if (o instanceof String s) return s.trim(); return null; }
    static int endless(int n) { final boolean go = true; while (go) { if (n++ > 3) return n; } }
    static int endlessDo(int n) { do { if (n++ > 3) return n; } while (1 < 2); }
    public static void main(String[] args) {
        Object o = args.length == 0 ? "text" : null;
        if (false) { if (o instanceof String s) System.out.println(s.length()); }
        if (false && o instanceof String s && s.isEmpty()) System.out.println("never");
        boolean b = false && o instanceof String t && t.isEmpty();
        System.out.println(true ? 1 : o instanceof String u ? u.length() : 2);
        do { System.out.println("once"); } while (false);
        System.out.println(early(o) + endless(0) + endlessDo(9) + b);
    }
}
