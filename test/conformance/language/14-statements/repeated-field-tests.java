// Checks a type test that is repeated after a call has changed the field (JLS 15.20.2).

class RepeatedFieldTests {
    static class Token { String text() { return "token"; } }
    static class Word extends Token { int size() { return 4; } }
    Token current = new Word(); Object held = "s";
    void advance() { current = new Token(); held = 1; }
    void run() {
        if (current instanceof Word) {
            advance();
            if (current instanceof Word) System.out.println("word"); else System.out.println(current.text());
            System.out.println(current instanceof Word w ? w.size() : current.text().length());
            Token copy = current;
            System.out.println(copy.text());
        }
        current = new Word();
        while (current instanceof Word) { advance(); if (!(current instanceof Word)) System.out.println(current.text() + (current == null)); }
        held = "s";
        if (held instanceof String) { advance(); if (!(held instanceof String) && held instanceof Integer n) System.out.println(n + 1); }
    }
    static String local(Token t) {
        if (t instanceof Word w) return switch (t) { case Word v -> "" + v.size(); default -> t.text(); };
        return t instanceof Token u ? u.text() : t.text();
    }
    public static void main(String[] args) { new RepeatedFieldTests().run(); System.out.println(local(new Word()) + local(new Token())); }
}
