// Checks subclass fields as seen when a superclass leaks this through lambdas, helpers, private methods and concatenation.
class Main {
    static class ByText { ByText() { IO.println("" + this); } }
    static class ByLambda { Runnable r = () -> IO.println(toString()); { r.run(); } }
    static class ByPrivate { ByPrivate() { one(2); } private void one(int n) { if (n > 0) two(n); } final void two(int n) { one(n - 1); IO.println(toString()); } }
    static class ByInner { class Peek { Peek() { IO.println(ByInner.this); } } Peek peek = new Peek(); }
    static class ByCast { ByCast() { if (this instanceof E e) { IO.println(e.n); e.m = 5; } } }
    interface Shows { default void show() { IO.println(this); } }
    static class ByDefault implements Shows { ByDefault() { Shows.super.show(); } }
    static class A extends ByText { int n = 1; public String toString() { return "A" + n; } }
    static class B extends ByLambda { long n = 2; public String toString() { return "B" + n; } }
    static class C extends ByPrivate { boolean n = true; public String toString() { return "C" + n; } }
    static class D extends ByInner { String n = "d"; public String toString() { return "D" + n; } }
    static class E extends ByCast { float n = 5; int m; public String toString() { return "E" + n + m; } }
    static class F extends ByDefault { int[] n = { }; public String toString() { return "F" + (n == null); } }
    public static void main(String[] args) {
        IO.println("" + new A() + new B() + new C() + new D() + new E());
        IO.println(new F());
    }
}
