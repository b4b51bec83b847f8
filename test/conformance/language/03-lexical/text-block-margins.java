// Checks indentation, escapes and JavaScript's template syntax in text blocks.
class TextBlockMargins {
    static void show(String s) { System.out.println("[" + s.replace("\n", "|").replace("\r", "^").replace("\t", ">") + "]"); }

    public static void main(String[] args) {
        show("""
            """);
        show("""
              `${a}` \\${b} $
            """);
        show("""
              one\040

            \ttwo\r
             three \
            four\"""
          """);
        show("""
            a "" b\n   c\
            """ + args.length + """
            $""" + """
            {x}\0""".length());
        switch ("k\n") {
            case """
                k
                """ -> show("matched");
            default -> show("missed");
        }
    }
}
