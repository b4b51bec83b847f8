// Checks that a selector is read once, though guards change its source (JLS 14.11.3).

class SelectorReadOnce {
    static Object shared = "first"; static Integer count = 1;
    static boolean change() { shared = 2; count = 5; return false; }
    enum Mode { ON, OFF }
    Mode mode = Mode.ON;
    void flip() { mode = Mode.OFF; }
    void run() { switch (mode) { case ON -> { flip(); switch (mode) { case ON -> System.out.println("on"); case OFF -> System.out.println("off"); } } case OFF -> System.out.println("no"); } }
    public static void main(String[] args) {
        switch (shared) { case String s when change() -> System.out.println("no"); case Integer i -> System.out.println("int"); case Object o -> System.out.println(o); }
        count = 1;
        switch (count) { case 5 -> System.out.println("five"); case Integer i when change() -> System.out.println("no"); case Integer i -> System.out.println(i); }
        Object[] cells = {"cell"}; int at = 0;
        switch (cells[at++]) { case String s when (cells[0] = 1) == null -> System.out.println("no"); case String s -> System.out.println(s + at); default -> System.out.println("other"); }
        new SelectorReadOnce().run();
    }
}
