// Null checks, sneaky exceptions, utility classes, val, the log, and names that are not Lombok's.
import java.io.*;
import java.util.*;
import lombok.NonNull;
import lombok.SneakyThrows;
import lombok.experimental.UtilityClass;
import lombok.extern.slf4j.Slf4j;
import lombok.val;
import own.Plain;

@Slf4j
public class Main {
    @UtilityClass
    class Maths {
        final int TWO = 2;
        int calls;
        int twice(int n) { calls++; return n * TWO; }
        @lombok.Value class Box { int n; }
    }

    static class Parent { Parent(String text) { System.out.println("parent " + text); } }
    static class Kid extends Parent { Kid(@NonNull String text) { super(text); } }

    @Slf4j(topic = "audit") enum Audit { ON; void note() { log.warn("noted {}", this); } }

    interface Greeter { default String greet(@lombok.NonNull String name) { return "hi " + name; } }

    static void two(@NonNull String a, @NonNull int n, @NonNull int[] b) {}
    static void own(@NonNull String a, @NonNull String b) { if (b == null) throw new IllegalArgumentException("own"); }
    static void required(@NonNull String a) { Objects.requireNonNull(a, "required"); }

    @SneakyThrows static void sneak() { throw new IOException("sneaked"); }
    @SneakyThrows({IOException.class}) static String read(String text) { return new BufferedReader(new StringReader(text)).readLine(); }

    static void attempt(Runnable action) {
        try { action.run(); } catch (Exception e) { System.out.println(e); }
    }

    public static void main(String[] args) {
        System.out.println(Maths.twice(4) + " " + Maths.calls + " " + new Maths.Box(1));
        attempt(() -> new Kid(null));
        attempt(() -> two(null, 0, null));
        attempt(() -> two("", 0, null));
        attempt(() -> own(null, null));
        attempt(() -> required(null));
        attempt(() -> new Greeter() {}.greet(null));
        attempt(() -> new Object() { void f(@NonNull Object thing) {} }.f(null));
        attempt(Main::sneak);
        System.out.println(read("a\nb") + " " + Plain.accepts(null) + " " + new Plain().equals(new Plain()) + new Plain().getN());

        val map = new TreeMap<String, Integer>(Map.of("a", 7));
        for (val entry : map.entrySet()) { val half = entry.getValue() / 2; System.out.println(entry.getKey() + half); }
        try (val reader = new StringReader("r")) { lombok.val c = (char) 65; System.out.println(c); }

        System.setErr(System.out);
        log.info("plain {}");
        log.debug("hidden {}", 1);
        log.info("{} and {} and {}", 1, 'c');
        log.warn("{} {} {}", new int[] {1, 2}, null, 2.5f, "extra");
        log.error("\\{} \\\\{} {}", "a", List.of(1));
        log.info("{} {}", new String[] {"spread", "out"});
        log.info("null {}", (Object) null);
        Exception failure = new IllegalStateException("bad");
        failure.setStackTrace(new StackTraceElement[0]);
        log.error("failed {}", "job", failure);
        log.error("failed {}", failure);
        Audit.ON.note();
        System.out.println(log.getName() + " " + log.isDebugEnabled() + " " + log.isInfoEnabled());
    }
}
