interface Atom extends Expr {
    default String show() { return "atom of " + Expr.super.show(); }
}
