// Checks classes that extend types declared later, inside themselves' siblings, or that enclose them.
class Main extends Later.Nested implements Later.Face {
    static final Main ONE = new Main();
    static class Child extends Main { static final Child TWO = new Child(); }
    public static void main(String[] args) {
        IO.println(ONE.id() + Child.TWO.face() + Later.FIRST.id() + Later.Nested.SIZES[0]);
        IO.println((Child.TWO instanceof Later) + " " + Later.TYPE.getName() + Later.KIND);
    }
}

class Later {
    static final Nested FIRST = new Nested();
    static final Class<?> TYPE = Face.class;
    static final Kind KIND = Kind.A;
    enum Kind { A }
    static class Nested extends Later { static final int[] SIZES = { Face.LIMIT }; String id() { return "nested"; } }
    interface Face { int LIMIT = 2; default String face() { return "face"; } }
}
