Shape shape = new Square(3);
System.out.println(show(shape) + " " + show(7) + " " + show(7L) + " " + show("x", "y"));
System.out.println(Stream.of(1, 2, 3).map(this::twice).toList() + " " + NAMES + " " + Color.valueOf("RED"));
this.setWidth(5);
System.out.println(width + " " + area() + " " + length("four") + " " + max(List.of(2, 9, 4)));
try {
    check(-1);
} catch (BadInput e) {
    System.out.println(e.getMessage() + " " + e.getClass().getSimpleName());
}
Runnable greet = new Runnable() {
    @Override public void run() { System.out.println("width " + width); }
};
greet.run();
Thread.sleep(1);

private static final List<String> NAMES = List.of("a", "b");
private int width;

static class Square extends Base {
    final int side;
    Square(int side) { this.side = side; }
    public int area() { return side * side * SCALE; }
}
private abstract class Base implements Shape {}
interface Shape { int area(); }
enum Color { RED }
class BadInput extends Exception {
    BadInput(String message) { super(message); }
}
static final int SCALE = 2;

public void setWidth(int width) { this.width = width; }
@Override
public String toString() { return "w" + width; }
static int area() { return twice(width); }
protected final synchronized int twice(int n) { return 2 * n; }
int length(String text) { return text.length(); }
static <T extends Comparable<T>> T max(List<T> items) { return Collections.max(items); }
String show(Shape shape) { return "shape " + shape.area(); }
String show(int n) { return "int " + n; }
String show(long n) { return "long " + n; }
String show(String... parts) { return String.join("+", parts); }
void check(int n) throws BadInput { if (n < 0) throw new BadInput("negative"); }
