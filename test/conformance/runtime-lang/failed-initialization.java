// Checks JLS §12.4.2: a failed initializer, later uses of its class, and which superinterfaces initialize.
class FailedInitialization {
    static int log(String text) {
        System.out.println(text);
        return 0;
    }

    static class Base {
        static int value = 1 / log("Base");
    }

    static class Derived extends Base {
        static int own = log("Derived");
    }

    interface Plain {
        int MARK = log("Plain");
    }

    interface Helpful extends Plain {
        int HELP = log("Helpful");

        default void help() { }
    }

    static class Helper implements Helpful {
        static int own = log("Helper");
    }

    static void attempt(Runnable use) {
        try {
            use.run();
        } catch (LinkageError e) {
            System.out.println(e + " <- " + e.getCause());
        }
    }

    public static void main(String[] args) {
        attempt(() -> new Derived());
        attempt(() -> Base.value++);
        attempt(() -> new Derived());
        attempt(() -> new Helper());
    }
}
