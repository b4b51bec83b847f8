import java.util.HashMap;
import java.util.Map;

// Checks += on strings whose right side is a conditional, a number or another assignment.
class ConcatenatedTargets {
    String own; static String shared = "s";
    static String none() { return null; }

    public static void main(String[] args) {
        String s = "";
        int n = args.length; char c = 'c'; long l = 1; Object nothing = null; char[] noChars = null;
        s += n; s += c; s += l; s += n == 0; s += n == 0 ? 'a' : 0; s += 1e10; s += nothing; s += noChars; s += null; s += (char) (c + 1); s += -0f;
        System.out.println(s);
        s = "a";
        s += s += s += "b";
        System.out.println(s);
        s = s + (s = "z") + s;
        System.out.println(s);
        s = none();
        s += 1;
        String[] cells = {null};
        String fromCell = cells[0];
        fromCell += n;
        Map<String, String> map = new HashMap<>();
        String fromMap = map.get("k");
        fromMap += cells[0];
        ConcatenatedTargets made = new ConcatenatedTargets();
        made.own += made.own;
        shared = cells[0];
        shared += 2;
        System.out.println(s + fromCell + fromMap + made.own + shared);
        String single = "" + cells[0], number = n + "", empty = "" + "";
        System.out.println(single.length() + number + empty.length());
    }
}
