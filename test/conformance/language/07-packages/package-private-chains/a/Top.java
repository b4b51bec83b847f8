package a;

public class Top {
    int count = 1;
    String id() { return "top"; }
    public String call() { return id() + count; }
    public static class Opened extends Top { protected String id() { return "opened"; } }
}
