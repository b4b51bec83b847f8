// Checks the cast that an enhanced for makes on each element (JLS 14.14.2).
import java.util.ArrayList;
import java.util.List;

class EnhancedForCasts {
    static List<String> item = List.of("field");
    public static void main(String[] args) {
        List raw = new ArrayList<>(List.of("a", 1));
        List<String> polluted = raw;
        attempt(() -> { for (String s : polluted) System.out.println("string"); });
        attempt(() -> { for (Object o : polluted) System.out.println(o); });
        for (String item : item) System.out.println(item);
        List<? extends int[]> rows = List.of(new int[] {1, 2});
        for (var row : rows) for (double d : row) System.out.println(d);
        for (CharSequence text : List.of("s")) { if (text instanceof StringBuilder b) b.reverse(); text = new StringBuilder(text); System.out.println(text); }
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}
