// Checks initializer blocks whose locals share names with constructor parameters, run by several constructors.
import java.util.function.*;

class Main {
    static class Base { Base(int n) { IO.println("base " + n); } }
    static class Item extends Base {
        int size = 3;
        { int n = size * 2; String name = "block"; IO.println(name + n); }
        final IntSupplier twice = () -> { int n = this.size; return n * 2; };
        { int n = 7; for (int size = 0; size < 2; size++) n += size; IO.println(n); }
        Object marker = new Object() { @Override public String toString() { return "size " + size; } };
        boolean wide = marker instanceof String text && text.isEmpty();
        int kind = switch (size) { case 3 -> { int n = 30; yield n; } default -> 0; };

        Item(int n) { super(n); size = n; }
        Item(String name) { super(name.length()); int n = 1; IO.println(name + n); }
        Item(int size, int n) { super(size + n); }
    }
    public static void main(String[] args) {
        for (Item item : new Item[] { new Item(5), new Item("four"), new Item(8, 9) })
            IO.println(item.twice.getAsInt() + " " + item.marker + " " + item.wide + " " + item.kind);
    }
}
