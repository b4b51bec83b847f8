// Checks initialization through compound assignment, instance qualifiers, null qualifiers, nested classes and asserts.
class Main {
    static int log(String s) { IO.println(s); return 1; }
    static class A { static int n = log("A"); }
    static class B { static int n = log("B"); }
    static class C { static int n = log("C"); static int get() { return n; } }
    static class Outer { static { log("Outer"); } private static int secret = 4; static class In { static int peek() { log("In"); return secret; } } }
    static class D { static final Integer BOXED = 3; static final String TEXT = "t"; static { log("D"); } }
    static class E { static int n = 5; static { Plain.n = 7; } }
    static class Plain { static int n = 1; }
    static C none() { log("qualifier"); return null; }
    public static void main(String[] args) {
        A.n += log("right side");
        B.n++;
        IO.println(none().get());
        IO.println(Outer.In.peek());
        D d = null;
        IO.println(d.TEXT);
        IO.println(D.BOXED);
        IO.println(Plain.n + " " + E.n + " " + Plain.n);
    }
}
