// Checks lambdas and classes that capture the parameters of chained constructors, and this in code after this(...).
import java.util.*;
import java.util.function.*;

class Main {
    static class Job {
        final Supplier<String> source;
        final List<Runnable> hooks = new ArrayList<>();
        Job() { this(Job::fallback); hooks.add(() -> IO.println("hook " + source.get())); }
        Job(String text) { this(() -> text + "!"); hooks.add(new Runnable() { public void run() { IO.println(text + hooks.size()); } }); }
        Job(int n) { this(n > 0 ? "n" + n : null); super.toString(); }
        Job(Supplier<String> source) { this.source = source; }
        Job(List<String> items, Function<String, String> map) { this(() -> map.apply(items.get(0))); }
        Job(char c) { this(new ArrayList<>(List.of("" + c)), s -> s + s); }
        static String fallback() { return "fallback"; }
    }
    public static void main(String[] args) {
        for (Job job : List.of(new Job(), new Job("text"), new Job(2), new Job(0), new Job('c'))) {
            IO.println(job.source.get());
            job.hooks.forEach(Runnable::run);
        }
    }
}
