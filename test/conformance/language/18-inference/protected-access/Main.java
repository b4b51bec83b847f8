import java.util.function.Function;
import shapes.Shape;

public class Main {
    static class Circle extends Shape<Integer> {
        Circle() { super(7); }

        void show(Shape<Integer> shape, Circle circle) {
            System.out.println(draw("s") + " " + super.draw("s") + " " + circle.draw("s") + " " + shape.draw("s") + " " + draw(1));
            Function<String, String> own = this::draw, foreign = shape::draw;
            System.out.println(own.apply("s") + " " + foreign.apply("s"));
            new Object() {
                void run() { System.out.println(draw("s") + " " + circle.tag / 2 + " " + Shape.made + " " + new Part().name()); }
            }.run();
        }

        <C extends Circle> String through(C circle) { return circle.draw("s"); }
    }

    public static void main(String[] args) {
        Circle circle = new Circle();
        circle.show(circle, circle);
        System.out.println(circle.draw("s") + " " + circle.through(circle));
        System.out.println(new Shape<>("anonymous") { @Override public int hashCode() { return tag.length(); } }.hashCode());
    }
}
