import java.util.*;

public class Main {
    static class Shape {}

    static class Circle extends Shape {
        int radius = 2;

        @Override
        public boolean equals(Object o) {
            if (o == null || getClass() != o.getClass()) return false;
            return radius == ((Circle) o).radius;
        }

        @Override
        public int hashCode() { return radius; }

        // The class of `this` may be Circle, which proves nothing about Ring.
        int hole(Object o) { return getClass() == o.getClass() ? ((Ring) o).hole : -1; }
    }

    static class Ring extends Circle { int hole = 1; }

    static String guarded(Object o) {
        if (o instanceof String && ((String) o).length() > 1) return ((String) o).toUpperCase();
        if (o instanceof int[]) return "ints " + ((int[]) o).length;
        if (o instanceof List) return "list " + ((List<?>) o).size();
        if (o instanceof Ring) return "ring " + ((Circle) o).radius;
        if (o != null && o.getClass().equals(Integer.class)) return "integer " + ((Integer) o + 1);
        if (!(o instanceof Circle)) return "other";
        java.util.function.IntSupplier later = () -> ((Circle) o).radius;
        Circle circle = (Circle) o;
        if (circle.radius < 0) circle = new Ring();
        return "circle " + later.getAsInt() + circle.radius;
    }

    static <T extends Shape> int bounded(T shape) {
        if (!(shape instanceof Circle)) return 0;
        Circle circle = (Circle) shape;
        if (circle.radius > 1) circle = new Ring();
        return circle.radius;
    }

    static Object assignedInBranch(Object o) {
        if (o instanceof Circle) {
            o = "text";
            return (Circle) o;
        }
        return null;
    }

    static Object assignedInCondition(Object o) {
        return o instanceof Circle && (o = "text") != null ? (Circle) o : null;
    }

    static Object assignedInLoop(Object o) {
        if (!(o instanceof Circle)) return null;
        for (int i = 0; i < 2; i++) {
            Circle circle = (Circle) o;
            o = "text";
        }
        return o;
    }

    static Object assignedInElse(Object o) {
        if (!(o instanceof Circle)) return null;
        else o = "text";
        return (Circle) o;
    }

    static Object eitherTest(Object o, boolean anyway) { return o instanceof Circle || anyway ? (Circle) o : null; }

    static Object widerTest(Object o) { return o instanceof Circle ? (Ring) o : null; }

    static Object leftByBreak(Object o) {
        check: {
            if (!(o instanceof Circle)) break check;
            return (Circle) o;
        }
        return (Circle) o;
    }

    static void fails(String name, Runnable action) {
        try {
            action.run();
            System.out.println(name + " passes");
        } catch (ClassCastException e) {
            System.out.println(name + " fails");
        }
    }

    public static void main(String[] args) {
        for (Object o : new Object[] {"ab", "a", new int[3], List.of(1), new Ring(), 4, new Circle(), null})
            System.out.println(guarded(o));
        System.out.println(new Circle().equals(new Circle()) + " " + new Circle().equals(new Ring()));
        System.out.println(bounded(new Circle()) + " " + bounded(new Shape()));
        fails("branch", () -> assignedInBranch(new Circle()));
        fails("condition", () -> assignedInCondition(new Circle()));
        fails("loop", () -> assignedInLoop(new Circle()));
        fails("else", () -> assignedInElse(new Circle()));
        fails("either", () -> eitherTest("text", true));
        fails("wider", () -> widerTest(new Circle()));
        fails("break", () -> leftByBreak("text"));
        fails("same class", () -> new Circle().hole(new Circle()));
        fails("same subclass", () -> new Ring().hole(new Ring()));
    }
}
