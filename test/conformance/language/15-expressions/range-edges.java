import java.util.function.IntSupplier;

/** Places where a range analysis is tempted to drop a wrap or a check that must stay. */
public class Main {
    static final int MAX = Integer.MAX_VALUE, MIN = Integer.MIN_VALUE;
    static final int[] TABLE = {1, 2, 0xFFFFFFFF, 0x80000000};
    private static final String[] UNITS = {"m", "km"};
    private static final String[] SHARED = {"a"};
    static int counter;
    int size;
    int[] data = new int[3];

    static void show(String name, IntSupplier test) {
        try {
            System.out.println(name + " " + test.getAsInt());
        } catch (RuntimeException e) {
            System.out.println(name + " " + e);
        }
    }

    static int upTo(int from, int n) { int turns = 0; for (int i = from; i <= n; i++) if (++turns > 3) return i; return 0; }
    static int byTwo(int from, int n) { int turns = 0; for (int i = from; i < n; i += 2) if (++turns > 3) return i; return 0; }
    static int downTo(int from, int n) { int turns = 0; for (int i = from; i >= n; i--) if (++turns > 3) return i; return 0; }
    static int drain(int n) { while (n-- > 0) {} return n; }
    static int times(int n) { int turns = 0; while (n-- > 0) turns++; return turns; }
    static int again(int n) { for (int i = 0; i < 2; i++) while (n-- > 0) return i; return -1; }
    static int gap(int lo, int hi) { return lo < hi ? hi - lo : 0; }
    static int middle(int lo, int hi) { return lo <= hi ? lo + (hi - lo) / 2 : 0; }
    static int quotient(int a, int b) { return b != 0 ? a / b : 0; }
    static int zeroSign(int a, int b) { return b != 0 && a <= 0 && a > -9 ? (int) (1.0 / (a % b) + 1.0 / -a + 1.0 / (a * 0)) : 0; }
    static int magnitude(int a) { return Math.abs(a) % 3 + TABLE[Math.abs(a) % 3]; }
    static int masked(int a) { return TABLE[a & 3] + TABLE[a & 4]; }
    static int changedInTest(int i) { int[] a = new int[2]; return i >= 0 && i < a.length + (i = 9) - 9 ? a[i] : -1; }
    static int changedInValue(int i) { int[] a = new int[2]; a[i] = i = 7; return a[i]; }
    static int replaced() { int[] a = new int[4]; int sum = 0; for (int i = 0; i < a.length; i++) { a = new int[i]; sum += a[i]; } return sum; }
    static int seenByHandler(int i) { int[] a = new int[2]; try { a[i++] = 1; } catch (RuntimeException e) { return i; } return 0; }
    static int unseen(int i) { int[] a = new int[2]; a[i++] = 1; a[i++] = 2; return i + 1; }
    static int halfDone(int n) { int i = 0; try { i = MAX; i = 1 / n; } catch (ArithmeticException e) { return i + 1; } return i; }
    static int pastFinally() { int i = 0; while (true) { try { break; } finally { i = MAX; } } return i + 1; }
    static int continued() { int x = 0; outer: for (int i = 0; i < 2; i++) { x++; for (;;) { x = x < 0 ? x : MAX; if (i == 0) continue outer; break; } if (x < 0) return x; x = 0; } return x; }
    static int fallen(int k) { int x = 0; switch (k) { case 0: x = MAX; case 1: x++; } return x; }
    static int twice() { int count = MAX - 3; for (int v : new int[3]) { count++; count++; } return count; }
    static int ragged() { int[][] g = new int[2][3]; Object[] alias = g; alias[1] = new int[1]; return g[1][2]; }
    static int rowSwapped(int[][] g) { int sum = 0; for (int j = 0; j < g[0].length; j++) { g[0] = g[1]; sum += g[0][j]; } return sum; }
    static int pastEnd(int n) { int[][] g = new int[n][n + 1]; int sum = 0; for (int i = 0; i <= n; i++) sum += g[0][i] + g[i][0]; return sum; }
    static int lastChar(String s) { int sum = 0; for (int i = 0; i <= s.length(); i++) sum += s.charAt(i); return sum; }
    static int wide(int a, int b) { long p = (long) a * b; return (int) ((p + p) >> 62) + (int) (p * 4 >>> 60); }
    static int narrow() { byte b = 126; b++; b++; char c = 0; c--; byte[] a = {(byte) 0x7f}; a[0]++; a[0] >>>= 1; return b + c + a[0] + (a[0] += 200); }
    static int stored() { int[] a = {MAX, MIN}; a[0]++; a[1] -= 1; a[1] += a[1]; return a[0] / 2 + a[1] + a[0]--; }

