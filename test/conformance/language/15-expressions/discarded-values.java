// Checks that expressions keep their effects and failures when nothing uses the value.
class DiscardedValues {
    static int say(int n) { System.out.print(n + " "); return n; }
    static boolean yes(int n) { return say(n) > 0; }

    public static void main(String[] args) {
        int zero = 0; int[] none = null; Object text = "s"; Integer missing = null; long wide = 0;
        try {
            int unused = 0 / zero;
        } catch (ArithmeticException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            int unused = zero % zero * 0;
        } catch (ArithmeticException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            long unused = 0 * (1 / wide);
        } catch (ArithmeticException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            int unused = none.length;
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            Object unused = (Integer) text;
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            int _ = missing;
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            boolean unused = missing > 0 || true;
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            Object unused = +missing;
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            Object unused = (Integer) (int) missing;
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        System.out.println(say(1) * 0 + (say(2) & 0) + (yes(3) && false ? 1 : 0) + (say(4) > Integer.MAX_VALUE ? 1 : 0) + (say(5) >>> 32) + say(6) % 1);
        System.out.println((false & yes(7)) + " " + (true | yes(8)) + " " + (false && yes(9)));
    }
}
