// Checks every kind of switch with a null selector (JLS 14.11.3).

class SwitchOnNull {
    enum Colour { RED, BLUE }
    public static void main(String[] args) {
        String s = null; Integer i = null; Colour c = null; Object o = null; Character ch = null;
        attempt(() -> { switch (s) { default: } });
        attempt(() -> { switch (i) { } });
        attempt(() -> { switch (c) { case RED: default: } });
        attempt(() -> { switch (o) { case Object any -> System.out.println("any"); } });
        System.out.println(switch (s) { case "null" -> 1; case null -> 2; default -> 3; });
        System.out.println(switch (i) { case 0 -> 1; case null, default -> 2; });
        System.out.println(switch (c) { case RED, BLUE -> 1; case null -> 2; });
        System.out.println(switch (o) { case null -> 1; case Object any -> 2; });
        switch (ch) { case null: System.out.println("null"); case 'a': System.out.println("fell"); break; default: System.out.println("other"); }
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}
