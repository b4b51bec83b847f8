// Checks that clone copies hidden fields, captures and the outer instance, and runs no constructor.
class Main {
    static class Top implements Cloneable {
        private int n = 1;
        Top() { IO.println("constructed"); }
        Top copy() { try { return (Top) clone(); } catch (CloneNotSupportedException e) { throw new AssertionError(e); } }
        String show() { return "" + n++; }
    }
    static class Failure extends Exception implements Cloneable {
        int code = 3;
        Failure() { super("message"); }
        public Failure clone() throws CloneNotSupportedException { return (Failure) super.clone(); }
    }
    String name = "outer";
    void run(int captured) throws Exception {
        Top top = new Top() { int n = 10; String show() { return super.show() + name + captured + n++; } };
        Top copy = top.copy();
        IO.println(top.show() + " " + top.show() + " " + copy.show() + (copy.getClass() == top.getClass()));
        try { throw new Failure().clone(); } catch (Failure f) { IO.println(f + " " + f.code); }
    }
    public static void main(String[] args) throws Exception { new Main().run(5); }
}
