// Checks classes, type variables and variables named like TypeScript's contextual keywords and special values.
class Main {
    static class type { int of = 1; }
    static class keyof { }
    static class readonly { }
    static class infer { }
    static class unique { }
    static class as { }
    static class asserts { }
    static class async { static int get() { return 2; } int set = 3; }
    interface namespace<is, out> { is declare(out module); }
    static <keyof, infer> keyof first(keyof a, infer b) { return a; }
    static as pick(keyof k, readonly r, infer i, unique u, asserts a) { return new as(); }
    public static void main(String[] args) {
        int NaN = 1, Infinity = 2, undefined = 3, async = 4, of = 5, type = 6, require = 7, exports = 8, using = 9;
        IO.println(NaN + Infinity + undefined + async + of + type + require + exports + using);
        IO.println(0.0 / 0 + " " + (NaN / 0.0 == 1.0 / 0) + " " + Double.isNaN(0.0 / 0));
        for (int let : new int[] { 1 }) for (var await : new int[] { 2 }) IO.println(let + await);
        namespace<String, Integer> n = module -> "m" + module;
        IO.println(n.declare(new type().of) + Main.async.get() + new async().set + first("f", 0));
        IO.println(pick(new keyof(), new readonly(), new infer(), new unique(), new asserts()).getClass().getName());
    }
}
