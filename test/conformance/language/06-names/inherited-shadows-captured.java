// Checks that inherited members shadow captured variables and enclosing members, unless they are private.
class Main {
    static class Base {
        String name = "inherited";
        private String secret = "base secret";
        String call() { return "inherited call"; }
        private String hidden() { return "base hidden"; }
    }
    String call() { return "outer call"; }
    String hidden() { return "outer hidden"; }
    @Override public String toString() { return "outer"; }
    void run(String name, String secret, String call, String constructor, String equals) {
        IO.println(new Base() {
            public String toString() { return name + ", " + secret + ", " + call() + ", " + hidden() + ", " + call + constructor + equals; }
        });
        class First { String get() { return secret; } }
        new Object() {
            void again(String secret) {
                IO.println(new First() { String get() { return super.get() + secret; } }.get());
            }
        }.again(" and another");
    }
    public static void main(String[] args) { new Main().run("captured", "captured secret", "a", "b", "c"); }
}
