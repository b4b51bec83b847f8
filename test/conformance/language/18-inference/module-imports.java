import module java.base;
import module java.desktop;
import java.util.List;

public class Main {
    record Optional(String note) {}

    public static void main(String[] args) {
        List<String> words = new ArrayList<>(List.of("b", "a"));
        Function<List<String>, TreeSet<String>> sort = TreeSet::new;
        Map.Entry<String, Integer> entry = Map.entry(sort.apply(words).first(), 1);
        System.out.println(entry + " " + new Optional("own") + " " + java.util.Optional.of(2));
    }
}
