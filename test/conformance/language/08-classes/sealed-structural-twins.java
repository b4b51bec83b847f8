// Checks sealed subtypes that have the same members, which TypeScript would take for one type.
class Main {
    sealed interface Token permits Open, Close, Word, Other, Kind { }
    record Open() implements Token { }
    record Close() implements Token { }
    record Word(String text) implements Token { }
    static non-sealed class Other implements Token { }
    enum Kind implements Token { A, B }
    static sealed abstract class Tree<T> { }
    static final class Leaf<T> extends Tree<T> { }
    static final class Fork<T> extends Tree<T> { T value; Tree<T> left = new Leaf<>(); }
    static String show(Token token) {
        if (token instanceof Open) return "(";
        if (token instanceof Close close) return ")" + close;
        return switch (token) { case Word(String text) -> text; case Kind.A -> "a"; case Kind k -> k.name(); default -> token.getClass().getName(); };
    }
    static <T> int depth(Tree<T> tree) {
        return switch (tree) { case Leaf<T> leaf -> 0; case Fork<T> fork -> 1 + depth(fork.left); };
    }
    public static void main(String[] args) {
        for (Token t : new Token[] { new Open(), new Close(), new Word("w"), new Other() { }, Kind.A, Kind.B }) IO.println(show(t));
        IO.println(depth(new Fork<String>()));
    }
}
