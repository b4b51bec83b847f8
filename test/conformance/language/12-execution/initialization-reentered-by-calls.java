// Checks a static call whose arguments start the initialization, and initializers that call into waiting subclasses.
class Main {
    static class Registry {
        static int count = 100;
        static { IO.println("Registry"); }
        static int add(int n) { return count += n; }
    }
    static class Base { static int id = Derived.next(); static { IO.println("Base " + id); } static int base() { return id; } }
    static class Derived extends Base { static int seed = 40; static { IO.println("Derived " + id); } static int next() { return ++seed; } }
    static class Quiet extends Registry { static String name = "quiet"; }
    static class Loud { static { IO.println("Loud"); } }
    static class Heir extends Loud { static final String NAME = "heir"; static int[] data = { 1 }; }
    public static void main(String[] args) {
        IO.println(Registry.add(Registry.add(1)));
        IO.println(Derived.next() + " " + Derived.base());
        IO.println(Quiet.name + Heir.NAME);
        IO.println(Heir.data[0]);
    }
}
