// Checks patterns whose operand is this (JLS 15.20.2).
import java.util.List;

class PatternsOnThis {
    sealed interface Shape {
        default String show() { return switch (this) { case Dot _ -> "dot"; case Line(int n) when n > 1 -> "long " + n; case Line l -> "short " + l.length(); }; }
        default int size() { if (this instanceof Line line) return line.length(); return this instanceof Dot d ? d.toString().length() : -1; }
    }
    record Dot() implements Shape { }
    record Line(int length) implements Shape { boolean same(Object o) { return this instanceof Line(int a) && o instanceof Line(int b) && a == b; } }
    public static void main(String[] args) {
        for (Shape s : List.of(new Dot(), new Line(1), new Line(2))) System.out.println(s.show() + " " + s.size() + " " + new Line(2).same(s));
    }
}
