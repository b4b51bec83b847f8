import java.util.*;

/** A compute that adds nothing can grow a full table, which no iterator is told. */
public class Main {
    public static void main(String[] args) {
        for (int taken = 0; taken < 13; taken++) {
            Map<Integer, Integer> map = new HashMap<>();
            for (int i = 0; i < 13; i++) map.computeIfAbsent(i * 7, key -> key);
            Iterator<Integer> keys = map.keySet().iterator();
            List<Integer> seen = new ArrayList<>();
            for (int i = 0; i < taken; i++) seen.add(keys.next());
            map.compute(-1, (key, old) -> null);
            keys.forEachRemaining(seen::add);
            System.out.println(seen);
        }
    }
}
