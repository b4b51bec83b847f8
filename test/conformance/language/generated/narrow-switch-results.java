/** The type of a switch expression whose results are narrow types and an int constant. */
public class Main {
    static final char K = 'k';
    static final byte KB = 3;

    static void show(String results, Object value) {
        System.out.println(results + ": " + value.getClass().getSimpleName());
    }

    public static void main(String[] args) {
        int n = args.length;
        char c = 'c', c2 = 'd';
        byte b = 1, b2 = 2;
        short s = 3;
        Character box = 'x';
        Byte boxB = 4;
        { var v = switch (n) { case 0 -> c; case 1 -> c2; default -> 66; }; show("c, c2, 66", v); }
        { var v = switch (n) { case 0 -> c; default -> c2; }; show("c, c2", v); }
        { var v = switch (n) { case 0 -> c; case 1 -> 'a'; default -> 66; }; show("c, 'a', 66", v); }
        { var v = switch (n) { case 0 -> c; default -> 'a'; }; show("c, 'a'", v); }
        { var v = switch (n) { case 0 -> 'a'; case 1 -> 'b'; default -> 66; }; show("'a', 'b', 66", v); }
        { var v = switch (n) { case 0 -> 'a'; default -> 'b'; }; show("'a', 'b'", v); }
        { var v = switch (n) { case 0 -> 'a'; case 1 -> 'a'; default -> 66; }; show("'a', 'a', 66", v); }
        { var v = switch (n) { case 0 -> 'a'; default -> 'a'; }; show("'a', 'a'", v); }
        { var v = switch (n) { case 0 -> K; case 1 -> K; default -> 66; }; show("K, K, 66", v); }
        { var v = switch (n) { case 0 -> K; default -> K; }; show("K, K", v); }
        { var v = switch (n) { case 0 -> K; case 1 -> 'a'; default -> 66; }; show("K, 'a', 66", v); }
        { var v = switch (n) { case 0 -> K; default -> 'a'; }; show("K, 'a'", v); }
        { var v = switch (n) { case 0 -> c; case 1 -> box; default -> 66; }; show("c, box, 66", v); }
        { var v = switch (n) { case 0 -> c; default -> box; }; show("c, box", v); }
        { var v = switch (n) { case 0 -> box; case 1 -> box; default -> 66; }; show("box, box, 66", v); }
        { var v = switch (n) { case 0 -> box; default -> box; }; show("box, box", v); }
        { var v = switch (n) { case 0 -> b; case 1 -> b2; default -> 66; }; show("b, b2, 66", v); }
        { var v = switch (n) { case 0 -> b; default -> b2; }; show("b, b2", v); }
        { var v = switch (n) { case 0 -> b; case 1 -> (byte) 1; default -> 66; }; show("b, (byte) 1, 66", v); }
        { var v = switch (n) { case 0 -> b; default -> (byte) 1; }; show("b, (byte) 1", v); }
        { var v = switch (n) { case 0 -> (byte) 1; case 1 -> (byte) 2; default -> 66; }; show("(byte) 1, (byte) 2, 66", v); }
        { var v = switch (n) { case 0 -> (byte) 1; default -> (byte) 2; }; show("(byte) 1, (byte) 2", v); }
        { var v = switch (n) { case 0 -> KB; case 1 -> KB; default -> 66; }; show("KB, KB, 66", v); }
        { var v = switch (n) { case 0 -> KB; default -> KB; }; show("KB, KB", v); }
        { var v = switch (n) { case 0 -> b; case 1 -> boxB; default -> 66; }; show("b, boxB, 66", v); }
        { var v = switch (n) { case 0 -> b; default -> boxB; }; show("b, boxB", v); }
        { var v = switch (n) { case 0 -> s; case 1 -> s; default -> 66; }; show("s, s, 66", v); }
        { var v = switch (n) { case 0 -> s; default -> s; }; show("s, s", v); }
        { var v = switch (n) { case 0 -> s; case 1 -> b; default -> 66; }; show("s, b, 66", v); }
        { var v = switch (n) { case 0 -> s; default -> b; }; show("s, b", v); }
        { var v = switch (n) { case 0 -> s; case 1 -> (short) 1; default -> 66; }; show("s, (short) 1, 66", v); }
        { var v = switch (n) { case 0 -> s; default -> (short) 1; }; show("s, (short) 1", v); }
        { var v = switch (n) { case 0 -> s; case 1 -> (byte) 1; default -> 66; }; show("s, (byte) 1, 66", v); }
        { var v = switch (n) { case 0 -> s; default -> (byte) 1; }; show("s, (byte) 1", v); }
        { var v = switch (n) { case 0 -> c; case 1 -> b; default -> 66; }; show("c, b, 66", v); }
        { var v = switch (n) { case 0 -> c; default -> b; }; show("c, b", v); }
    }
}
