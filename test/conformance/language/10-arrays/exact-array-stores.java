import java.util.Arrays;

/** A store goes unchecked only where the array's class is sure to be the variable's type. */
public class Main {
    static class Shape {}
    static class Circle extends Shape {}

    private Shape[] own = new Shape[2];
    private Shape[] narrower = new Circle[2];
    private Shape[] replaced = new Shape[2];
    private Shape[] copied = new Shape[2];
    private Shape[][] rows = new Shape[2][];
    Shape[] open = new Shape[2];

    record Holder(Shape[] shapes) {
        void store() { shapes[0] = new Shape(); }
    }

    class Inner {
        void replace() { replaced = new Circle[2]; }
    }

    static void attempt(String name, Runnable action) {
        try {
            action.run();
            System.out.println(name + ": stored");
        } catch (ArrayStoreException | ArrayIndexOutOfBoundsException e) {
            System.out.println(name + ": " + e);
        }
    }

    static void parameter(Shape[] shapes, boolean isFresh) {
        if (isFresh) shapes = new Shape[1];
        shapes[0] = new Shape();
    }

    void fields() {
        own = Arrays.copyOf(own, 3);
        attempt("own", () -> own[2] = new Shape());
        attempt("own, outside", () -> own[3] = new Circle());
        attempt("own, negative", () -> own[-1] = null);
        attempt("narrower", () -> narrower[0] = new Shape());
        new Inner().replace();
        attempt("replaced", () -> replaced[0] = new Shape());
        copied = Arrays.copyOf(narrower, 1);
        attempt("copied", () -> copied[0] = new Shape());
        attempt("row", () -> rows[0] = new Circle[1]);
        attempt("in a row", () -> rows[0][0] = new Shape());
        open = new Circle[1];
        attempt("open", () -> open[0] = new Shape());
    }

    public static void main(String[] args) {
        new Main().fields();
        attempt("record", () -> new Holder(new Circle[1]).store());
        attempt("parameter", () -> parameter(new Circle[1], false));
        attempt("local", () -> {
            Shape[] shapes = new Shape[3];
            for (int i = 0; i < shapes.length; i++) shapes[i] = new Circle();
        });
        attempt("later turn", () -> {
            Shape[] shapes = new Shape[1];
            for (int i = 0; i < 2; i++) {
                shapes[0] = new Shape();
                shapes = new Circle[1];
            }
        });
        attempt("loop variable", () -> {
            for (Shape[] shapes : new Shape[][] {new Circle[1]}) shapes[0] = new Shape();
        });
        attempt("pattern", () -> {
            Object[] values = {new Circle[1]};
            if (values.length > 0 && values[0] instanceof Shape[] shapes) shapes[0] = new Shape();
        });
        attempt("switch", () -> {
            Object[] values = switch (args.length) {
                case 0 -> {
                    System.out.println("chosen");
                    yield new String[1];
                }
                default -> new Object[1];
            };
            values[0] = 1;
        });

        // Each length at which allocation changes its method.
        for (int length : new int[] {0, 19, 20, 8192, 8193, 16384, 20000}) {
            Shape[] shapes = new Shape[length];
            boolean[] flags = new boolean[length];
            int blank = 0;
            for (int i = 0; i < length; i++) if (shapes[i] == null && !flags[i]) blank++;
            Arrays.fill(shapes, new Shape());
            Arrays.fill(flags, true);
            System.out.println(blank + " of " + shapes.length + " and " + flags.length + " " + shapes.getClass() + " " + flags.getClass());
        }
    }
}
