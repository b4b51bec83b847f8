abstract class Shape {
    static Shape none() { return Dot.ONLY; }
    abstract int sides();
}
