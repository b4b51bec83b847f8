public class Main {
    static class Base {
        static int seen = Derived.ready;
        static int broken = 1 / (seen - 1);
    }

    static class Derived extends Base {
        static int ready = Integer.parseInt("1");
    }

    static class Late extends Base {}

    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("constructed");
        } catch (LinkageError e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        attempt(() -> new Base());
        // Derived was initialized while Base was under way, and stays usable.
        attempt(() -> new Derived());
        attempt(() -> new Derived() {});
        attempt(() -> new Base());
        attempt(() -> new Late());
        attempt(() -> new Late());
    }
}
