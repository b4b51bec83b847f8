// Checks what System.arraycopy leaves behind when it overlaps or fails (JLS 10.5).
import java.util.Arrays;

class PartialArrayCopies {
    public static void main(String[] args) {
        String[] words = {"a", "b", "c", "d"};
        System.arraycopy(words, 0, words, 1, 3); System.out.println(Arrays.toString(words));
        attempt(() -> System.arraycopy(new Object[] {"x", 1, "z"}, 0, words, 0, 3)); System.out.println(Arrays.toString(words));
        attempt(() -> System.arraycopy(new int[1], 0, new long[1], 0, 0));
        attempt(() -> System.arraycopy(new boolean[1], 0, new Object[1], 0, 1));
        attempt(() -> System.arraycopy(words, 3, words, 0, 2));
        attempt(() -> System.arraycopy(words, 4, words, 4, 0));
        attempt(() -> System.arraycopy("text", 0, words, 0, 0));
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}
