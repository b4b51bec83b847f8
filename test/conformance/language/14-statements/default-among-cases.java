// Checks default in the middle, and switches with little in them (JLS 14.11.3).

class DefaultAmongCases {
    enum Step { A, B, C; static { System.out.println("steps"); } }
    static int effect() { System.out.println("effect"); return 1; }
    static String walk(Step s) { String r = ""; switch (s) { case A: r += "a"; default: r += "d"; case B: r += "b"; } return r; }
    static int trailing(int k) { switch (k) { case 1: return 1; case 2: case 3: } return 0; }
    static int value(String s) { return switch (s) { default: case "a": System.out.println("fell"); case "b": yield 1; case "c": yield 2; }; }
    public static void main(String[] args) {
        switch (effect()) { }
        switch (effect()) { default -> { } }
        switch (5) { case 4: System.out.println(4); case 5: System.out.println(5); case 6: System.out.println(6); }
        switch ("k") { case "j" -> System.out.println("j"); case "k" -> System.out.println("k"); }
        switch ((char) (args.length + 65)) { case 65: switch ('B') { case 'A': System.out.println("no"); default: System.out.println("inner"); } }
        for (Step s : Step.values()) System.out.println(walk(s));
        System.out.println(trailing(3) + " " + value("z") + value("c"));
    }
}
