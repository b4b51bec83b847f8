record Num(int eval) implements Expr, Atom { }
