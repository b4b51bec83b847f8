// Checks an instance main that comes from a default method, after static and instance initialization.
class Main implements Launchable {
    static { IO.println("static"); }
    final String name;
    { IO.println("instance"); }

    Main(int unused) { name = "wrong"; }
    Main() { name = "launched"; }

    void main(int n) { IO.println("overload"); }
    public String name() { return name; }
}

interface Launchable {
    String name();
    default void main(String[] args) { IO.println(name() + args.length); }
    default void main() { IO.println("not chosen"); }
}
