import java.util.List;

// Checks a cast null wherever an expression may stand, since TypeScript allows little on it.
class NullLiteralOperands {
    static class Cell { int n; void run() {} }
    static String pick(Object o) { return "object"; }
    static String pick(int[] a) { return "array"; }

    public static void main(String[] args) {
        try {
            ((Cell) null).run();
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            ((Cell) null).n++;
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(((int[]) null)[0]);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(((String[]) null).length);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(((String) null).length());
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(((Object) null).hashCode());
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            throw null;
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            synchronized ((Object) null) { System.out.println("locked"); }
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            for (Object o : (List<?>) null) System.out.println(o);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            switch ((String) null) { case "a" -> System.out.println("a"); default -> System.out.println("default"); }
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            Runnable r = ((Cell) null)::run;
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(1 + (Integer) null);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println((args.length == 0 ? (Cell) null : null).n);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            ((Runnable) null).run();
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        var typed = (String) null;
        typed = args.length == 0 ? null : null;
        System.out.println(pick(null) + pick((Object) null) + typed + ((Cell) null == new Cell()) + ((Object) null instanceof String) + (String) null + (Object) null);
    }
}
