import java.util.*;

/** Uses only what the light exports serve. test/built/sizes.test.ts also runs it as a bundle. */
public class Main {
    record Pair(String name, int rank) {}

    public static void main(String[] args) {
        List<String> words = new ArrayList<>();
        for (String word : "pear fig apple fig plum".split(" ")) words.add(word);
        words.sort(null);
        words.replaceAll(String::toUpperCase);
        words.subList(1, 3).removeIf(word -> word.isEmpty());
        words.addFirst(words.removeLast());
        System.out.println(words + " " + words.getLast() + " " + words.equals(new ArrayList<>(words)));

        Map<String, Integer> counts = new HashMap<>();
        words.forEach(word -> counts.merge(word, 1, Integer::sum));
        counts.computeIfAbsent("KIWI", String::length);
        counts.values().removeIf(count -> count == 2);
        System.out.println(counts + " " + counts.equals(new HashMap<>(counts)) + " " + counts.hashCode());

        Set<String> distinct = new HashSet<>(words);
        distinct.retainAll(counts.keySet());
        System.out.println(String.join("/", distinct) + " " + distinct.equals(counts.keySet()));
        try {
            for (String word : words) words.remove(word);
        } catch (ConcurrentModificationException e) {
            System.out.println(e.getClass().getName() + " in " + words.getClass().getName());
        }

        StringBuilder text = new StringBuilder("ab").append(1.5).append(new StringBuilder("cd")).reverse();
        System.out.println(text.insert(0, String.valueOf('>')).append(new Pair("a", 1)));
        System.out.println(String.format("%-6s|%05d|%,.2f|%b|%c|%x", text.length(), 42, 12345.678, false, 'c', (byte) -1));

        System.out.print('\uD83D');
        System.out.printf("\uDE00 %s %.1f%n", "\uD83D", 0.25f);
        System.out.println(1e10);
        System.out.println(0.1f);
        System.out.println((Object) null);
        int[] numbers = {1, 2, 3};
        System.arraycopy(numbers, 0, numbers, 1, 2);
        System.out.print(numbers[2] + System.lineSeparator());
        System.out.println(System.nanoTime() - System.nanoTime() <= 0);
    }
}
