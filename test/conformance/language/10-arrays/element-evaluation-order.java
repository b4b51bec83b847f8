// Checks the order of array, index, value and checks in an access (JLS 15.10.4, 15.26).
import java.util.Arrays;

class ElementEvaluationOrder {
    static int note(int n) { System.out.println("note " + n); return n; }
    public static void main(String[] args) {
        int[] none = null, one = {0};
        attempt(() -> System.out.println(none[note(1)])); attempt(() -> none[note(2)] = note(3)); attempt(() -> one[note(4)] = note(5));
        attempt(() -> one[note(6)] += note(7)); attempt(() -> none[0] += note(8)); attempt(() -> one[9] = 1 / args.length);
        int[] a = {1, 2, 3}, b = {2, 1, 0}, old = a;
        System.out.println(a[(a = b)[0]]);
        int i = 0; old[i++] = old[i++] + i; old[i] = i = 0;
        System.out.println(Arrays.toString(old));
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}
