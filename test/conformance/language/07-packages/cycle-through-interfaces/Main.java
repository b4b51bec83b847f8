// Checks interfaces whose statics and defaults name their implementations in other files.
public class Main {
    public static void main(String[] args) {
        Expr two = new Num(2);
        IO.println(two.plus(Expr.ZERO).negate().eval() + " " + two.show() + " " + (two instanceof Atom));
        Atom lambda = () -> 5;
        IO.println(lambda.plus(two).eval() + lambda.show() + (lambda instanceof Expr) + Op.NEG.show());
    }
}
