import java.io.*;
import java.text.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class Main {
    static class Ring<E> extends AbstractQueue<E> {
        final Deque<E> items = new ArrayDeque<>();
        public boolean offer(E e) { if (items.size() == 4) items.poll(); return items.add(e); }
        public E poll() { return items.poll(); }
        public E peek() { return items.peek(); }
        public Iterator<E> iterator() { return items.iterator(); }
        public int size() { return items.size(); }
    }

    public static void main(String[] args) throws IOException {
        String text = "Écoute: listen, silent & enlist!  Straße, STRASSE; naïve café — 3,5 or 1e3 or 0x1F? ǅ ﬁn 😀 tinsel";
        Scanner scanner = new Scanner(text).useDelimiter("[\\s\\p{Punct}&&[^,]]+|,\\s").useLocale(Locale.GERMANY);
        List<String> words = new ArrayList<>();
        while (scanner.hasNext()) {
            if (scanner.hasNextDouble()) System.out.println(scanner.nextDouble());
            else words.add(Normalizer.normalize(scanner.next(), Normalizer.Form.NFKD).replaceAll("\\p{M}", "").toUpperCase(Locale.ROOT));
        }
        Map<String, Set<String>> anagrams = new Hashtable<>();
        for (String word : words) {
            String key = word.codePoints().sorted().collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append).toString();
            anagrams.computeIfAbsent(key, k -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER.reversed())).add(word);
        }
        System.out.println(anagrams);
        Collections.shuffle(words, new Random(3));
        Collections.rotate(words.subList(2, 9), -2);
        Ring<String> ring = new Ring<>();
        ring.addAll(words);
        System.out.println(ring + " " + ring.stream().mapToInt(String::length).summaryStatistics() + " " + Collections.frequency(words, "STRASSE"));
        PriorityQueue<int[]> heap = new PriorityQueue<>(Comparator.<int[]>comparingInt(a -> -a[1]).thenComparingInt(a -> a[0]));
        text.chars().filter(Character::isLetter).boxed().collect(Collectors.groupingBy(Function.identity(), Collectors.counting())).forEach((c, n) -> heap.add(new int[] {c, n.intValue()}));
        System.out.println(Stream.generate(heap::poll).limit(5).map(a -> Character.toString(a[0]) + a[1]).collect(Collectors.joining("|", "<", ">")) + Arrays.deepToString(heap.toArray()).substring(0, 40));
        StreamTokenizer tokens = new StreamTokenizer(new StringReader(text));
        StringJoiner kinds = new StringJoiner(" ");
        while (tokens.nextToken() != StreamTokenizer.TT_EOF) kinds.add(tokens.ttype == StreamTokenizer.TT_NUMBER ? "" + tokens.nval : tokens.ttype == StreamTokenizer.TT_WORD ? tokens.sval : "" + (char) tokens.ttype);
        System.out.println(kinds);
        BitSet sieve = new BitSet();
        IntStream.rangeClosed(2, 9).forEach(p -> IntStream.iterate(p * p, n -> n < 90, n -> n + p).forEach(sieve::set));
        sieve.flip(2, 90);
        System.out.println(sieve.get(40, 90) + Arrays.toString(sieve.toLongArray()) + text.lines().flatMap(l -> Arrays.stream(l.split("(?<=[!?;])\\s*"))).toList());
    }
}
