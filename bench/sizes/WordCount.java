import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class WordCount {
    public static void main(String[] args) {
        List<String> words = new ArrayList<>();
        words.add("to");
        words.add("be");
        words.add("or");
        words.add("not");
        words.add("to");
        words.add("be");
        Map<String, Integer> counts = new HashMap<>();
        for (String word : words) {
            counts.put(word, counts.getOrDefault(word, 0) + 1);
        }
        for (Map.Entry<String, Integer> entry : counts.entrySet()) {
            double share = 100.0 * entry.getValue() / words.size();
            System.out.println(String.format("%-4s %2d %5.1f%%", entry.getKey(), entry.getValue(), share));
        }
    }
}
