// Checks the order of an enum's constants, bodies and statics, and what its constructors can see.
import java.util.*;

class Main {
    enum Color {
        RED, GREEN { static { IO.println("body class"); } }, BLUE(RED);
        static final Map<String, Color> BY_NAME = new TreeMap<>();
        static final int LIMIT = 3;
        static { for (Color c : values()) BY_NAME.put(c.name().toLowerCase(), c); }
        Color() { IO.println(this + " " + LIMIT + " " + registry()); }
        Color(Color like) { IO.println("like " + like); }
        static Object registry() { return BY_NAME; }
    }
    enum Eager {
        A, B;
        Eager() { try { IO.println(values().length); } catch (NullPointerException e) { IO.println("no values yet"); } }
    }
    enum Switched { X; static { IO.println("Switched"); } }
    public static void main(String[] args) {
        IO.println(Color.LIMIT);
        IO.println(Color.BY_NAME);
        IO.println(Eager.B);
        IO.println(Enum.valueOf(Switched.class, "X"));
    }
}
