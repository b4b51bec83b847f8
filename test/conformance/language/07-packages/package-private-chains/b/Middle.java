package b;

public class Middle extends a.Top {
    String id() { return "middle"; }
    public String callMiddle() { return id(); }
}
