// Checks Outer.super.m() and Outer.super.field from inner, anonymous and lambda code.
import java.util.function.*;

class Main {
    static class Base {
        protected String tag = "base tag";
        String name(int n) { return "base" + n; }
        <T> T same(T value) { return value; }
    }
    static class Outer extends Base {
        String tag = "outer tag";
        @Override String name(int n) { return "outer" + n; }
        @Override <T> T same(T value) { return null; }
        @Override public String toString() { return "outer"; }
        class Inner extends Base {
            @Override String name(int n) { return Outer.super.name(n) + " " + Outer.this.name(n) + " " + super.name(0); }
            String rest() { return Outer.super.tag + " " + Outer.super.same("kept") + " " + Outer.super.equals(Outer.this); }
            boolean plain() { return Outer.super.toString().startsWith("Main$Outer@"); }
            IntFunction<String> reference() { return Outer.super::name; }
        }
        String anonymous() { return new Object() { String get() { return Outer.super.name(7); } }.get(); }
        String own() { return Outer.super.name(8); }
    }
    public static void main(String[] args) {
        Outer outer = new Outer() { @Override String name(int n) { return "sub"; } };
        Outer.Inner inner = outer.new Inner();
        IO.println(inner.name(1) + "; " + inner.rest() + "; " + inner.plain());
        IO.println(inner.reference().apply(3) + " " + outer.anonymous() + " " + outer.own());
    }
}
