// Checks private and protected constructors that nested subclasses, anonymous classes and factories use.
class Main {
    static abstract class Shape {
        private Shape() { }
        private Shape(int sides) { IO.println("sides " + sides); }
        static final class Dot extends Shape { }
        static final class Square extends Shape { private Square() { super(4); } }
        static Shape odd() { return new Shape(5) { }; }
    }
    static class Guarded {
        protected Guarded() { IO.println("guarded"); }
    }
    static class Open extends Guarded { }
    static class Hidden {
        private Hidden() { }
        static Hidden make() { return new Hidden(); }
    }
    private static class Secret { }
    private static class MoreSecret extends Secret { }
    public static void main(String[] args) {
        Object[] all = { new Shape.Dot(), new Shape.Square(), Shape.odd(), new Open(), Hidden.make(), new MoreSecret() };
        for (Object o : all) IO.println(o.getClass().getName() + " " + (o instanceof Hidden) + " " + (o instanceof Shape));
        IO.println(((Hidden) all[4]).getClass() == Hidden.class);
    }
}
