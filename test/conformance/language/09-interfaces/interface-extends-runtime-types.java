// Checks interfaces and abstract classes that narrow JDK interfaces and restate the methods of Object.
import java.util.*;

class Main {
    interface Resource extends AutoCloseable, Comparable<Resource>, Cloneable {
        void close();
        int rank();
        default int compareTo(Resource o) { return rank() - o.rank(); }
        Resource clone();
        int hashCode();
    }
    interface Text extends CharSequence { default char charAt(int i) { return 'x'; } default Text subSequence(int a, int b) { return () -> b - a; } }
    interface Cursor<T> extends Iterator<T>, Iterable<T> { default Cursor<T> iterator() { return this; } }
    record File(int rank) implements Resource { public void close() { IO.println("close " + rank); } public File clone() { return new File(rank + 1); } }
    public static void main(String[] args) {
        try (Resource a = new File(1); Resource b = a.clone()) { IO.println(Collections.max(List.of(a, b)) + " " + b.hashCode()); }
        Text text = () -> 3;
        IO.println(text.subSequence(0, 2).length() + " " + text.isEmpty() + text.charAt(1));
        for (int n : new Cursor<Integer>() { int i; public boolean hasNext() { return i < 2; } public Integer next() { return i++; } })
            IO.println(n);
    }
}
