// Checks when each operand of + is evaluated and turned into a string.
class ConcatenationOrder {
    static class Loud {
        final String name;
        Loud(String name) { this.name = name; }
        @Override public String toString() { System.out.print("<" + name + ">"); return name; }
    }
    static Loud make(String name) { System.out.print("[" + name + "]"); return new Loud(name); }
    static String field = "a";
    static String change() { field = "z"; return "b"; }

    public static void main(String[] args) {
        System.out.println("" + make("a") + make("b") + make("c"));
        System.out.println(make("a") + ("" + make("b")));
        System.out.println(make("a") + change());
        StringBuilder builder = new StringBuilder("x");
        System.out.println("" + builder + builder.append("y") + builder.append("z"));
        field = "a";
        field += change();
        System.out.println(field);
        Object held = make("h");
        held += "" + make("i");
        System.out.println(held);
        Object silent = new Object() { @Override public String toString() { return null; } };
        System.out.println("is " + silent + silent);
    }
}
