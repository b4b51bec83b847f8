import java.util.function.IntUnaryOperator;

// Checks numeric promotion and boxing of the results of a switch expression.
class SwitchResultTypes {
    static void show(Object o) { System.out.println(o == null ? "null" : o.getClass().getSimpleName() + " " + o); }

    public static void main(String[] args) {
        for (int k = 0; k < 2; k++) {
            var promoted = switch (k) { case 0 -> 1; default -> 2.5f; };
            show(promoted);
            show(switch (k) { case 0 -> 1; default -> 2.5f; });
            System.out.println("" + switch (k) { case 0 -> 'a'; default -> 98; });
            System.out.println("" + switch (k) { case 0 -> 'a'; default -> k; });
            System.out.println(1 + switch (k) { case 0 -> Integer.valueOf(1); default -> 1L << 40; });
            byte narrow = switch (k) { case 0 -> 1; default -> 'a'; };
            Character letter = switch (k) { case 0 -> 65; default -> null; };
            System.out.println(narrow + " " + letter + " " + (long) switch (k) { case 0 -> 1.9; default -> 'a'; });
            IntUnaryOperator op = switch (k) { case 0 -> n -> n + 1; default -> { yield Math::abs; } };
            System.out.println(op.applyAsInt(-3) + " " + (switch (k) { case 0 -> "abc"; default -> new StringBuilder("d"); }).length());
            try {
                int n = switch (k) { case 0 -> letter; default -> letter; }; System.out.println(n);
            } catch (NullPointerException e) {
                System.out.println(e.getClass().getSimpleName());
            }
        }
    }
}
