package shapes;

public class Shape<T> {
    protected static int made;
    protected T tag;

    protected Shape(T tag) { this.tag = tag; made++; }
    public Shape(Object ignored, int unused) {}

    public String draw(Object o) { return "public"; }
    protected String draw(String s) { return "protected"; }
    String draw(Integer i) { return "package"; }

    protected static class Part {
        public Part() {}
        public String name() { return "part"; }
    }
}
