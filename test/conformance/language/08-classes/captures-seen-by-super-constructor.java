// Checks that an override called from a superclass constructor sees captures and the outer instance, but no initializers.
import java.util.*;

class Main {
    static abstract class Base { Base() { IO.println(describe()); } abstract String describe(); }
    String name = "outer";
    class Inner extends Base {
        final int constant = 4;
        final String text = "te" + "xt";
        Integer boxed = 5;
        char letter = 'x';
        String describe() { return name + constant + this.constant + text + boxed + (int) letter; }
    }
    void run(String word) {
        IO.println(new Inner().describe());
        new Base() { double d = 1.5; String describe() { return word + name + d; } };
        Set<String> set = new HashSet<>(List.of("a")) {
            int added = 10;
            @Override public boolean add(String s) { added++; IO.println(word + s + added); return super.add(s); }
        };
        set.add("b");
        new RuntimeException() {
            int depth = 3;
            @Override public Throwable fillInStackTrace() { IO.println(word + depth); return this; }
        };
    }
    public static void main(String[] args) { new Main().run("word"); }
}
