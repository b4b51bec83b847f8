// Checks that a constructor which fails before the root constructor leaves nothing behind for the next object.
class Main {
    static class Base {
        Base(Object argument) { IO.println("sees " + describe()); }
        String describe() { return "base"; }
    }
    static class Middle extends Base {
        int level;
        Middle(int n) { level = n; super(check(n)); }
    }
    static class Leaf extends Middle {
        String name;
        Leaf(String name, int n) { this.name = name; super(n); }
        Leaf(String name) { this.name = name; super(attempt()); }
        @Override String describe() { return name + level; }
    }
    static Object check(int n) { if (n < 0) throw new IllegalArgumentException("negative"); return n; }
    static int attempt() {
        for (int i = 0; i < 40; i++) {
            try { new Leaf("failed", -1); } catch (IllegalArgumentException e) { }
        }
        return 3;
    }
    public static void main(String[] args) {
        IO.println(new Leaf("outer").describe());
        attempt();
        IO.println(new Leaf("fresh", 2).describe());
    }
}
