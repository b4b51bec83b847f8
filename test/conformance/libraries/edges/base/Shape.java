package base;

public sealed interface Shape {
    record Circle(double radius) implements Shape {
        public Circle { if (radius < 0) throw new IllegalArgumentException("negative"); }
        public Circle(String text) { this(Double.parseDouble(text)); }
    }
    record Path(String name, int... points) implements Shape {
        public Path(int first, int second) { this("pair", first, second); }
        @Override public String name() { if (name.isEmpty()) throw new IllegalStateException("unnamed"); return name; }
    }
    enum Unit implements Shape {
        DOT { @Override public int corners() { return 0; } },
        SQUARE { @Override public int corners() { return 4; } };
        static { Log.say("Unit initialized"); }
        public abstract int corners();
    }
    non-sealed class Free implements Shape {}
}
