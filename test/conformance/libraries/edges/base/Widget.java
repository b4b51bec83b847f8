package base;

import java.util.*;
import java.util.function.Function;

public abstract class Widget<T extends Comparable<T>> {
    static { Log.say("Widget initialized"); }

    protected static int made;
    protected final List<T> values = new ArrayList<>();
    private int size = 7;
    private String label = "widget's own";

    protected Widget() { made++; Log.say("constructing " + describe()); }
    protected Widget(int size) { this(); this.size = size; }
    protected Widget(String label) { this(); this.label = label; }

    protected abstract String describe();
    public int size() { return size; }
    private String secret() { return label; }
    public String reveal() { return secret(); }
    public String put(int x) { return "int " + x; }
    public String put(long x) { return "long " + x; }
    public String put(String x) { return "string " + x; }
    public String apply(Function<String, String> change) { return change.apply(label); }
    public T best() { return values.isEmpty() ? null : Collections.max(values); }
    public List<String> gaps() { return new ArrayList<>(Arrays.asList("a", null)); }
    public List<String> full() { return new ArrayList<>(List.of("a")); }
    public String title() { return "title"; }
    String local() { return "package-private in base"; }
    public String callLocal() { return local(); }

    public class Part {
        public final String outer;
        public Part(String name) { outer = name; }
        public String where() { return outer + " of " + label; }
    }

    public static class Builder { public Builder with(int x) { return this; } }
    public static class Nested { public static class Builder { public String name() { return "inner builder"; } } }
}
