import java.time.Duration;
import java.util.*;

public class Main {
    static final Object LOCK = new Object();

    static class Worker extends Thread {
        private final String name = "field";
        int result;

        Worker(String name) { super(name); }
        Worker(Runnable task) { super(task, "wrapping"); }

        @Override public void run() {
            super.run();
            try { sleep(2); } catch (InterruptedException e) { return; }
            result = getName().length() + name.length();
        }
    }

    static void fails(Runnable action) {
        try { action.run(); System.out.println("no failure"); } catch (RuntimeException e) { System.out.println(e); }
    }

    static void awaitState(Thread thread, Thread.State state) throws InterruptedException {
        while (thread.getState() != state) Thread.sleep(1);
        System.out.println(thread.getName() + " " + state + " " + thread.isAlive());
    }

    static void nap() {
        try { Thread.sleep(Duration.ofMinutes(1)); } catch (InterruptedException e) { System.out.println(e + " " + Thread.interrupted()); }
    }

    static String shown(Thread thread) { return thread.toString().replaceAll("#\\d+", "#").replaceAll("@.*", ""); }

    public static void main(String[] args) throws Exception {
        Thread states = new Thread(() -> {
            synchronized (LOCK) {
                try { LOCK.wait(); } catch (InterruptedException e) { System.out.println(e); }
            }
            nap();
        });
        System.out.println(shown(states) + states.getState() + states.isAlive() + new Thread().getName());
        states.join();
        try { states.join(Duration.ZERO); } catch (IllegalThreadStateException e) { System.out.println(e); }
        synchronized (LOCK) {
            states.start();
            awaitState(states, Thread.State.BLOCKED);
        }
        awaitState(states, Thread.State.WAITING);
        fails(states::start);
        fails(() -> states.setDaemon(true));
        fails(() -> states.setPriority(11));
        fails(() -> states.setName(null));
        fails(() -> new Thread(() -> {}, null));
        states.interrupt();
        awaitState(states, Thread.State.TIMED_WAITING);
        for (StackTraceElement frame : states.getStackTrace())
            if (frame.getClassName().equals("Main")) System.out.println(frame.getMethodName().replaceAll("\\$\\d+", "") + ":" + frame.getLineNumber());
        System.out.println(Thread.activeCount() + " " + Thread.getAllStackTraces().containsKey(states));
        states.join(3);
        System.out.println(states.join(Duration.ofMillis(2)));
        Thread.currentThread().interrupt();
        try { states.join(); } catch (InterruptedException e) { System.out.println(e); }
        states.interrupt();
        System.out.println(states.join(Duration.ofSeconds(20)));
        System.out.println(shown(states) + states.getState() + states.getThreadGroup() + states.getStackTrace().length);
        try { states.join(-1); } catch (IllegalArgumentException e) { System.out.println(e); }
        Thread.sleep(Duration.ofSeconds(-1));

        Worker named = new Worker("named"), wrapping = new Worker(() -> System.out.println(Thread.currentThread().getName()));
        synchronized (named) {
            named.start();
            named.wait();
        }
        synchronized (wrapping) {
            wrapping.start();
            wrapping.join();
        }
        System.out.println(named.result + " " + wrapping.result + " " + (named.threadId() < wrapping.threadId()));

        ThreadGroup group = new ThreadGroup("outer"), inner = new ThreadGroup(group, "inner");
        group.setMaxPriority(4);
        Thread member = new Thread(inner, Main::nap, "member", 1 << 20);
        member.setPriority(9);
        member.start();
        Thread[] found = new Thread[2];
        System.out.println(inner + shown(member) + group.enumerate(found) + (found[0] == member) + group.enumerate(found, false)
                + group.activeGroupCount() + group.parentOf(inner) + group.getParent().getParent().getName());
        group.interrupt();
        member.join();

        Thread.Builder builder = Thread.ofVirtual().name("v-", 7);
        Thread virtual = builder.unstarted(() -> System.out.println(shown(Thread.currentThread())));
        System.out.println(shown(virtual) + virtual.isDaemon() + virtual.isVirtual() + virtual.getThreadGroup().getName());
        virtual.run();
        fails(() -> virtual.setDaemon(false));
        virtual.start();
        virtual.join();
        fails(virtual::start);
        System.out.println(shown(virtual) + builder.factory().newThread(() -> {}).getName() + builder.unstarted(() -> {}).getName());
        Thread.startVirtualThread(() -> System.out.println("[" + Thread.currentThread().getName() + "]")).join();
        Thread platform = Thread.ofPlatform().daemon().priority(7).unstarted(() -> {});
        System.out.println(shown(platform) + platform.isDaemon() + Arrays.toString(Thread.State.values()));
        fails(() -> Thread.ofPlatform().name("x", -1));
    }
}
