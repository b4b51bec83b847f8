// Checks try, resources and switches in constructors and initializers (JLS 8.8.7, 11.2.3).

class HandlersInConstructors {
    static class Base { Base(int n) { System.out.println("base " + n); if (n < 0) throw new IllegalArgumentException(); } }
    static class Part extends Base {
        String state = "new";
        { try (AutoCloseable r = () -> System.out.println("closed " + state)) { state = "open"; } }
        Part(Object o) throws Exception {
            int n;
            try { n = o instanceof String s ? Integer.parseInt(s) : -1; } catch (NumberFormatException e) { n = 0; }
            super(switch (n) { case 0 -> 100; default -> n; });
            synchronized (this) { try { if (n == 0) return; state = "built"; } finally { state += "!"; } }
        }
    }
    public static void main(String[] args) throws Exception { System.out.println(new Part("3").state + new Part("x").state); try { new Part(1); } catch (IllegalArgumentException e) { System.out.println("refused"); } }
}
