// Checks fields that are assigned inside the arguments of super(...), in branches and in try blocks of a prologue.
class Main {
    static class Base {
        Base(int a, int b) { IO.println(a + " " + b + " " + this); }
        Base(String... words) { IO.println(words.length + " " + this); }
    }
    class Sub extends Base {
        final int size;
        String note;
        Sub(int n) { super(n++, size = n * 2); }
        Sub(String text) {
            int parsed;
            try { parsed = Integer.parseInt(text); } catch (NumberFormatException e) { parsed = -1; note = "bad"; }
            size = parsed;
            super(text.trim(), null, text);
        }
        Sub() { this((note = "12") + "3"); }
        @Override public String toString() { return name + size + note; }
    }
    String name = "outer";
    public static void main(String[] args) {
        Main main = new Main();
        main.new Sub(3);
        main.new Sub("x");
        main.new Sub();
    }
}
