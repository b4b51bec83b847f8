// Checks static members of interfaces: not inherited as methods, inherited as fields, and beside instance namesakes.
class Main {
    interface Shape {
        int SIDES = 0;
        int[] COUNTS = { 0 };
        static Shape of(int n) { COUNTS[0]++; return () -> twice(n); }
        private static int twice(int n) { return n * 2; }
        static int area(Shape s) { return s.area(); }
        static String lambda() { return "own lambda"; }
        int area();
        class Unit implements Shape { public int area() { return 1 + SIDES; } }
    }
    interface Square extends Shape { int SIDES = 4; static String of(int n) { return "square" + n; } }
    static class Tile implements Square { public int area() { return SIDES; } String of(int n) { return "tile"; } }
    public static void main(String[] args) {
        IO.println(Shape.area(Shape.of(3)) + Square.of(1) + new Tile().of(1) + Shape.lambda());
        IO.println(Tile.COUNTS[0] + " " + new Tile().area() + " " + new Shape.Unit().area() + new Tile.Unit().area());
        Square square = () -> Square.SIDES;
        IO.println(square.area() + " " + square.SIDES + " " + ((Shape) square).SIDES + (args == null ? square : null).SIDES);
    }
}
