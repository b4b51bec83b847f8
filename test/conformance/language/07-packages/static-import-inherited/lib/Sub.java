package lib;

public class Sub extends Hidden implements Limits {
    static { IO.println("Sub"); }
    public static String own() { return "own"; }
}

class Hidden {
    public static int count = 1;
    static { IO.println("Hidden"); }
    public static String pick(int n) { return "int"; }
    public static class Nested { public String name = "nested"; }
}

interface Limits { int LIMIT = 9; }
