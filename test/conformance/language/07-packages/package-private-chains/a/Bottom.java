package a;

public class Bottom extends b.Middle {
    String id() { return "bottom"; }
}
