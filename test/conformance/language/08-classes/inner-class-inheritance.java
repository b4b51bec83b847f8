// Checks the enclosing instances of inner classes that extend inner classes or their own enclosing class.
class Main {
    static class Outer {
        final String name;
        Outer(String name) { this.name = name; }
        private String secret() { return "secret " + name; }
        class Inner { String owner() { return name; } }
        class Deeper extends Inner { String both() { return owner() + name; } }
        class Self extends Outer {
            Self() { super("self"); }
            String show() { return name + " " + Outer.this.name + " " + secret() + " " + super.secret() + " " + new Inner().owner(); }
        }
        class Foreign extends Inner { Foreign(Outer other) { other.super(); } String both() { return owner() + name; } }
    }
    static class Outside extends Outer.Inner { Outside(Outer outer) { outer.super(); } }
    static class SubOuter extends Outer {
        SubOuter() { super("sub"); }
        class SubInner extends Inner { }
    }
    public static void main(String[] args) {
        Outer a = new Outer("a"), b = new Outer("b");
        IO.println(a.new Deeper().both() + " " + a.new Foreign(b).both() + " " + new Outside(b).owner());
        IO.println(a.new Self().show() + " " + new SubOuter().new SubInner().owner());
        IO.println(b.new Inner() { String owner() { return super.owner() + a.name; } }.owner());
        try { new Outside(null); } catch (NullPointerException e) { IO.println("no outer"); }
    }
}
