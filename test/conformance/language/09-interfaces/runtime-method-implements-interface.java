// Checks methods inherited from JDK classes that implement the program's own interfaces.
import java.util.*;
import java.util.function.*;

class Main {
    interface Bag { boolean add(String s); void add(int at, String s); int size(); String remove(int at); }
    interface Walker { void forEach(Consumer<? super String> action); }
    static class ListBag extends ArrayList<String> implements Bag, Walker { }
    interface Problem { String getMessage(); Throwable getCause(); }
    static class Failure extends RuntimeException implements Problem { }
    interface Ranked { int ordinal(); boolean equals(Object o); String toString(); }
    enum Rank implements Ranked { LOW, HIGH }
    static class Base { public int compareTo(Sorted o) { return -1; } public String get() { return "got"; } public void run() { IO.println("run"); } }
    static class Sorted extends Base implements Comparable<Sorted>, Supplier<String>, Runnable { }
    public static void main(String[] args) {
        Bag bag = new ListBag();
        bag.add("b");
        bag.add(0, "a");
        ((Walker) bag).forEach(IO::println);
        IO.println(bag.remove(1) + bag.size() + bag + ((Problem) new Failure()).getMessage());
        Ranked ranked = Rank.HIGH;
        IO.println(ranked.ordinal() + ranked.toString() + ranked.equals(Rank.HIGH));
        IO.println(Comparator.<Sorted>naturalOrder().compare(new Sorted(), new Sorted()) + Optional.<String>empty().orElseGet(new Sorted()));
    }
}
