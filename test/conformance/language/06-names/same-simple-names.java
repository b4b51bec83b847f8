// Checks overloads, constructors and nested classes whose types share a simple name.
class Main {
    static class A { static class Node { } static class Builder { String id() { return "A"; } } }
    static class B { static class Node { } static class Builder extends A.Builder { String id() { return "B" + super.id(); } } }
    static class C { static class Node { } }
    static class ANode { }
    static class User {
        final String made;
        User(ANode n) { made = "flat"; }
        User(A.Node n) { made = "a"; }
        User(B.Node n) { made = "b"; }
        String take(A.Node n) { return "a"; }
        String take(B.Node n) { return "b"; }
        String take(C.Node n) { return "c"; }
        static String of(A.Node n) { return "a"; }
        static String of(B.Node n) { return "b"; }
    }
    static class Sub extends User {
        Sub() { super(new B.Node()); }
        String take(B.Node n) { return "sub b"; }
        static String of(C.Node n) { return "c"; }
    }
    public static void main(String[] args) {
        User user = new Sub();
        IO.println(user.made + new User(new A.Node()).made + new User(new ANode()).made + new B.Builder().id());
        IO.println(user.take(new A.Node()) + user.take(new B.Node()) + user.take(new C.Node()));
        IO.println(Sub.of(new A.Node()) + Sub.of(new B.Node()) + Sub.of(new C.Node()));
    }
}
