import java.util.*;

public class Main {
    static class Failure extends RuntimeException {
        Failure(String format, Object... args) { super(String.format(format, args)); }
    }
    static class Problem extends Failure {
        Problem(String format, Object... args) { super("%s", String.format(format, args)); }
    }
    interface Sink { void put(String... items); int size(); }
    static class Counter { int n; public void put(String... items) { n += items.length; } public int size() { return n; } }
    static class Both extends Counter implements Sink {}
    static class Loud extends Both {
        @Override public void put(String... items) { System.out.println(String.join("+", items)); super.put(items); }
    }
    static class Mixed { void put(String... items) { System.out.println(items.length); } }
    static class Plain extends Mixed { @Override void put(String[] items) { System.out.println(items[0]); } }
    enum Size {
        SMALL("s"), LARGE("l", "xl") { @Override public String toString() { return "big"; } };
        final List<String> codes;
        Size(String... codes) { this.codes = List.of(codes); }
    }

    static Set<String> set(String... names) { return new TreeSet<>(Set.of(names)); }
    static List<String> names(String... names) { return List.of(names); }
    static int countAgain(String... names) { return count(names); }
    static String typeAgain(String... names) { return type(names); }
    static int sum(int... values) { int total = 0; for (int value : values) total += value; return total; }
    static int second(int... values) { return values[1]; }
    static long scaled(long... values) { return values[0] * values[values.length - 1]; }
    static boolean any(boolean... flags) { return flags[0] || flags[1]; }
    static int bumped(byte... values) { values[0] += 200; return values[0]; }
    static String first(String... names) { return names == null ? "none" : names[0]; }
    static String type(String... names) { return names.getClass().getSimpleName(); }
    static String typeOfObjects(Object... values) { return values.getClass().getSimpleName(); }
    static void overwrite(Object... values) { values[0] = "changed"; }
    static Object afterOverwrite(Object... values) { overwrite(values); return values[0]; }
    static int count(String... names) { return names == null ? -1 : names.length; }
    @SafeVarargs static <T> T[] array(T... values) { return values; }
    @SafeVarargs static <T> List<T> list(T... values) { return new ArrayList<>(Arrays.asList(values)); }
    static void log(String format, Object... args) { print("> " + format, args); }
    static void print(String format, Object... args) { System.out.printf(format + "%n", args); }

    public static void main(String... args) {
        System.out.println(new Failure("no %s in %d", "key", 3).getMessage());
        Sink sink = new Loud();
        sink.put("a", "b");
        sink.put();
        sink.put("c");
        System.out.println(sink.size());
        Mixed mixed = new Plain();
        mixed.put("x", "y");
        System.out.println(Size.LARGE + " " + Size.LARGE.codes + Size.SMALL.codes);
        System.out.println(sum() + " " + sum(1, 2, 3) + " " + second(4, 5));
        System.out.println(scaled(1L << 62, 3) + " " + any(false, true) + " " + bumped((byte) 1) + " " + second(1, 0));
        try { second(1); } catch (ArrayIndexOutOfBoundsException e) { System.out.println(e.getMessage()); }
        try { first(); } catch (ArrayIndexOutOfBoundsException e) { System.out.println(e.getMessage()); }
        System.out.println(first("a", null) + first((String) null));
        System.out.println(type("a") + typeOfObjects("a") + array("a").getClass().getSimpleName());
        System.out.println(afterOverwrite("kept"));
        System.out.println(count((String[]) null) + " " + count("a"));
        List<Number> numbers = list(1, 2.5);
        System.out.println(numbers + " " + list("a", "b") + list());
        System.out.println(set("b", "a") + " " + names() + names("c"));
        System.out.println(countAgain("a", "b") + typeAgain());
        log("%s and %s", "one", null);
        System.out.println(new Problem("%s", "anonymous") {}.getMessage());
    }
}