    void grow() { size = MAX; data = new int[0]; }
    int afterCall() { if (size < 5) { grow(); size++; } return size; }
    int afterAlias(Main other) { if (size < 5) { other.size = MAX; return size + 1; } return 0; }
    int shrunk() { for (int i = 0; i < data.length; i++) { grow(); data[i] = 1; } return 0; }
    int printed() { if (size < 5) return ("" + this + (size + 1)).length(); return 0; }
    int later() { if (size > 4) return 0; IntSupplier next = () -> size + 1; size = MAX; return next.getAsInt(); }
    int push() { size = MAX; grow(); try { data[size++] = 1; } catch (RuntimeException e) { System.out.println(e); } return size; }
    static int next() { return counter++; }
    @Override public String toString() { grow(); return ""; }

    public static void main(String[] args) {
        show("upTo", () -> upTo(MAX - 1, MAX));
        show("byTwo", () -> byTwo(MAX - 3, MAX));
        show("downTo", () -> downTo(MIN + 1, MIN));
        show("drain", () -> drain(MIN));
        show("times", () -> times(MIN) + times(3));
        show("again", () -> again(MIN));
        show("gap", () -> gap(MIN, MAX));
        show("middle", () -> middle(MIN, MAX));
        show("quotient", () -> quotient(MIN, -1));
        show("zeroSign", () -> zeroSign(-4, 2) / 2 + zeroSign(0, 2) / 2);
        show("magnitude", () -> magnitude(MIN));
        show("masked", () -> masked(7));
        show("changedInTest", () -> changedInTest(1));
        show("changedInValue", () -> changedInValue(1));
        show("replaced", Main::replaced);
        show("seenByHandler", () -> seenByHandler(MAX));
        show("unseen", () -> unseen(MAX));
        show("unseen", () -> unseen(1));
        show("halfDone", () -> halfDone(0));
        show("pastFinally", Main::pastFinally);
        show("continued", Main::continued);
        show("fallen", () -> fallen(0));
        show("twice", Main::twice);
        show("ragged", Main::ragged);
        show("rowSwapped", () -> rowSwapped(new int[][] {{1}, {}}));
        show("pastEnd", () -> pastEnd(2));
        show("lastChar", () -> lastChar("ab"));
        show("wide", () -> wide(MIN, MIN));
        show("narrow", Main::narrow);
        show("stored", Main::stored);
        show("afterCall", new Main()::afterCall);
        Main self = new Main();
        show("afterAlias", () -> self.afterAlias(self));
        show("shrunk", new Main()::shrunk);
        show("printed", new Main()::printed);
        show("later", new Main()::later);
        show("push", new Main()::push);
        counter = MAX;
        System.out.println(next() + " " + next());

        for (String unit : UNITS) System.out.println(unit);
        Object held = new String[] {"x"};
        System.out.println(held.getClass().getSimpleName() + SHARED.clone().getClass().getSimpleName());
        System.out.printf("%d %.1f %s %x %x %c %5s%%%n", 1, 2.0, 3.0, -1, -1L, 65, 7L);
        show("mismatch", () -> String.format("%d", 1.0).length());
        show("mismatch", () -> String.format("%f", 1).length());
    }
}
