// Checks classes and type variables named like the runtime's exports and the globals that generated code needs.
class Main {
    static class JavaObject { int n = 1; }
    static class Symbol { Symbol(int a) { } Symbol(String a) { } }
    static class Int32Array { int[] data = { 2 }; }
    static class BigInt { long twice(int n) { return n * 2L; } }
    static class Enum { enum Real { A } }
    static class Object { public java.lang.String toString() { return "mine"; } }
    static class String { java.lang.String text = "" + (char) (97 + new JavaObject().n); }
    static class Array<Main> { Main item; Array(Main item) { this.item = item; } }
    static <Float64Array, Symbol> double first(double[] values, Float64Array unused, Symbol other) { return values[0]; }
    static <JavaObject> int make(JavaObject unused) { return new Main.JavaObject().n; }
    static class NaN { double value = 0.0 / 0; }
    static class Infinity { double value = 1.0 / 0; }
    public static void main(java.lang.String[] args) {
        new Symbol(new String());
        IO.println(new Int32Array().data[0] + new BigInt().twice(3) + " " + Enum.Real.A + new Object() + new String().text);
        IO.println(new Array<>("item").item + first(new double[] { 1 }, 1, 2) + make("") + new NaN().value + new Infinity().value);
    }
}
