// Checks the table of JLS 15.25 for boxed, null and generic operands.
class ConditionalBoxes {
    static <T> T id(T value) { return value; }
    static void show(Object o) { System.out.println(o == null ? "null" : o.getClass().getSimpleName() + " " + o); }

    public static void main(String[] args) {
        boolean yes = args.length == 0;
        Byte b = 1; Short s = 2; Character c = 'c'; Integer i = 1000, none = null; Long l = 4L; Float f = 5f;
        show(yes ? b : s); show(yes ? b : c); show(yes ? c : 0); show(yes ? c : -1); show(yes ? 98 : c);
        show(yes ? b : 200); show(yes ? i : l); show(yes ? l : f); show(yes ? i : "s"); show(yes ? null : 0);
        show(yes ? id(1) : id(2.0)); show(yes ? (Object) 1 : 2.0); show(yes ? true : 0); show(yes ? none : i);
        try {
            show(yes ? none : 0);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            show(!yes ? 1 : yes ? null : 2);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        Boolean unknown = null;
        try {
            show(yes ? unknown : false);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            show(unknown ? 1 : 2);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        System.out.println(((Object) (yes ? i : 0) == i) + " " + ((yes ? i : none) == i));
        long widened = yes ? id(1) : id('a');
        System.out.println(widened);
        try {
            int n = yes ? null : 0;
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
