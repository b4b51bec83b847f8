import java.util.function.Supplier;

class Left {
    static final int BASE = 1;
    static final int SUM = BASE + Right.BASE;
    static final Class<?> TYPE = Right.class;
    static final Right[] PEERS = new Right[2];
    static final Supplier<Right> MAKE = Right::new;
    static final Cell CELL = new Cell();
    enum Kind { PLAIN }
    static class Cell { int n = Right.BASE; }
}
