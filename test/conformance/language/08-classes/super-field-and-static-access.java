// Checks super with fields, static members, compound assignment, and inside lambdas and initializers.
import java.util.function.*;

class Main {
    static class Base {
        int n = 1;
        static int total = 5;
        String text = "base";
        static String kind() { return "static base"; }
        String name() { return "base"; }
    }
    static class Sub extends Base {
        int n = super.n + 10;
        String first = super.name();
        Supplier<String> later = () -> super.name() + super.text;
        static String kind() { return "static sub"; }
        String name() { return "sub"; }
        String run() {
            super.n += 2;
            super.total++;
            super.text += "!";
            return super.n++ + " " + n + " " + total + super.kind() + this.kind() + first + later.get();
        }
    }
    public static void main(String[] args) { IO.println(new Sub().run()); }
}
