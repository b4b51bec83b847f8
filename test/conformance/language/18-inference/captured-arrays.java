import java.util.*;
import java.util.function.*;

public class Main {
    static String kind(Object o) { return "Object"; }
    static String kind(int[] a) { return "int[]"; }
    static <T> T same(T value) { return value; }

    public static void main(String[] args) {
        List<? extends int[]> rows = List.of(new int[] {1, 2, 3}, new int[] {4, 5});
        int[] first = rows.get(0);
        first[2] += 10;
        System.out.println(((int[]) rows.get(0))[2] + " " + rows.get(1).length);
        for (int cell : rows.get(0)) System.out.println(cell);
        for (var row : rows) for (long cell : row) System.out.println((cell << 40) + row[0]);
        System.out.println(kind(rows.get(1).clone()) + " " + kind(rows.get(1)) + " " + same(rows.get(1)).length);

        Supplier<? extends String[]> words = () -> new String[] {"a", "bc"};
        for (String word : words.get()) System.out.println(word.length());
        rows.forEach(row -> System.out.println(row.length));
    }
}
