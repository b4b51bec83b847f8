// Checks static fields and methods that hide others with different types, access and type parameters.
import java.util.*;

class Main {
    static class Top {
        static int count = 1;
        static String label = "top";
        private static int hidden = 2;
        protected static String kind() { return "top"; }
        static Top create() { return new Top(); }
        static <T> List<T> wrap(T t) { return List.of(t); }
        static String maybe(String s) { return "top"; }
        static String note = "note";
    }
    static class Sub extends Top {
        static int count = 10;
        static long label = 20;
        static String hidden = "sub";
        public static String kind() { return "sub"; }
        static Sub create() { return new Sub(); }
        static List<Object> wrap(Object o) { return List.of(o, o); }
        static String maybe(String s) { return null; }
        static String note = null;
    }
    static class Leaf extends Sub { }
    public static void main(String[] args) {
        Leaf.count++;
        Top top = new Leaf();
        IO.println(Top.count + " " + Sub.count + " " + top.label + Leaf.label + Top.hidden + Leaf.hidden + top.kind() + Leaf.kind());
        IO.println(Leaf.create().getClass() + " " + Top.wrap(1) + Sub.wrap(1) + Sub.maybe(null) + Sub.note + Top.note);
    }
}
