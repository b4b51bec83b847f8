// Checks objects of one class that are created in each other's super(...) arguments and prologues.
class Main {
    static class Base {
        final Base next;
        int depth;
        Base(int n) { depth = n; Base made = n > 0 ? new Node(n - 1) : null; super(); next = made; IO.println(show()); }
        String show() { return "base"; }
    }
    static class Node extends Base {
        final String name;
        Node(int n) { name = "node" + n; super(n); }
        @Override String show() { return name + "@" + depth + (next == null ? "" : " > " + next.show()); }
    }
    static class Wrapper {
        Wrapper(Wrapper inner) { IO.println(value()); }
        int value() { return -1; }
    }
    static class Counted extends Wrapper {
        int n;
        Counted(int n) { this.n = n; super(n > 0 ? new Counted(n - 1) : null); }
        @Override int value() { return n; }
    }
    public static void main(String[] args) {
        new Node(2);
        new Counted(2);
    }
}
