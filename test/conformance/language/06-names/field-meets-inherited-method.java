// Checks fields and methods of one name that meet only in a subclass, or in a sibling's interface.
import java.util.*;

class Main {
    static class Data { int length = 2, iterator = 3, hashCode = 4, getClass = 5; String toString = "field"; static int size = 6; }
    static class Text extends Data implements CharSequence, Iterable<Integer> {
        public int length() { return length * 10; }
        public char charAt(int i) { return 'c'; }
        public CharSequence subSequence(int a, int b) { return this; }
        public Iterator<Integer> iterator() { return List.of(iterator, hashCode, getClass).iterator(); }
        public String toString() { return toString; }
        static int size() { return size + 1; }
    }
    static class Array { int length = 7; public String toString() { return "not an array " + length; } }
    public static void main(String[] args) {
        Text text = new Text();
        CharSequence chars = text;
        for (int n : text) IO.print(n);
        IO.println(" " + chars.length() + chars + Text.size() + Text.size + new StringBuilder().append(chars, 0, 2));
        Object array = new Array();
        IO.println(array + " " + (array instanceof Object[]) + " " + text.getClass().getName());
    }
}
