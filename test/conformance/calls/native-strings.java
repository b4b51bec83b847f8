import java.text.*;
import java.util.*;
import java.util.regex.*;

public class Main {
    static void attempt(Runnable action) {
        try { action.run(); } catch (RuntimeException e) { System.out.println(e.getClass().getSimpleName()); }
    }
    static String noisy() { System.out.println("evaluated"); return "a"; }
    static boolean unchecked(String s) { return s.equals("x"); }
    static boolean guarded(String s) { return s != null && (s.equals("x") || !s.equals("y")); }
    static boolean guardedElsewhere(String s, boolean skip) {
        if (skip && s.length() > 0) return false;
        return s.equals("x");
    }
    static boolean afterCatch(String s) {
        try { s.length(); } catch (NullPointerException e) { System.out.println("caught"); }
        return s.equals("x");
    }
    static void search(String s, String part) {
        attempt(() -> System.out.println(s.contains(part)));
        attempt(() -> System.out.println(s.startsWith(part) + " " + s.endsWith(part)));
        attempt(() -> System.out.println(s.indexOf(part)));
        attempt(() -> System.out.println(s.startsWith("nu") + " " + s.indexOf('l') + " " + s.lastIndexOf("l")));
        attempt(() -> System.out.println(s.indexOf("", 99) + " " + s.indexOf('u', -5) + " " + s.isEmpty()));
        attempt(() -> System.out.println(s.contains(noisy().trim())));
        System.out.println("null".equals(s) + " " + Objects.equals(s, part));
    }
    static int sum(String s) {
        int total = 0;
        for (int i = 0; i < s.length(); i++) total += s.charAt(i);
        return total;
    }
    static void shrink(String s) {
        int n = s.length();
        s = s.substring(1);
        for (int i = 0; i < n; i++) System.out.print(s.charAt(i));
    }
    static final Random SHARED = new Random(2);
    static class Loaded extends Random {
        @Override public int nextInt() { return 6; }
    }

    public static void main(String[] args) {
        attempt(() -> unchecked(null));
        attempt(() -> guardedElsewhere(null, false));
        attempt(() -> afterCatch(null));
        System.out.println(guarded(null) + " " + guarded("x") + " " + guarded("y"));
        search("null", null);
        search(null, "null");
        search("", "");
        System.out.println(sum("abc"));
        attempt(() -> shrink("abc"));
        System.out.println("a.b".replace(".", "$&") + "a.b".replace('.', '-') + "ab".replace("", "|") + "-".repeat(3));
        System.out.println(new StringBuilder().append('a').append('\n').append((char) 98).append(99));
        System.out.println(String.valueOf('a') + String.valueOf(1L) + String.valueOf(true) + String.valueOf(1.0));
        System.out.println(Math.abs(-0.0) + " " + Math.min(0.0, -0.0) + " " + Math.max(Double.NaN, 1) + " " + Math.ceil(-0.5));

        String missing = null;
        System.out.println(String.join(",", missing) + String.join(",", List.of("a", "b")) + String.join(",", "c", "d"));
        System.out.println(String.join(",", new String[] { missing }) + String.join(",", new StringBuilder("e")));
        attempt(() -> String.join(",", (List<String>) null));
        attempt(() -> String.join(",", (String[]) null));
        System.out.println(String.format(Locale.ROOT, "%s %.1f", "a", 1.5) + String.format((Locale) null, "%s", "b"));
        attempt(() -> String.format(missing, "%s"));
        Matcher matcher = Pattern.compile("(?<key>\\w)=(\\d)?").matcher("k=");
        attempt(() -> matcher.group());
        System.out.println(matcher.find() + matcher.group() + matcher.group(1) + matcher.group(2) + matcher.group("key"));
        attempt(() -> matcher.group(missing));
        NumberFormat format = new DecimalFormat("#,##0.0");
        Object boxed = 2.25;
        System.out.println(format.format(1234.56) + " " + format.format(Long.MAX_VALUE) + " " + format.format(boxed));
        System.out.println(new StringBuilder("b").insert(0, 'a').toString() + SHARED.nextInt(10));
        attempt(() -> new StringBuilder().insert(1, 'a'));
        Random plain = new Random(1), loaded = new Loaded();
        loaded.setSeed(1);
        System.out.println(plain.nextInt(100) + " " + loaded.nextInt(100) + " " + loaded.nextInt());

        System.out.println("A first line that is long enough to be broken, with " + sum("a") + " in it"
            + 1 + 2
            + missing
            + ", and a last one.");
        System.out.print("""
            A text block keeps its lines,

              blank and `indented` ones ${too}.
            """ + 3 + "\n");
    }
}
