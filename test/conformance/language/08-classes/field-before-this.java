// Checks fields that a prologue assigns before this(...), as the superclass constructor and initializers see them.
class Main {
    static class Base {
        Base() { IO.println("base sees " + this); }
    }
    static class Point extends Base {
        int x;
        String label;
        long serial;
        int copy = x * 2;

        Point() { x = 5; label = "first"; this(true); IO.println("after " + this); }
        Point(boolean twice) { if (twice) this.x = 6; serial = 9; this("last"); }
        Point(String name) { if (name.isEmpty()) label = "empty"; super(); }
        @Override public String toString() { return x + " " + label + " " + serial + " " + copy; }
    }
    static class Plain {
        int size;
        Plain(int size) { this.size = size; this(); }
        Plain() { IO.println("size " + size); }
    }
    public static void main(String[] args) {
        new Point();
        new Point(false);
        new Point("");
        new Plain(4);
        new Plain();
    }
}
