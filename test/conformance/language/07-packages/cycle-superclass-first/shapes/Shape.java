package shapes;

public abstract class Shape {
    public static int made;
    public static final Shape UNIT = new Polygon(3);
    Shape() { made++; }
    public static Shape of(int sides) { return sides == 4 ? new Square() : new Polygon(sides) { int sides() { return -1; } }; }
    abstract int sides();
    public String describe() { return getClass().getName() + sides(); }
}
