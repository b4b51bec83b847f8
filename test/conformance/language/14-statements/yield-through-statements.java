// Checks yield out of loops, switches and try (JLS 14.21).

class YieldThroughStatements {
    static int field = 1;
    public static void main(String[] args) {
        int a = switch (args.length) { default -> { result: for (int i = 0; ; i++) { switch (i) { case 0: continue result; case 3: yield i; } } } };
        int b = 1;
        b = switch (a) { default -> { try { yield 5; } finally { System.out.println("still " + b); } } };
        int c = switch (a) { case 3: try { yield 1; } finally { yield 2; } default: yield 3; };
        try { b = switch (a) { default -> { try (AutoCloseable r = () -> { throw new Exception(); }) { yield 9; } } }; } catch (Exception e) { System.out.println("kept " + b); }
        field += switch (a) { default -> { field = 100; yield 1; } };
        for (int i = switch (a) { case 3 -> 0; default -> 9; }; switch (i) { case 0, 1 -> true; default -> false; }; i = switch (i) { default -> i + 1; }) System.out.println(i);
        System.out.println(a + " " + b + " " + c + " " + field);
    }
}
