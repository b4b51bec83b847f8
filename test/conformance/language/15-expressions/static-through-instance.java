// Checks that the qualifier of a static member is evaluated, and may be null.
class StaticThroughInstance {
    static int count;
    static final int LIMIT = 7;
    static final String NAME = "name";
    static StaticThroughInstance none() { System.out.print("none "); return null; }
    static int twice(int n) { return n * 2; }
    static class Fixed { final int size = 3; }

    public static void main(String[] args) {
        none().count = 4;
        none().count += none().twice(none().LIMIT);
        System.out.println(none().count++ + none().NAME);
        StaticThroughInstance[] all = {};
        try {
            System.out.println(all[0].LIMIT);
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        Fixed fixed = null;
        try {
            System.out.println(fixed.size);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        Integer nothing = null;
        System.out.println(nothing.MAX_VALUE + " " + nothing.parseInt("12") + " " + ((String) null).valueOf(1));
        for (none().count = 0; none().count < 1; none().count++) System.out.println("body");
    }
}
