/** Its `main` starts threads, but never waits. */
public class PlainMain {
    static void say(int delay, String text) {
        try { Thread.sleep(delay); } catch (InterruptedException e) { return; }
        System.out.println(text);
    }

    public static void main(String[] args) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> say(1, "hook")));
        Thread.ofPlatform().daemon().start(() -> say(600_000, "daemon"));
        new Thread(() -> say(20, "late")).start();
        throw new IllegalStateException("main");
    }
}
