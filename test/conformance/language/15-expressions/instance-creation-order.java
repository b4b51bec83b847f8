// Checks the order of class initialization, outer instance, arguments and constructors in new.
class InstanceCreationOrder {
    static int say(String s) { System.out.print(s + " "); return 0; }
    static class Made { static { say("static"); } { say("instance"); } Made(int a, int b) { say("constructor"); } }
    class Inner { Inner(int a) { say("inner"); } }
    static InstanceCreationOrder outer() { say("outer"); return new InstanceCreationOrder(); }
    static class Called { static { say("called"); } static int field; static void run(int a) { say("run"); } }
    static class Stored { static { say("stored"); } static int field; }
    static class Updated { static { say("updated"); } static int field; }

    public static void main(String[] args) {
        new Made(say("a"), say("b"));
        outer().new Inner(say("c")) { { say("body"); } };
        new Made(say("d"), say("e")) { int own = say("own"); };
        System.out.println();
        Called.run(say("argument"));
        Stored.field = say("value");
        Updated.field += say("operand");
        System.out.println();
        try {
            new Made(1 / say("zero"), say("never"));
        } catch (ArithmeticException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
