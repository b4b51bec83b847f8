// Checks identifiers with currency signs, dollars and letters beyond ASCII in every position.
class Main {
    static class Größe { int länge = 1; static int 数(int π) { return π + 1; } }
    static class A$B { static class C { } }
    static class A { static class B2 { } }
    static class £Price { int €uro = 2; int ¥en() { return 3; } static int ¢ = 4; }
    enum Sign { €, $, _1 }
    record Cost(int £) { }
    interface Pay { int €(int £); }
    static <₹> ₹ same(₹ value) { return value; }
    public static void main(String[] args) {
        int $ = 1, $$ = 2, __ = 3, £ = 4, € = 5;
        £oop: for (;;) break £oop;
        IO.println($ + $$ + __ + £ + € + new Größe().länge + Größe.数(1));
        IO.println(new £Price().€uro + new £Price().¥en() + £Price.¢ + " " + Sign.€ + Sign.$ + new Cost(1) + same(1));
        Pay pay = ¤ -> ¤ + £;
        IO.println(pay.€(1) + A$B.class.getSimpleName() + " " + A$B.C.class.getName() + " " + new £Price().getClass().getName());
    }
}
