class Base {
    static final int LIMIT = 3;
    static { IO.println("Base"); }
    static String name() { return Main.class.getName(); }
    static Base create() { return new Main(); }
    String id() { return "base"; }
    static class Failure extends Problem { }
}
