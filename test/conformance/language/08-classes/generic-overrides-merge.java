// Checks one method that overrides several through type arguments, and overloads that only generics tell apart.
class Main {
    static class Base<T> { String take(T t) { return "T"; } String take(Integer n, T t) { return "pair"; } }
    static class Strings extends Base<String> {
        String take(String s) { return "string"; }
        String take(Integer n) { return "integer"; }
    }
    interface Source<T> { String put(T t); }
    interface Texts { String put(String s); String put(); }
    static class Joined implements Source<String>, Texts { public String put(String s) { return "joined" + s; } public String put() { return ""; } }
    static class Impl<T> { public String put(T t) { return "impl" + t; } public String put() { return ""; } }
    static class Inherits extends Impl<String> implements Texts, Source<String> { }
    static class Raw extends Base { String take(Object o) { return "raw"; } }
    public static void main(String[] args) {
        Base<String> base = new Strings();
        IO.println(base.take("s") + new Strings().take(1) + base.take(1, "s"));
        IO.println(((Source<String>) new Joined()).put("a") + ((Texts) new Joined()).put("b"));
        IO.println(((Source<String>) new Inherits()).put("c") + ((Texts) new Inherits()).put("d"));
        Base<String> raw = new Raw();
        IO.println(raw.take("x"));
    }
}
