// Checks that a pattern variable and the tested variable change independently (JLS 14.30.1).

class ReassignedBindings {
    record Box(Object value) { }
    static Object field = "start";
    public static void main(String[] args) {
        Object o = "one";
        if (o instanceof String s) { o = 2; System.out.println(s + o); s += "!"; System.out.println(s + o); }
        if (field instanceof String s && (field = 3) != null) System.out.println(s + field);
        Object box = new Box(4);
        if (box instanceof Box(Integer n)) { n++; System.out.println(n + " " + box); }
        switch (box) { case Box(Object v) -> { box = null; v = v + "?"; System.out.println(v); } default -> { } }
        Object text = "t";
        if (text instanceof String s) { s = null; System.out.println(s + text); }
    }
}
