import java.util.function.Supplier;

/** Fields mean the same whether the engine defines or assigns them. */
public class FieldStores {
    static int log(String text, int value) {
        System.out.println(text);
        return value;
    }

    static int seed = 40;

    static class Shadowed {
        int first = seed + 1;
        final String late;
        int second = first + 1;
        Supplier<Integer> sum = () -> first + second + seed;

        Shadowed(int seed, int first) {
            late = seed + "/" + first;
        }
    }

    static class Implicit extends Shadowed {
        int first = log("Implicit.first", 7);

        Implicit() {
            super(log("argument", 1), 2);
        }
    }

    static class Deeper extends Implicit {
        int depth = where();

        static int where() {
            StackTraceElement[] trace = new Throwable().getStackTrace();
            System.out.println(trace[1].getMethodName() + " " + trace[2].getMethodName());
            return 3;
        }
    }

    record Pair(String left, int right) {
        Pair(String left, int right) {
            this.right = right;
            this.left = left;
        }
    }

    static class Failure extends RuntimeException {
        String name = "own name";
        final String message;

        Failure() {
            super("detail");
            message = "own message";
        }
    }

    public static void main(String[] args) {
        Deeper deeper = new Deeper();
        Shadowed shadowed = deeper;
        System.out.println(shadowed.first + " " + shadowed.second + " " + shadowed.late + " " + shadowed.sum.get());
        System.out.println(deeper.first + " " + deeper.depth);
        Pair pair = new Pair("a", 2);
        System.out.println(pair + " " + pair.hashCode() + " " + pair.equals(new Pair("a", 2)));
        Failure failure = new Failure();
        System.out.println(failure.name + ", " + failure.message + ", " + failure.getMessage());
    }
}
