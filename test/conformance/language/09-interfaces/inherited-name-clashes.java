// Checks classes whose supertypes use one name for different methods, and two names for one method.
class Main {
    interface Printer { String print(int n); }
    interface Writer { String print(String s); }
    interface Rich { String print(); String print(int n); String print(String s); }
    static class Base { public String print(int n) { return "base" + n; } public int size = 1; }
    interface Sized { int size(); }
    static class All extends Base implements Printer, Writer, Rich, Sized {
        public String print() { return "none"; }
        public String print(String s) { return "all" + s; }
        public int size() { return size + 1; }
    }
    static class Sub extends All { public String print(int n) { return "sub" + super.print(n); } }
    static abstract class Half implements Printer, Rich { }
    static class Whole extends Half {
        public String print() { return "w"; }
        public String print(int n) { return "w" + n; }
        public String print(String s) { return "w" + s; }
    }
    public static void main(String[] args) {
        for (All all : new All[] { new All(), new Sub() }) {
            IO.println(((Printer) all).print(1) + ((Rich) all).print(2) + ((Base) all).print(3) + all.print(4));
            IO.println(((Writer) all).print("a") + ((Rich) all).print("b") + all.print() + all.size());
        }
        Half half = new Whole();
        IO.println(half.print(1) + ((Printer) half).print(2) + ((Rich) half).print(3));
    }
}
