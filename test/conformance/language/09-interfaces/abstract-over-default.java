// Checks defaults that are made abstract again, and abstract classes that leave interface methods open.
class Main {
    interface Greeter { default String greet() { return "default"; } String name(); }
    interface Strict extends Greeter { String greet(); default String name() { return "strict"; } }
    static abstract class Partial implements Greeter { public abstract String greet(); }
    static abstract class Open implements Greeter { String both() { return greet() + name(); } }
    static class Concrete { public String greet() { return "concrete"; } public String toString() { return "c"; } }
    static abstract class Again extends Concrete implements Greeter {
        public abstract String greet();
        public abstract String toString();
        public abstract int hashCode();
    }
    public static void main(String[] args) {
        Strict strict = () -> "lambda";
        IO.println(strict.greet() + strict.name());
        IO.println(new Partial() { public String greet() { return "p"; } public String name() { return "n"; } }.greet());
        IO.println(new Open() { public String name() { return super.greet(); } }.both());
        Greeter again = new Again() {
            public String greet() { return "again"; }
            public String name() { return "n"; }
            public String toString() { return "text"; }
            public int hashCode() { return 1; }
        };
        IO.println(again.greet() + again + again.hashCode());
    }
}
