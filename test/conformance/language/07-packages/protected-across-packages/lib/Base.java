package lib;

public class Base {
    protected static int count;
    protected int level;
    protected Base(int level) { this.level = level; count++; }
    protected String hook() { return "base"; }
    protected static String shared() { return "shared"; }
    public String run() { return hook(); }
    protected static class Part { public String name = "part"; public Part() { } }
}
