// Checks private methods and fields that repeat down a hierarchy and in interfaces, none overriding another.
class Main {
    interface Face { private String id() { return "face"; } default String viaFace() { return id(); } }
    interface Face2 { private int id() { return 2; } default int viaFace2() { return id(); } }
    static class A implements Face {
        private int n = 1;
        private String id() { return "a" + n; }
        private static String tag() { return "A"; }
        String viaA(A other) { return other.id() + tag(); }
    }
    static class B extends A implements Face2 {
        private String n = "b";
        private String id() { return n; }
        String tag() { return "B"; }
        String viaB() { return id() + ((A) this).id() + super.n; }
    }
    static class C extends B { public long n = 3; public String id() { return "c" + n; } }
    static class D extends C { public String id() { return "d" + super.id(); } }
    public static void main(String[] args) {
        D d = new D();
        IO.println(d.viaFace() + d.viaFace2() + d.viaA(d) + d.viaB() + d.id() + d.tag());
        IO.println(((A) d).id() + ((B) d).id() + ((C) d).id() + ((Face) d).id());
    }
}
