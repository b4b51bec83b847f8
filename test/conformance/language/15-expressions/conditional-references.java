import java.util.List;
import java.util.function.IntUnaryOperator;

// Checks members reached through a conditional whose operands have unrelated classes.
class ConditionalReferences {
    interface Named { String name(); }
    interface Sized { int size(); }
    record Cat(String name, int size) implements Named, Sized {}
    record Van(String name, int size) implements Named, Sized {}

    public static void main(String[] args) {
        for (boolean flag : new boolean[] {true, false}) {
            var either = flag ? new Cat("cat", 1) : new Van("van", 2);
            System.out.println(either.name() + either.size());
            either = new Cat("kit", 3);
            System.out.println(either.name());
            System.out.println((flag ? "text" : new StringBuilder("sb")).length());
            System.out.println((flag ? "text" : 1).equals(1) + " " + (flag ? "a" : 2.5).hashCode());
            System.out.println((flag ? new String[1] : new Integer[2]).length);
            System.out.println((flag ? new int[1] : new long[2]).getClass().getSimpleName());
            System.out.println((flag ? List.of(1) : List.of("s")).get(0));
            System.out.println((flag ? List.of(1) : List.of(2.5)).get(0).intValue());
            IntUnaryOperator op = flag ? x -> x + 1 : Math::abs;
            System.out.println(op.applyAsInt(-5));
            int[] left = {0}, right = {0};
            (flag ? left : right)[0]++;
            System.out.println(left[0] + " " + right[0]);
        }
    }
}
