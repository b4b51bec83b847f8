// Checks that each operand is read before later ones change it, where a helper or a temporary is involved.
class MutableOperands {
    static class Counter { int n; @Override public String toString() { return "c" + n; } }
    static String three(Object a, Object b, Object c) { return a + " " + b + " " + c; }

    public static void main(String[] args) {
        int i = 1; long l = 1; char c = 'a'; float f = 1; Integer boxed = 1; String s = "s"; boolean b = true; byte small = 127;
        System.out.println(three(i, i = 2, i++) + three(l++, l <<= l, l--) + three(c++, c += c++ - 'a', c) + three(f++, f *= f++, f) + three(small++, small--, small));
        System.out.println(i * (i = 5) + i / i-- + i % ++i + (i << i++) + (i >>> (i = 1)));
        System.out.println(l / l++ + l % (l = 3) + (l >>> l--) + l * l++ * l);
        System.out.println(boxed + boxed++ + boxed + " " + (boxed == (boxed = 7)) + (b ^ (b = !b)) + (b | (b = true)) + (b & (b = false)));
        System.out.println(s.concat(s = "t") + s.equals(s = "u") + s.charAt((s = "vw").length() - 2) + s.compareTo(s += "x") + s.startsWith(s = "v") + s.indexOf(s = "z"));
        Object o = "first";
        System.out.println(o.equals(o = "second") + " " + (o instanceof String t && (o = 1) != null ? t : "none"));
        Counter counter = new Counter();
        System.out.println("" + counter + counter.n++ + counter + (counter.n = 5));
        int[] cells = {1};
        System.out.println("" + cells[0] + cells[0]++ + cells.length + (cells = new int[2]).length);
    }
}
