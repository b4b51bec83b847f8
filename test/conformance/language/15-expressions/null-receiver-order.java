import java.util.List;

// Checks that arguments and right sides run before a null receiver fails.
class NullReceiverOrder {
    static class Box { int n; String s; void take(int a) {} class In { In(int a) {} } }
    static int say(int n) { System.out.print(n + " "); return n; }
    static Box none() { return null; }

    public static void main(String[] args) {
        Box box = none();
        try {
            box.take(say(1));
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            box.n = say(2);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            box.n += say(3);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            box.new In(say(4));
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        String text = null;
        try {
            text.charAt(say(5));
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            text.substring(say(6));
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            text.equals("" + say(7));
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        Object any = null;
        try {
            any.equals(say(8));
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        List<Integer> list = null;
        try {
            list.add(say(9));
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        int count = 0;
        try {
            none().take(count++);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        System.out.println(count);
        try {
            none().take(1 / (count - 1));
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
