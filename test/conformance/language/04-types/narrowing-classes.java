// Checks type tests and comparisons after which TypeScript would see a narrower type than Java does.
import java.util.List;

class NarrowingClasses {
    interface Shape { }
    interface Named { String name(); }
    static class Square implements Shape { private int side = 2; int area() { return side * side; } }
    static class Circle implements Shape { private int side = 1; int radius() { return side; } }

    Shape current = new Square();
    Object held = "text";

    void swap() { current = new Circle(); held = 1; }

    void run(Shape shape, Named named, CharSequence letters) {
        if (current instanceof Square) {
            swap();
            if (current instanceof Circle circle) System.out.println(circle.radius());
            System.out.println(current.equals(shape) + " " + (current == new Circle()));
        }
        held = "again";
        if (held instanceof String) { swap(); System.out.println(held instanceof Integer number ? number + 1 : 0); }
        if (shape instanceof Square && !(shape instanceof Circle)) System.out.println(((Square) shape).area());
        if (shape instanceof Square square && shape instanceof Circle circle) System.out.println(circle.radius());
        System.out.println((shape == named) + " " + (new Square() == named));
        if (letters instanceof String) System.out.println(letters instanceof StringBuilder);
        CharSequence text = "plain";
        System.out.println(text instanceof StringBuilder builder ? builder.reverse() : text.length());
        Comparable<String> word = "word";
        System.out.println(word.compareTo("ward") + " " + (word == text));
        for (Object item : List.of("a", "b")) System.out.println(item instanceof Integer);
    }

    public static void main(String[] args) { new NarrowingClasses().run(new Square(), () -> "name", "letters"); }
}
