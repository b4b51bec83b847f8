class Right {
    static final int BASE = 10;
    static final int SUM = BASE + Left.SUM;
    static final Left.Kind MODE = Left.Kind.PLAIN;
    static final Right ONE = new Right();
    int size = Left.BASE;
    enum Mode { ON(Left.BASE); final int limit; Mode(int limit) { this.limit = limit; } }
}
