// Checks a superclass that names its subclasses, with the superclass's module loaded first.
import shapes.Shape;

public class Main {
    public static void main(String[] args) {
        IO.println(Shape.of(0).describe() + " " + Shape.of(4).describe());
        IO.println(Shape.UNIT.describe() + " " + Shape.made + " " + (Shape.of(4) instanceof Comparable));
    }
}
