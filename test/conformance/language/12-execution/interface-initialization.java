// Checks that a class initializes only superinterfaces with default methods, and an interface none.
class Main {
    static int log(String s) { IO.println(s); return 1; }
    interface Plain { int P = log("Plain"); }
    interface Default { int D = log("Default"); default void d() { } }
    interface Middle extends Default, Plain { int M = log("Middle"); }
    interface Hidden { int H = log("Hidden"); private void h() { } }
    interface Statics { int S = log("Statics"); static void s() { } }
    interface Above { int A = log("Above"); default void a() { } }
    interface Below extends Above { int B = log("Below"); }
    interface Job { int J = log("Job"); void run(); default void twice() { } }
    interface Bare { int B = log("Bare"); void run(); }
    static class Impl implements Middle, Hidden, Statics { static { log("Impl"); } }
    public static void main(String[] args) {
        new Impl();
        log("field " + Impl.P);
        log("field " + Below.B);
        Statics.s();
        Bare bare = () -> { };
        log("bare made");
        Job job = () -> { };
        log("job made");
    }
}
