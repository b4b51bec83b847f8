// Checks classes whose initializers have no effects but read each other, so that the first one used matters.
class Main {
    enum First { A(Second.B); final Object other; First(Object other) { this.other = other; } }
    enum Second { B(First.A); final Object other; Second(Object other) { this.other = other; } }
    static class Left { static int n = Right.n + 1; }
    static class Right { static int n = Left.n + 10; }
    static class Counter { static int next = 1; static final Counter ONE = new Counter(); int id = next; }
    static class Copy { static int value = Counter.next; }
    static class Self { static final Self ONE = new Self(); static final Self TWO = new Self(); final Self first = ONE; }
    public static void main(String[] args) {
        IO.println(Second.B.other + " " + First.A.other);
        IO.println(Right.n + " " + Left.n);
        Counter.next = 5;
        IO.println(Counter.ONE.id + " " + Copy.value + " " + new Counter().id);
        IO.println((Self.ONE.first == null) + " " + (Self.TWO.first == Self.ONE));
    }
}
