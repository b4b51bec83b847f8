// Checks protected methods that subclasses make public or that come to implement an interface, and clone and finalize.
class Main {
    interface Sized { int size(); }
    static class Base implements Cloneable {
        protected int count = 1;
        protected int size() { return count; }
        protected String hook() { return "base"; }
        String run() { return hook(); }
        @Override protected Base clone() throws CloneNotSupportedException { return (Base) super.clone(); }
        protected void finalize() { IO.println("finalize"); }
    }
    static class Open extends Base implements Sized {
        public int size() { return super.size() + 1; }
        protected String hook() { return "open" + super.hook(); }
        public Open clone() throws CloneNotSupportedException { Open copy = (Open) super.clone(); copy.count++; return copy; }
        public void finalize() { super.finalize(); }
    }
    static class Sibling extends Base { String peek(Open other) { return other.hook() + other.count; } }
    static class Plain { protected void finalize() throws Throwable { super.finalize(); IO.println("plain"); } }
    public static void main(String[] args) throws Throwable {
        Open open = new Open();
        IO.println(((Sized) open.clone()).size() + open.run() + new Sibling().peek(open));
        open.finalize();
        new Plain().finalize();
    }
}
