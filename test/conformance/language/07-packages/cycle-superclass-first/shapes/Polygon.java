package shapes;

class Polygon extends Shape implements Comparable<Polygon> {
    static final Polygon NONE = null;
    final int sides;
    Polygon(int sides) { this.sides = sides; }
    Polygon(String name) { this(name.length()); }
    int sides() { return sides; }
    public int compareTo(Polygon other) { return sides - other.sides; }
}
