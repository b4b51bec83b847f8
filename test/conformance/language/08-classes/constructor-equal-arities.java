// Checks constructors of one arity with null, Object, array and varargs parameters, in a class and its subclass.
class Main {
    static class Value {
        final String kind;
        Value(Object o) { kind = "object"; }
        Value(String s) { kind = "string"; }
        Value(char c) { kind = "char"; }
        Value(int... numbers) { kind = "ints" + numbers.length; }
        Value(Object a, Object b) { kind = "pair"; }
        Value(String a, Object... rest) { kind = "rest" + rest.length; }
    }
    static class Sub extends Value {
        Sub(int n) { super(n, n, n); }
        Sub(String s) { super((Object) s); }
        Sub(char c) { this("" + c); }
        Sub() { super(); }
    }
    static class Only extends Value { }
    public static void main(String[] args) {
        Value[] all = { new Value((Object) "s"), new Value((String) null), new Value('c'), new Value(1), new Value(),
            new Value("a", "b"), new Value("a", 1, 2), new Sub(1), new Sub("s"), new Sub('c'), new Sub(), new Only(),
            new Value('x') { }, new Value("a", 1, 2, 3) { } };
        for (Value value : all) IO.println(value.kind);
    }
}
