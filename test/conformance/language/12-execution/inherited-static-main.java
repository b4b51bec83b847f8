// Checks that launching a class initializes it even where its static main is inherited.
class Main extends Launcher {
    static int runs = 1;

    static {
        IO.println("Main " + runs);
    }
}

class Launcher {
    static {
        IO.println("Launcher");
    }

    public static void main(String... args) {
        IO.println("main " + args.length);
    }
}
