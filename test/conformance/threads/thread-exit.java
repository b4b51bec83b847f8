public class Main {
    static volatile boolean running = true;

    public static void main(String[] args) throws Exception {
        Thread main = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            System.out.println("hook begins");
            running = false;
            try { main.join(); } catch (InterruptedException e) { return; }
            System.out.println("hook ends");
        }));
        new Thread(() -> {
            try {
                Thread.sleep(5);
                System.exit(3);
            } catch (Throwable e) {
                System.out.println("caught");
            } finally {
                System.out.println("finally");
            }
        }).start();
        while (running) Thread.sleep(1);
        System.out.println("main stops");
    }
}
