// Checks definite assignment that rests on constants, branches of expressions and finally (JLS 16).

class AssignmentThroughConstants {
    static final boolean ON = true, OFF = false;
    static int viaFinally() { int x; try { System.out.println("body"); } finally { x = 4; } return x; }
    public static void main(String[] args) {
        int a; if (ON) a = 1; System.out.println(a);
        int b; if (OFF) System.out.println(b);
        int c; if (args.length == 0 ? (c = 2) > 0 : false) System.out.println(c);
        String d; while (ON) { d = "set"; break; } System.out.println(d);
        int e; if (OFF || (e = 5) > 0) System.out.println(e);
        for (int i; ON; ) { i = 6; System.out.println(i); break; }
        int f; int g = switch (args.length) { case 0 -> f = 7; default -> f = 8; } + 1; System.out.println(f + " " + g);
        System.out.println(viaFinally());
    }
}
