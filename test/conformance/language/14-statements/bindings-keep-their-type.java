// Checks that a pattern variable has its declared type, not the operand's (JLS 14.30.1).

class BindingsKeepTheirType {
    record Box(String text, int count, Integer boxed, char letter) { }
    static String kind(Object o) { return "object"; }
    static String kind(String s) { return "string"; }
    static String kind(CharSequence s) { return "sequence"; }
    public static void main(String[] args) {
        String s = "s"; Box box = new Box("t", 1, 1000, 'c');
        if (s instanceof CharSequence c) { System.out.println(kind(c) + (c instanceof StringBuilder b ? b.reverse() : c.length())); }
        if (box instanceof Box(Object text, var count, Number n, var letter)) { System.out.println(kind(text) + letter + (letter + count) + n.doubleValue() + (text == n)); System.out.println(text instanceof Integer i ? i + 1 : 0); }
        if (box instanceof Box(CharSequence text, _, Comparable<Integer> c, _)) { text = new StringBuilder("b"); System.out.println(text + " " + c.compareTo(5)); }
        switch (s) { case Object o -> { var copy = o; copy = 1; System.out.println(copy); } }
        switch (box.boxed()) { case Object o when o instanceof String t -> System.out.println(t.trim()); case Number n -> System.out.println(n.longValue()); }
    }
}
