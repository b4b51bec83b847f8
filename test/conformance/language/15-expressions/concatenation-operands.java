// Checks where + adds and where it joins, with null and chars on either side.
class ConcatenationOperands {
    static <T> String show(T value) { return value + "" + value; }
    static <T extends String> String join(T a, T b) { return a + "" + b; }

    public static void main(String[] args) {
        String a = null, b = null;
        System.out.println(a + b);
        System.out.println(a + 1 + 2);
        System.out.println(1 + 2 + a);
        System.out.println(null + a + null);
        char c = 'a'; Character boxed = 'b'; Integer none = null; long big = 1L << 40;
        System.out.println(c + boxed + "" + c + boxed + (c + 1) + (char) (c + 1) + +c + none + big + -0.0 + 1e7f);
        System.out.println(show('c') + show(1f) + show(null) + show(2L) + join(null, null) + join("x", "y"));
        System.out.println("`${" + c + "}` \\" + "$" + "{" + big + "}\r".length() + '$' + '{' + '`');
        String[] cells = new String[1];
        cells[0] += cells[0];
        cells[0] += c;
        cells[0] += 1.0f / 3;
        System.out.println(cells[0]);
        CharSequence sequence = new StringBuilder("s");
        sequence += "t";
        Comparable<String> comparable = "u";
        comparable += "v";
        System.out.println(sequence + "" + comparable + (c > 0) + (c > 0 ? 1 : 'x' + 1.0));
    }
}
