// Checks protected members that inner classes, lambdas and anonymous subclasses reach from another package.
import java.util.function.*;
import lib.Base;

public class Main extends Base {
    Main() { super(1); }
    @Override protected String hook() { return "main"; }
    class Inner { String get() { return hook() + Main.super.hook() + level + shared(); } }
    Supplier<String> parent() { return super::hook; }
    public static void main(String[] args) {
        Main main = new Main();
        IO.println(main.new Inner().get() + main.parent().get() + main.level++ + Base.count);
        IO.println(new Base(2) { protected String hook() { return "anonymous" + level; } }.run() + new Part().name);
    }
}
