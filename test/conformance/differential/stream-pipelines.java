import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Random pipelines. Every callback leaves a mark, so a line shows what ran, and in which order. */
public class StreamPipelines {
    static Random random;
    static StringBuilder plan, trace;
    static Collection<Integer> source;
    static int stages;

    static int pick(int bound) { return random.nextInt(bound); }

    static <T> T mark(String stage, T value) {
        if (trace.length() > 3000) throw new ArithmeticException("endless");
        trace.append(stage).append(value).append(' ');
        return value;
    }

    static Stream<Integer> start(int depth) {
        List<Integer> values = new ArrayList<>();
        for (int i = pick(7); i > 0; i--) values.add(pick(9));
        int kind = pick(depth > 1 ? 14 : 16);
        plan.append("source").append(kind).append(values);
        return switch (kind) {
            case 0, 1 -> (source = values).stream();
            case 2 -> new LinkedList<>(values).stream();
            case 3 -> new HashSet<>(values).stream();
            case 4 -> new TreeSet<>(values).stream();
            case 5 -> new TreeSet<>(values).descendingSet().stream();
            case 6 -> Stream.of(values.toArray(new Integer[0]));
            case 7 -> IntStream.range(0, values.size()).boxed();
            case 8 -> Stream.iterate(1, x -> mark("i", x + 1)).limit(values.size());
            case 9 -> Stream.iterate(1, x -> mark("h", x) < values.size(), x -> mark("i", x + 1));
            case 10 -> Stream.generate(() -> mark("g", 3)).limit(values.size());
            case 11 -> new ArrayDeque<>(values).stream();
            case 12 -> List.copyOf(values).stream();
            case 13 -> new LinkedHashSet<>(values).stream();
            default -> Stream.concat(pipeline(depth + 1), pipeline(depth + 1));
        };
    }

    static Stream<Integer> pipeline(int depth) {
        Stream<Integer> stream = start(depth);
        for (int i = pick(depth == 0 ? 6 : 3); i > 0; i--) stream = extend(stream);
        return stream;
    }

    static Stream<Integer> extend(Stream<Integer> s) {
        int kind = pick(28), n = pick(5);
        String id = (char) ('A' + stages++ % 26) + "";
        plan.append(" op").append(kind).append('/').append(n);
        return switch (kind) {
            case 0 -> s.filter(x -> mark(id, x) % (n + 1) == 0);
            case 1 -> s.map(x -> (mark(id, x) * 7 + n) % 10);
            case 2, 3, 4 -> s.peek(x -> mark(id, x));
            case 5 -> s.limit(n);
            case 6 -> s.skip(n);
            case 7 -> s.sorted();
            case 8 -> s.sorted(n < 2 ? Comparator.<Integer>naturalOrder() : Comparator.<Integer>reverseOrder());
            case 9 -> s.distinct();
            case 10 -> s.takeWhile(x -> mark(id, x) < n + 3);
            case 11 -> s.dropWhile(x -> mark(id, x) < n);
            case 12 -> s.flatMap(x -> x == n ? null : Stream.of(x, x + 1, n).peek(y -> mark(id, y)).onClose(() -> mark(id, "closed")));
            case 13 -> s.flatMap(x -> Stream.of(x, n).flatMap(y -> Stream.of(y, 0).peek(z -> mark(id, z))));
            case 14 -> s.<Integer>mapMulti((x, sink) -> { for (int i = 0; i < n; i++) sink.accept(mark(id, x + i)); });
            case 15 -> s.onClose(() -> mark(id, "closed"));
            case 16 -> s.unordered();
            case 17, 18 -> ints(s.mapToInt(x -> x), id, n).boxed();
            case 19 -> s.mapToLong(x -> x).sorted().peek(x -> mark(id, x)).distinct().skip(n / 3).mapToObj(x -> (int) x);
            case 20 -> s.flatMapToDouble(x -> DoubleStream.of(x, n).peek(y -> mark(id, y))).limit(n * 2).mapToObj(x -> (int) x);
            case 21 -> s.gather(Gatherers.windowFixed(n + 1)).map(w -> mark(id, w).size());
            case 22 -> s.gather(Gatherers.windowSliding(n + 1)).map(w -> mark(id, w).get(0));
            case 23 -> s.gather(Gatherers.scan(() -> n, (Integer a, Integer b) -> mark(id, a + b) % 10));
            case 24 -> s.gather(Gatherers.fold(() -> n, (Integer a, Integer b) -> mark(id, a + b) % 10));
            case 25 -> s.gather(Gatherer.<Integer, Integer>ofSequential(
                (state, x, down) -> mark(id, down.push(x)) && x != n,
                (state, down) -> mark(id + down.isRejecting(), down.push(n))));
            case 26 -> s.map(x -> { if (x == n) throw new IllegalArgumentException("at " + x); return x; });
            default -> s.peek(x -> { if (x == n && source != null && mark(id, source.size()) < 9) source.add(0); });
        };
    }

