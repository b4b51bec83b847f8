import java.util.Arrays;
import java.util.HashMap;

// Checks that every context that unboxes fails on null.
class UnboxingNull {
    static int returned(Integer n) { return n; }

    public static void main(String[] args) {
        Integer n = null; Boolean flag = null; Character c = null; Long l = null; Double d = null; int[] cells = {0};
        try {
            if (flag) System.out.println("then");
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            while (!flag) System.out.println("loop");
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            for (; flag; ) System.out.println("loop");
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(true && flag);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(cells[n]);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(1 << l);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(-d);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println((long) c);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(returned(null));
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            switch (c) { default -> System.out.println("default"); }
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            for (int each : Arrays.asList(1, null)) System.out.println(each);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println((int) (Object) null);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println((boolean) (Boolean) null);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            cells[0] += new HashMap<String, Integer>().get("absent");
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(n + cells[0]++);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        System.out.println(cells[0] + " " + n + flag + c + (false && flag));
    }
}
