final class Dot extends Shape {
    static final Dot ONLY = new Dot();
    int sides() { return 0; }
}
