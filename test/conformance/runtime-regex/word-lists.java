import java.util.*;
import java.util.regex.*;

/** Patterns with hundreds of options. */
public class Main {
    public static void main(String[] args) {
        StringJoiner words = new StringJoiner("|");
        for (int i = 300; i > 0; i--) words.add("été" + i).add("время " + i);
        for (String flags : List.of("", "(?i)", "(?iu)")) {
            Pattern pattern = Pattern.compile(flags + "(" + words + "|[+-](\\d+)|😀a|k|)(x?)$");
            for (String text : List.of("été30", "ÉTÉ12x", "éTé3", "ВРЕМЯ 299", "время", "-45x", "😀A", "\u212a", "", "été0")) {
                Matcher matcher = pattern.matcher(text);
                boolean found = matcher.lookingAt();
                System.out.print((found ? matcher.group(1) + "," + matcher.group(2) : "-") + (matcher.hitEnd() ? "$ " : " "));
            }
            System.out.println(pattern.matcher("z".repeat(400_000) + "été7").replaceFirst("<$1>").substring(399_999));
        }
    }
}
