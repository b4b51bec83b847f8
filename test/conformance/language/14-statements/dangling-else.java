// Checks which if an else belongs to when statements are rewritten (JLS 14.5).

class DanglingElse {
    static Object id(Object o) { return o; }
    static void show(boolean outer, Object o) {
        if (outer) if (id(o) instanceof String s) System.out.println(s); else System.out.println("inner else");
        if (outer) { if (id(o) instanceof Integer n) System.out.println(n); } else System.out.println("outer else");
        if (id(o) instanceof String v) System.out.println("string " + v); else if (id(o) instanceof Integer v) System.out.println("int " + v); else ;
        if (!(o instanceof String s) || s.isEmpty()) System.out.println("nothing"); else System.out.println(s);
    }
    public static void main(String[] args) { show(true, "s"); show(true, 1); show(false, 2.0); }
}
