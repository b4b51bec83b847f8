// Checks members named like those of JavaScript's objects and functions, with unrelated types.
class Main {
    interface Odd {
        int valueOf(int n);
        default String hasOwnProperty() { return "own"; }
        static int call(int n) { return n + 1; }
        int length = 3;
        String name = "odd".toUpperCase();
    }
    static class Thing implements Odd {
        int constructor = 1, __proto__ = 2, toLocaleString = 3, isPrototypeOf = 4, then = 5, toString = 6;
        static int prototype = 7, apply = 8, bind = 9, caller = 10;
        private static String call() { return "call"; }
        static String toString(int n) { return "static " + n; }
        static String name() { return "name"; }
        private int propertyIsEnumerable() { return 11; }
        public int valueOf(int n) { return n * 2; }
        @Override public String toString() { return "thing"; }
    }
    static class Money { double valueOf() { return 1; } public String toString() { return "money"; } }
    public static void main(String[] args) {
        Thing t = new Thing();
        IO.println(t.constructor + t.__proto__ + t.toLocaleString + t.isPrototypeOf + t.then + t.toString);
        IO.println(Thing.prototype + Thing.apply + Thing.bind + Thing.caller + Thing.call() + Thing.toString(1) + Thing.name());
        IO.println(t.valueOf(2) + t.hasOwnProperty() + t.propertyIsEnumerable() + t + Odd.call(1) + Odd.length + Odd.name);
        Odd odd = n -> -n;
        IO.println(odd.valueOf(4) + odd.hasOwnProperty() + new Money());
    }
}
