import java.util.*;
import java.util.function.*;

public class Main {
    static class Cell<T> {
        final T value;
        final String note;
        <U> Cell(U seed, Function<U, T> make) { value = make.apply(seed); note = "made"; }
        <N extends Number> Cell(T value, N weight, int scale) { this.value = value; note = "weighs " + weight.intValue() * scale; }
        Cell(T value) { <Double>this(value, 2.5, 2); }
    }

    static class Length extends Cell<Integer> {
        <S extends CharSequence> Length(S text) { super(text, s -> s.length()); }
    }

    public static void main(String[] args) {
        var cell = new Cell<>("seven", s -> s.length());
        System.out.println(cell.value / 2 + " " + cell.note);
        System.out.println(new <Long>Cell<String>("x", 4L, 3).note + " " + new Cell<>('c').note);
        System.out.println(new Length(new StringBuilder("abc")).value);
        Function<String, Length> make = Length::new;
        Function<Double, Cell<Double>> wrap = Cell::new;
        System.out.println(make.apply("ab").value + wrap.apply(0.5).value);
        Cell<List<String>> anonymous = new Cell<>(2, n -> Collections.nCopies(n, "z")) {
            @Override public String toString() { return value.get(1).toUpperCase() + note; }
        };
        System.out.println(anonymous);
    }
}
