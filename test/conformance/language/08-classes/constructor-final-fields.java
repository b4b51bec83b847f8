// Checks final fields and reassigned parameters across chains of constructors with code after this(...).
class Main {
    static class Range {
        final int low, high;
        final String name;
        int uses;
        Range(int high) { this(0, high++); uses = high; }
        Range(int low, int high) { this(low, high, "r" + low); low = -1; uses += low; }
        Range(int low, int high, String name) { this.low = low; this.high = high; this.name = name; }
        Range(String args) { low = high = args.length(); name = args; }
        Range(Range after) { this(after.high); int finish = after.low; uses += finish; }
        Range(long tag) { this((int) tag + 100); }
        @Override public String toString() { return name + "[" + low + "," + high + "]" + uses; }
    }
    public static void main(String[] args) {
        IO.println(new Range(4));
        IO.println(new Range(2, 3));
        IO.println(new Range("abc"));
        IO.println(new Range(new Range(5, 6)));
        IO.println(new Range(1L));
    }
}
