// Checks a default method that implements another interface's method of a different TypeScript name, and super calls to it.
class Main {
    interface Plain { String run(int n); }
    interface Overloaded { default String run() { return "none"; } String run(int n); }
    interface Joined extends Plain, Overloaded { default String run(int n) { return "joined" + n; } }
    interface Merged extends Plain, Overloaded { }
    static class ByDefault implements Joined { }
    static class Custom implements Joined { public String run(int n) { return "custom" + Joined.super.run(n); } }
    static class Root { public String run() { return "root"; } public String run(int n) { return "root" + n; } }
    static class Mixed extends Root implements Joined { }
    static class Below extends Mixed { public String run(int n) { return "below" + super.run(n); } }
    static class Late extends ByDefault { public String run(int n) { return "late" + super.run(n); } }
    static <T extends Plain & Overloaded> void show(T t) {
        IO.println(((Plain) t).run(1) + " " + ((Overloaded) t).run(2) + " " + t.run());
    }
    public static void main(String[] args) {
        show(new ByDefault());
        show(new Custom());
        show(new Mixed());
        show(new Below());
        show(new Late());
        show((Merged) n -> "lambda" + n);
    }
}
