package tools;

public class Derived extends Base {
    public static String describe(String s) { return "Derived String"; }
    public static String max(String a, String b) { return "Derived max"; }
    public static String tag() { return "hiding"; }
}
