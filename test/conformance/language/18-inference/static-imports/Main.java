import static java.lang.Math.*;
import static java.util.Map.entry;
import static tools.Derived.*;
import static tools.Extra.LIMIT;
import static tools.Extra.describe;
import static tools.Derived.describe;

public class Main {
    static String min(String a, String b) { return "own min"; }

    public static void main(String[] args) {
        System.out.println(describe(1) + ", " + describe("s") + ", " + describe(1.5));
        System.out.println(LIMIT + " " + max(1, 2L) + " " + max("a", "b") + " " + min("a", "b"));
        System.out.println(entry("k", listOf(7)).getValue().get(0) / 2);
        counter += 2;
        System.out.println(tools.Base.counter + " " + Mode.FAST + " " + tag());
    }
}
