import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

public class Main {
    static final SynchronousQueue<Object> line = new SynchronousQueue<>();
    static final StringBuffer log = new StringBuffer();

    /** Both ends wait inside callbacks, which would bury one of them if those could not suspend. */
    static void send(Object value) {
        try {
            line.put(value);
            log.append(line.take()).append(' ');
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static void show(String title) {
        System.out.println(title + ": " + log.toString().trim());
        log.setLength(0);
    }

    static class Backwards extends ArrayList<String> {
        @Override public void forEach(Consumer<? super String> action) {
            log.append("own ");
            for (int i = size() - 1; i >= 0; i--) action.accept(get(i));
        }
    }

    public static void main(String[] args) throws Exception {
        Thread echo = new Thread(() -> Stream.generate(() -> 0).forEach(ignored -> {
            try {
                line.put("<" + line.take() + ">");
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }));
        echo.setDaemon(true);
        echo.start();

        List<String> words = List.of("pear", "fig", "apple");
        Backwards backwards = new Backwards();
        backwards.addAll(words);
        for (Collection<String> c : List.of(words, new ArrayList<>(words), new LinkedList<>(words), new HashSet<>(words),
                new LinkedHashSet<>(words).reversed(), new TreeSet<>(words), new ArrayDeque<>(words), new PriorityQueue<>(words),
                new Vector<>(words), Collections.synchronizedList(words), Collections.unmodifiableCollection(words),
                new ConcurrentLinkedQueue<>(words), new CopyOnWriteArrayList<>(words), backwards)) {
            c.forEach(Main::send);
            Iterator<String> rest = c.iterator();
            rest.next();
            rest.forEachRemaining(word -> send(word.length()));
            show("collection");
        }
        Map<String, Integer> sizes = new LinkedHashMap<>();
        for (String word : words) sizes.put(word, word.length());
        for (Map<String, Integer> map : List.of(sizes, new HashMap<>(sizes), new TreeMap<>(sizes), new Hashtable<>(sizes),
                new ConcurrentHashMap<>(sizes), Collections.unmodifiableMap(sizes), Collections.synchronizedMap(sizes))) {
            map.forEach((key, value) -> send(key + value));
            map.keySet().forEach(key -> send(key));
            map.values().forEach(value -> send(value));
            map.entrySet().forEach(entry -> send(entry));
            show("map");
        }

        words.stream().peek(w -> log.append("in ")).sorted().peek(w -> log.append("out ")).limit(2).forEach(Main::send);
        show("sorted");
        Stream.of(1, 5).flatMap(n -> Stream.iterate(n, i -> i + 1).peek(i -> log.append(i)).onClose(() -> log.append("closed ")))
            .skip(1).limit(3).forEachOrdered(Main::send);
        show("flatMap");
        words.stream().gather(Gatherers.windowFixed(2)).forEach(Main::send);
        words.stream().peek(log::append).limit(0).forEach(Main::send);
        IntStream.range(0, 9).takeWhile(i -> i < 2).forEach(i -> send(i));
        LongStream.of(3, 3, 4).distinct().forEachOrdered(i -> send(i));
        DoubleStream.of(0.5).forEach(x -> send(x));
        show("streams");
        Optional.of("some").ifPresent(Main::send);
        Optional.empty().ifPresentOrElse(Main::send, () -> send("none"));
        OptionalInt.of(1).ifPresent(i -> send(i));
        OptionalLong.empty().ifPresentOrElse(i -> log.append(i), () -> send("no long"));
        show("optional");

        List<String> list = new ArrayList<>(words);
        try {
            list.forEach(word -> { send(word); list.remove("fig"); list.add("fig"); });
        } catch (ConcurrentModificationException e) {
            show("list changed");
        }
        try {
            list.stream().forEach(word -> { send(word); if (word.equals("fig")) list.add("late"); });
        } catch (ConcurrentModificationException e) {
            show("stream's source changed");
        }
        try {
            sizes.forEach((key, value) -> { send(key); if (key.equals("apple")) sizes.remove("pear"); });
        } catch (ConcurrentModificationException e) {
            show("map changed");
        }
    }
}
