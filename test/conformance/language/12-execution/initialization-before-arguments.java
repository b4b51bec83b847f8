// Checks that new initializes its class before arguments that read other classes' statics or throw.
class Main {
    static Object log(String s) { IO.println(s); return s; }
    static class Source { static final Object VALUE = log("Source"); }
    static class Target { static { log("Target"); } Target(Object o) { } }
    static class Divided { static { log("Divided"); } Divided(int n) { } }
    static class Parent { static { log("Parent"); } Parent(Object o) { } }
    static class Child extends Parent { static { log("Child"); } Child() { super(log("argument")); } }
    static class Changes { static { cell[0] = 9; } Changes(int n) { IO.println(n); } }
    enum Kind { A; static { log("Kind"); } }
    static class Anonymous { static { log("Anonymous"); } Anonymous(Kind k) { } }
    static final int[] cell = { 1 };
    public static void main(String[] args) {
        new Target(Source.VALUE);
        try { new Divided(1 / args.length); } catch (ArithmeticException e) { log("thrown"); }
        new Child();
        new Changes(cell[0]);
        new Anonymous(Kind.A) { };
    }
}
