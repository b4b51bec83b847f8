// Checks that updates of elements wrap, and give the stored value (JLS 15.14, 15.26.2).

class ElementUpdates {
    public static void main(String[] args) {
        byte[] b = {127}; char[] c = {0}; short[] s = {1}; int[] i = {Integer.MAX_VALUE}; long[] l = {Long.MAX_VALUE}; float[] f = {16777216};
        System.out.println(++b[0] + " " + (int) --c[0] + " " + (s[0] <<= 15) + " " + ++i[0] + " " + ++l[0] + " " + ++f[0]);
        System.out.println((b[0] >>>= 1) + " " + (i[0] *= 1.5) + " " + (l[0] /= -1) + " " + (s[0] += 1e10));
        Integer[] boxes = {1, null}; String[] words = new String[1]; boolean[] flags = {true};
        System.out.println(boxes[0]++ + " " + boxes[0] + " " + (words[0] += 'x') + " " + (flags[0] ^= true));
        attempt(() -> boxes[1]++); attempt(() -> i[0] %= 0); attempt(() -> b[-1]++);
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}
