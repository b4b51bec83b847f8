// Checks unnamed variables and patterns in every position (JLS 6.1, 14.30.1).
import java.util.List;
import java.util.Map;

class UnnamedPatterns {
    record Point(int x, int y) { }
    static int effect(int n) { System.out.println("effect " + n); return n; }
    public static void main(String[] args) throws Exception {
        int _ = effect(1), _ = effect(2);
        for (var _ : new int[2]) for (int i = 0, _ = effect(3); i < 1; i++) System.out.println(i);
        try (AutoCloseable _ = () -> System.out.println("first"); AutoCloseable _ = () -> System.out.println("second")) { throw new Error(); } catch (RuntimeException _) { } catch (Error _) { System.out.println("caught"); }
        for (Object o : List.of(1, 2L, "s", new Point(0, 1), 1.5))
            switch (o) { case Integer _, Long _ when o.hashCode() > 1 -> System.out.println("whole"); case Point(_, int y) -> System.out.println(y); case String _, Double _ -> System.out.println("either"); case Object _ -> System.out.println("rest"); }
        Map.of(1, 2).forEach((_, _) -> System.out.println("entry"));
    }
}
