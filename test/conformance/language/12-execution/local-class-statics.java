// Checks static members of local, inner and anonymous classes: one copy, initialized on first use.
class Main {
    class Inner { static int made; static { IO.println("Inner"); } int id = ++made; }
    static int count(int step) {
        class Counter { static int total = 100; static { IO.println("Counter"); } int add() { return total += step; } }
        IO.println("declared");
        return new Counter().add();
    }
    static Object make() {
        return new Object() { static int n; static { IO.println("anonymous"); } public String toString() { return "n" + n++; } };
    }
    public static void main(String[] args) {
        IO.println(count(1) + " " + count(2));
        IO.println(make() + " " + make() + " " + (make().getClass() == make().getClass()));
        IO.println(new Main().new Inner().id + " " + new Main().new Inner().id + " " + Inner.made);
        record Local(int n) { static int limit = 4; static int twice() { return limit * 2; } }
        IO.println(Local.twice());
    }
}
