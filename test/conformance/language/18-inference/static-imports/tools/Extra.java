package tools;

public class Extra {
    public static final long LIMIT = 2;

    public static String describe(int i) { return "Extra int"; }
    static String describe(double d) { return "not accessible"; }
}
