// Checks which uses initialize a class: not constants, literals, arrays, casts or inherited statics.
class Main {
    static int log(String s) { IO.println(s); return 1; }
    static class Top { static int shared = log("Top"); static void help() { } }
    static class Sub extends Top { static final String NAME = "sub"; static int own = log("Sub"); }
    static class Written { static int value; static { log("Written"); } }
    static class Called { static { log("Called"); } static void take(int n) { } }
    public static void main(String[] args) {
        IO.println(Sub.NAME + Sub.class.getName() + new Sub[1].length + (args instanceof Object o && o instanceof Sub));
        Sub.help();
        Sub.shared = 4;
        IO.println(Sub.shared);
        Written.value = log("value first");
        Called.take(log("argument first"));
        Runnable later = Sub::new;
        IO.println("reference made");
        later.run();
    }
}
