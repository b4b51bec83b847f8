// Checks anonymous classes with extra members, initializer blocks, generic supertypes and arguments that are anonymous too.
import java.util.*;

class Main {
    static abstract class Wrapper<T> { final T inner; Wrapper(T inner) { this.inner = inner; } abstract String show(); }
    static class Nullable { final String text; Nullable(String text) { this.text = text; } }
    public static void main(String[] args) {
        var counter = new Object() { int count; int next() { return ++count; } record Step(int n) { } Step step() { return new Step(next()); } };
        counter.next();
        IO.println(counter.step() + " " + counter.count);
        Wrapper<Object> wrapper = new Wrapper<>(new Object() { public String toString() { return getClass().getName(); } }) {
            String show() { return getClass().getName() + " around " + inner; }
        };
        IO.println(wrapper.show());
        IO.println(new TreeMap<String, Integer>(Comparator.reverseOrder()) { { put("a", counter.next()); put("b", size()); } });
        IO.println(new Nullable(null) { }.text + new Wrapper<Integer>(null) { String show() { return "" + inner; } }.show());
        var list = new ArrayList<>(List.of(counter));
        IO.println(list.get(0).next());
    }
}
