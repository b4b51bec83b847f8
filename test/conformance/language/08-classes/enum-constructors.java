// Checks enums with several constructors, varargs, bodies that pass arguments, and members named name and ordinal.
class Main {
    enum Unit {
        NONE, ONE(1), TEXT("t"), MANY(1, 2, 3), BODY("b") { @Override String show() { return "body " + super.show(); } },
        EMPTY { { IO.println("init " + name() + ordinal()); } };

        private final String name;
        private int ordinal = -1;
        Unit() { this("none"); }
        Unit(int ordinal) { this("int"); this.ordinal = ordinal; }
        Unit(String name) { this.name = name; }
        Unit(int first, int... rest) { this(first + rest.length); }
        String show() { return name + ordinal + name() + ordinal(); }
        static Unit valueOf(int n) { return values()[n]; }
        static int values(int n) { return n; }
    }
    enum Odd { name, length, prototype, values, valueOf, constructor, call, $VALUES2 }
    enum Nothing { }
    public static void main(String[] args) {
        for (Unit unit : Unit.values()) IO.println(unit.show() + " " + unit.getClass().getName());
        IO.println(Unit.valueOf(1) + " " + Unit.valueOf("BODY") + Unit.values(2) + Nothing.values().length);
        for (Odd odd : Odd.values()) IO.println(Odd.valueOf(odd.name()) + switch (odd) { case name, values -> "!"; default -> ""; });
    }
}
