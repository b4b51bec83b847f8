// Checks names that equal the ones javats makes up: long overload names, renamed fields, captures and helpers.
class Main {
    static class Box {
        int size = 1, _size = 2, $size = 3, _size2 = 4;
        int size() { return 5; }
        int _size() { return 6; }
        String put() { return "none"; }
        String put(int n) { return "int"; }
        String put_int(int n) { return "literal"; }
        String put_int() { return "literal none"; }
        static int $initialize = 7, $int = 8;
        Box(String s) { }
        Box(int n) { }
    }
    int outer = 9;
    class Inner { int outer = 10, outer2 = 11; int sum() { return outer + outer2 + Main.this.outer; } }
    static int defineClass(int at, int nonNull, int[] intAt) { return intAt[at] / nonNull; }
    public static void main(String[] args) {
        Box box = new Box(1);
        IO.println("" + box.size + box._size + box.$size + box._size2 + box.size() + box._size() + Box.$initialize + Box.$int);
        IO.println(box.put() + box.put(1) + box.put_int(1) + box.put_int());
        int in = 1, in_ = 2, in2 = 3, Main = 4, Math = 5, System = 6;
        IO.println(in + in_ + in2 + Main * Math + System + new Main().new Inner().sum() + defineClass(0, 2, new int[] { 8 }));
    }
}
