import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Locale;

public class Main {
    static Object[] unset;

    static String label(String format, Object... values) {
        return String.format(format, values);
    }

    static String shout(String format, String... words) {
        return format.formatted((Object[]) words);
    }

    public static void main(String[] args) {
        System.out.println(label("plain", (Object[]) null));
        System.out.println(label("%s %d %3$b", (Object[]) null));
        System.out.println(label("%s %d", "kept", 2));
        System.out.println(shout("%S %S", (String[]) null));
        System.out.println(shout("%S %S", "a", "b"));
        System.out.println(String.format("%s|%s", (Object[]) null));
        System.out.println(String.format("%s|%s", null));
        System.out.println(String.format(Locale.ROOT, "%5s|%<s|%x", unset));
        System.out.printf("%s %s%n", unset);
        System.out.format(Locale.US, "%c %.1f%n", args.length == 0 ? null : args);
        Object hidden = unset;
        System.out.println(String.format("%s", (Object[]) hidden));
        StringWriter text = new StringWriter();
        new PrintWriter(text).printf("%h %s", unset).flush();
        System.out.println(text);
        try {
            label("%s %s", (Object) null);
        } catch (IllegalArgumentException e) {
            System.out.println(e);
        }
    }
}
