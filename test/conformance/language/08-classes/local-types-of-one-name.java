// Checks local classes, records, enums and interfaces that share a name across methods and blocks.
class Main {
    static class Item { public String toString() { return "member"; } }
    static Object first() { record Item(int n) { } return new Item(1); }
    static Object second() { enum Item { ONLY } return Item.ONLY; }
    static Object third(boolean flag) {
        if (flag) { interface Item { default String id() { return "face"; } } return new Item() { public String toString() { return id(); } }; }
        Object before = new Item();
        class Item extends Main.Item { public String toString() { return before + " then local"; } }
        return new Item();
    }
    static Object fourth(int n) {
        switch (n) {
            case 0: class Item { public String toString() { return "case " + n; } } return new Item();
            default: return new Item();
        }
    }
    public static void main(String[] args) {
        for (Object o : new Object[] { first(), second(), third(true), third(false), fourth(0), fourth(1) })
            IO.println(o + " " + o.getClass().getName() + " " + o.getClass().getSimpleName());
    }
}
