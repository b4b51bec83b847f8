interface Expr {
    Expr ZERO = new Num(0);
    int eval();
    default Expr plus(Expr other) { return new Num(eval() + other.eval()); }
    default Expr negate() { return (Atom) () -> Op.NEG.eval() * eval(); }
    default String show() { return "expr"; }
}
