// Checks the order of effects around switch expressions that need statements.
class SwitchInsideExpressions {
    static int say(int n) { System.out.print(n + " "); return n; }
    static int add(int a, int b, int c) { return a * 100 + b * 10 + c; }
    static int seed = switch (say(1)) { case 1 -> { int t = say(2); yield t * 2; } default -> 0; };
    final int value;
    SwitchInsideExpressions(int n) { this(switch (n) { case 0: say(7); default: yield n + 1L; }); }
    SwitchInsideExpressions(long n) { value = (int) n; }

    public static void main(String[] args) {
        int x = 1;
        System.out.println(add(x++, switch (x) { case 2 -> { x += 3; yield x; } default -> 0; }, x++) + " " + seed);
        x += switch (x) { default -> { x = 100; yield 1; } };
        System.out.println(x);
        System.out.println(x < 0 && switch (say(3)) { default -> { say(4); yield true; } });
        int[] cells = {0, 0};
        cells[switch (x) { case 7 -> { say(5); yield 1; } default -> 0; }] += switch (say(6)) { default -> { try { yield 1 / cells[0]; } catch (ArithmeticException e) { yield 9; } finally { cells[1] = 50; } } };
        System.out.println(cells[1] + " " + new SwitchInsideExpressions(0).value);
        for (int i = 0; switch (i) { case 0, 1 -> { say(i); yield true; } default -> false; }; i += switch (i) { default -> { say(8); yield 1; } }) {
            if (i == 0) continue;
            System.out.println("body");
        }
        System.out.println(switch (switch (x) { case 7 -> "s"; default -> "t"; }) { case "s" -> { for (;;) { switch (x) { case 7: yield "deep"; default: break; } } } default -> "no"; });
    }
}
