// Checks names that are contextual keywords in Java, reserved in JavaScript, or not ASCII.
class UnusualIdentifiers {
    static int function(int arguments, int eval) { return arguments - eval; }
    static class Fields { int constructor = 1, __proto__ = 2, prototype = 3; static int name = 4, length = 5; }

    public static void main(String[] args) {
        int var = 1, record = 2, sealed = 3, permits = 4, when = 5, module = 6, to = 7, yield = 8;
        System.out.println(var + record + sealed + permits + when + module + to + yield);
        int undefined = 1, NaN = 2, Infinity = 3, let = 4, typeof = 5, await = 6, in = 7, delete = 8, BigInt = 9, $ = 10, __ = 11;
        long wide = undefined + NaN + Infinity + let + typeof + await + in + delete + BigInt + $ + __;
        System.out.println(wide * wide + " " + Double.NaN + " " + 1 / 0.0 + " " + function(3, 1));
        int größe = 1, 变量 = 2, €uro = 3, £ = 4, 𝒳 = 5, a\u200bb = 6;
        System.out.println(größe + 变量 + €uro + £ + 𝒳 + ab);
        Fields fields = new Fields();
        System.out.println(fields.constructor + fields.__proto__ + fields.prototype + Fields.name + Fields.length);
    }
}
