// Checks that the most specific default wins whatever the order of supertypes, and that a class's method wins over all.
class Main {
    interface A { default String who() { return "A"; } default Object self() { return this; } }
    interface B extends A { default String who() { return "B"; } default B self() { return this; } }
    interface C extends A { }
    interface D extends C, B { }
    interface E extends D { default String who() { return "E" + D.super.who(); } }
    static class First implements A, B { }
    static class Second implements C, B { }
    static class Top implements A { }
    static class Under extends Top implements D { }
    static class Under2 extends Under implements A, C { }
    static class Own { public String who() { return "own"; } }
    static class Wins extends Own implements E { }
    static class Private { private String who() { return "private"; } String mine() { return who(); } }
    static class Passes extends Top implements E { String up() { return super.who(); } }
    public static void main(String[] args) {
        for (A a : new A[] { new First(), new Second(), new Top(), new Under(), new Under2(), new Wins(), new Passes() })
            IO.println(a.who() + " " + (a.self() == a));
        IO.println(new Passes().up() + new Second().self().who() + new Private().mine());
    }
}
