package shapes;

class Square extends Polygon {
    Square() { super("four"); }
    @Override public String describe() { return "square " + super.describe(); }
}
