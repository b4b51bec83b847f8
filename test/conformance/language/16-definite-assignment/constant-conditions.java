// Checks variables that are assigned only because a condition is constant.
class ConstantConditions {
    static final boolean ON = true;
    static int forever() { while (ON) { if (Math.abs(1) == 1) return 1; } }
    static int counted() { for (int i = 0; 1 < 2; i++) if (i == 3) return i; }
    static int repeated() { do { if (ON) return 4; } while (!false); }

    public static void main(String[] args) {
        int a; if (ON) a = 1;
        int b; if (1 > 2) { } else b = 2;
        int c; while (ON) { c = 3; break; }
        int never; if (!ON) System.out.println(never);
        String unset; if (false) System.out.println(unset.length());
        boolean skipped = false && never > 0, taken = ON || never > 0;
        int d; int e = ON ? (d = 4) : never;
        long f; for (; ON | false; ) { f = 5; break; }
        System.out.println(a + " " + b + " " + c + " " + skipped + " " + taken + " " + d + e + f + forever() + counted() + repeated());
    }
}
