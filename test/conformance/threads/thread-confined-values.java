import java.io.*;
import java.lang.ref.*;
import java.util.*;

public class Main {
    static final ThreadLocal<List<String>> SEEN = ThreadLocal.withInitial(ArrayList::new);
    static final InheritableThreadLocal<String> PATH = new InheritableThreadLocal<>() {
        @Override protected String childValue(String parent) { return parent + "/child"; }
    };
    static final ScopedValue<String> USER = ScopedValue.newInstance();

    static void pause() {
        try { Thread.sleep(1); } catch (InterruptedException e) { throw new IllegalStateException(e); }
    }

    static void report() {
        SEEN.get().add("report");
        pause();
        System.out.println(SEEN.get() + " " + PATH.get() + " " + USER.orElse("nobody"));
    }

    public static void main(String[] args) throws Exception {
        SEEN.get().add("main");
        PATH.set("root");
        Thread child = new Thread(Main::report);
        PATH.set("changed");
        ScopedValue.where(USER, "ann").run(() -> {
            child.start();
            try { child.join(); } catch (InterruptedException e) { return; }
            report();
        });
        int length = ScopedValue.where(USER, "bob").call(() -> {
            pause();
            return ScopedValue.where(USER, "carol").call(() -> USER.get()).length() + USER.get().length();
        });
        System.out.println(length + " " + USER.isBound());
        try { USER.get(); } catch (NoSuchElementException e) { System.out.println(e); }
        Thread.ofPlatform().inheritInheritableThreadLocals(false).start(Main::report).join();
        Thread.ofVirtual().start(Main::report).join();

        ReferenceQueue<String> queue = new ReferenceQueue<>();
        WeakReference<String> reference = new WeakReference<>("kept", queue);
        System.out.println(queue.remove(2));
        new Thread(reference::enqueue).start();
        System.out.println(queue.remove() == reference);

        PipedWriter writer = new PipedWriter();
        BufferedReader lines = new BufferedReader(new PipedReader(writer, 4096));
        new Thread(() -> {
            try (PrintWriter out = new PrintWriter(writer, true)) {
                for (int i = 0; i < 3; i++) { out.println("line " + i); pause(); }
            }
        }).start();
        for (String line; (line = lines.readLine()) != null; ) System.out.println(line);

        PipedOutputStream out = new PipedOutputStream();
        PipedInputStream in = new PipedInputStream(out, 8);
        Thread forgetful = new Thread(() -> {
            try { out.write(200); } catch (IOException e) { System.out.println(e); }
        });
        forgetful.start();
        forgetful.join();
        System.out.println(in.read());
        try { in.read(); } catch (IOException e) { System.out.println(e); }
    }
}
