// Checks statics that are read through methods, qualified names and constructors before their initializer has run.
import java.util.function.*;

class Main {
    static class Early {
        static int a = Early.b + 1;
        static int b = 5;
        static final Early FIRST = new Early();
        static String name = "named";
        static final int CONSTANT = 7;
        final String seen = name + CONSTANT;
    }
    static class Assigned { static { x = 3; } static int x; static int y = x++; static { z = 1; } static int z = 2; }
    static class Inert { static final Inert ONE = new Inert(); static final int LATE = 4; int value = LATE; }
    static class Lambda { static final IntSupplier GET = () -> Lambda.n; static int first = GET.getAsInt(); static int n = 8; }
    static class Blank { static final int V; static int before = read(); static { V = 6; } static int read() { return V; } }
    public static void main(String[] args) {
        IO.println(Early.a + " " + Early.FIRST.seen + " " + new Early().seen);
        IO.println(Assigned.x + " " + Assigned.y + " " + Assigned.z + " " + Inert.ONE.value);
        IO.println(Lambda.first + " " + Lambda.GET.getAsInt() + " " + Blank.before + Blank.V);
    }
}
