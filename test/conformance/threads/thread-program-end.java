public class Main {
    static Thread failing(ThreadGroup group, String name) {
        return new Thread(group, () -> { throw new IllegalStateException(name); }, name);
    }

    static void finish(Thread thread) throws InterruptedException {
        thread.start();
        thread.join();
    }

    public static void main(String[] args) throws Exception {
        finish(failing(null, "printed"));
        Thread.setDefaultUncaughtExceptionHandler((t, e) -> {
            try { Thread.sleep(2); } catch (InterruptedException unexpected) { return; }
            System.out.println("default " + t.getName() + " " + e.getMessage() + " " + t.isAlive());
        });
        finish(failing(null, "plain"));
        Thread own = failing(null, "own");
        own.setUncaughtExceptionHandler((t, e) -> {
            System.out.println("own handler " + (t == Thread.currentThread()));
            throw new RuntimeException("ignored");
        });
        finish(own);
        finish(failing(new ThreadGroup("watched") {
            @Override public void uncaughtException(Thread t, Throwable e) {
                System.out.println("group " + getName());
                super.uncaughtException(t, e);
            }
        }, "member"));

        Runtime runtime = Runtime.getRuntime();
        Thread hook = new Thread(() -> {
            try {
                Thread.sleep(2);
                runtime.addShutdownHook(new Thread());
            } catch (IllegalStateException | InterruptedException e) {
                System.out.println("hook " + e);
            }
        });
        Thread removed = new Thread(() -> System.out.println("removed"));
        runtime.addShutdownHook(hook);
        runtime.addShutdownHook(removed);
        try { runtime.addShutdownHook(hook); } catch (IllegalArgumentException e) { System.out.println(e); }
        System.out.println(runtime.removeShutdownHook(removed) + " " + runtime.removeShutdownHook(removed));

        Thread daemon = new Thread(() -> {
            try {
                while (true) Thread.sleep(1);
            } catch (InterruptedException e) {
                System.out.println("interrupted");
            } finally {
                System.out.println("finally");
            }
        });
        daemon.setDaemon(true);
        daemon.start();
        Thread main = Thread.currentThread();
        new Thread(() -> {
            try { main.join(); } catch (InterruptedException e) { return; }
            System.out.println("after main " + main.getState());
        }).start();
        throw new UnsupportedOperationException("from main");
    }
}
