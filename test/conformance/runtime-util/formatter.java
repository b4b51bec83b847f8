import java.util.*;
import java.util.function.*;

/** Conversions, flags and failures of Formatter. */
public class Main {
    public static void main(String[] args) {
        show(() -> String.format("%5s|%-5S|%.2s|%b|%B|%h|%c|%C|%5%|%n", "a", "b", "cde", null, "x", "hi", 0x1F600, 'q').length());
        show(() -> String.format("%5s|%-5S|%.2s|%b|%B|%h|%c|%C", "a", "b", "cde", null, "x", "hi", 65, 'q'));
        show(() -> String.format("%2$s %s %<s %s %1$s", "a", "b"));
        show(() -> String.format("%,d|%+d|% d|%(d|%08d|%-6d|%(,012d", 1234567, 1, 1, -1, -42, 7, Long.MIN_VALUE / 1000000000000L));
        show(() -> String.format("%x|%X|%#o|%#010x|%x|%d", -1, (byte) -1, 8, 255, -1L, null));
        for (double d : new double[] {0, -0.0, 1.005, 0.5, 999999.5, 0.00001234, 1e23, Double.MIN_VALUE, Double.NaN, -1 / 0.0}) {
            System.out.println(String.format("%.2f|%<.0f|%<,12.1f|%<e|%<+.0E|%<g|%<(.3g|%<a|%<.2A|%<010.3f", d));
        }
        show(() -> String.format("%.10f", 0.1f));
        String[] bad = {"%", "%q", "%-d", "%.2d", "%#d", "%+ d", "%--5d", "%,x", "%+x", "%f", "%d %d", "%<d", "%0$d", "%5n", "%#s", "%c"};
        for (String format : bad) show(() -> String.format(format, -1));
        Formattable custom = (formatter, flags, width, precision) -> formatter.format("%d %d %d", flags, width, precision);
        show(() -> String.format("%-#8.3S", custom));
        StringBuilder text = new StringBuilder();
        Formatter formatter = new Formatter(text);
        show(() -> formatter.format("kept %s %d", "this", "not this"));
        formatter.close();
        show(() -> text);
        show(() -> formatter.toString());
    }

    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(e.getClass().getName());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }
}
