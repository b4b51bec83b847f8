// Checks that a switch block is one scope (JLS 6.3).
import java.util.function.IntSupplier;

class SwitchBlockScope {
    static int run(int k) {
        final int constant = 5;
        switch (k) {
            case 0: int x = 1; String text;
            case 1: x = 2; text = "t"; int copy = x; IntSupplier s = () -> copy + constant; return s.getAsInt() + text.length();
            default: x = 3;
            case 2: x = 4; class Local { int get() { return 10; } } return x + new Local().get();
            case constant: return constant;
        }
    }
    public static void main(String[] args) {
        for (int k = 0; k < 6; k++) System.out.println(run(k));
        for (int k = 0; k < 3; k++) switch (k) { case 0 -> { continue; } case 1 -> { if (k > 0) break; System.out.println("skipped"); } default -> System.out.println("last"); }
    }
}