    static IntStream ints(IntStream s, String id, int n) {
        for (int i = pick(4); i > 0; i--) {
            int kind = pick(9);
            plan.append('.').append(kind);
            s = switch (kind) {
                case 0 -> s.sorted();
                case 1 -> s.distinct();
                case 2 -> s.limit(n);
                case 3 -> s.flatMap(x -> IntStream.range(0, x % 3).peek(y -> mark(id, y)));
                case 4 -> s.takeWhile(x -> mark(id, x) != n);
                case 5 -> s.asLongStream().asDoubleStream().mapToInt(x -> (int) x);
                case 6 -> s.mapMulti((x, sink) -> { sink.accept(x); sink.accept(mark(id, n)); });
                default -> s.peek(x -> mark(id, x));
            };
        }
        return s;
    }

    static Object finish(Stream<Integer> s) {
        int kind = pick(15), n = pick(9);
        plan.append(" end").append(kind).append('/').append(n);
        if (source != null && n == 0) source.add(5);
        switch (kind) {
            case 0: return s.toList();
            case 1: return s.count();
            case 2: return s.findFirst();
            case 3: return s.anyMatch(x -> mark("?", x) == n);
            case 4: return s.allMatch(x -> mark("?", x) != n);
            case 5: return s.reduce((a, b) -> mark("r", a - b));
            case 6: return s.collect(Collectors.groupingBy(x -> mark("k", x) * 16 % 50, Collectors.counting()));
            case 7: return s.max(Comparator.comparing(x -> x % 3));
            case 8: return s.mapToDouble(x -> x / 10.0).summaryStatistics();
            case 9: return s.collect(Collectors.toMap(x -> x, x -> x + n));
            case 10: s.forEach(x -> mark("e", x)); return "done";
            case 11: return Arrays.toString(s.toArray(Integer[]::new));
            case 12:
                Iterator<Integer> iterator = s.iterator();
                for (int i = 0; i < n && mark("has", iterator.hasNext()); i++) mark("next", iterator.next());
                if (n % 2 == 0) iterator.forEachRemaining(x -> mark("rest", x));
                return "done";
            case 13:
                Spliterator<Integer> split = s.spliterator();
                mark("flags", Integer.toHexString(split.characteristics()));
                mark("size", split.getExactSizeIfKnown());
                for (int i = 0; i < n % 3; i++) mark("step", split.tryAdvance(x -> mark("got", x)));
                split.forEachRemaining(x -> mark("rest", x));
                return "done";
            default: s.count(); return s.findAny();
        }
    }

    public static void main(String[] args) {
        long seed = Long.parseLong(args[0]);
        for (int i = Integer.parseInt(args[1]); i > 0; i--) {
            random = new Random(new SplittableRandom(seed * 1_000_003 + i).nextLong());
            plan = new StringBuilder();
            trace = new StringBuilder();
            source = null;
            stages = 0;
            Object result;
            try (Stream<Integer> stream = pipeline(0)) {
                result = finish(stream);
            } catch (RuntimeException e) {
                result = e;
            }
            System.out.println(plan + " => " + result + " | " + trace.toString().trim());
        }
    }
}
