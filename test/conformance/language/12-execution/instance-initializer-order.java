// Checks the order of superclass constructors, field initializers, blocks and bodies, and writes that initializers undo.
class Main {
    static int log(String s) { IO.println(s); return s.length(); }
    static class Top {
        int a = log("top field");
        { log("top block"); }
        Top() { log("top body"); setUp(); }
        void setUp() { }
    }
    static class Middle extends Top { int kept; int reset = 0; String text; String cleared = null; }
    static class Bottom extends Middle {
        { late = 4; log("bottom block " + this.late); }
        int late;
        int first = this.second + 1, second = first + 1;
        Bottom() { this(log("argument")); log("outer body"); }
        Bottom(int n) { log("inner body"); }
        @Override void setUp() { kept = reset = second = 9; text = cleared = "set"; }
    }
    public static void main(String[] args) {
        Bottom b = new Bottom();
        IO.println(b.kept + " " + b.reset + " " + b.text + " " + b.cleared + " " + b.late + " " + b.first + " " + b.second);
    }
}
