import java.util.concurrent.Executors;

/** Its `main` can suspend, and so gives a promise. */
public class Endings {
    public static void say(int delay, String text) {
        try { Thread.sleep(delay); } catch (InterruptedException e) { return; }
        System.out.println(text);
    }

    public static void main(String[] args) throws Exception {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> say(1, "hook")));
        if (args[0].equals("throw")) {
            Thread.ofPlatform().daemon().start(() -> say(600_000, "daemon"));
            new Thread(() -> say(20, "late")).start();
            Thread.sleep(1);
            throw new IllegalStateException("main");
        }
        if (args[0].equals("exit")) Executors.newCachedThreadPool().execute(() -> System.exit(4));
        try {
            Thread.currentThread().join();
        } finally {
            System.out.println("finally");
        }
    }
}
