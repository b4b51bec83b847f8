// Checks octal and other escapes, and characters that end a JavaScript literal.
class EscapeSequences {
    static void codes(String s) { StringBuilder out = new StringBuilder(); for (char c : s.toCharArray()) out.append((int) c).append(' '); System.out.println(out); }

    public static void main(String[] args) {
        codes("\0\00\0001\18\377\400\79\s\b\f");
        codes("\08" + args.length + "\0" + "1");
        codes("\u2028\u2029\u0085\ufeff\ud800 \udc00\u007f");
        codes("\\u0041\134u0041\\\u0041");
        codes("'\"`${x}</script>*/" + args.length + "\r\n\\`\ud800");
        char[] all = {'\'', '"', '\\', '\0', '\177', '\s', '`', '\u2028', '\udfff', '/', '*', '\n'};
        codes(new String(all));
        for (char c : all) {
            switch (c) { case '\'', '\\', '\u2028', '\n' -> System.out.print("y"); default -> System.out.print("n"); }
        }
        System.out.println();
    }
}
