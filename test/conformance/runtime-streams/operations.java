import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.random.RandomGenerator;
import java.util.stream.*;

public class Operations {
    static void show(String label, Supplier<Object> action) {
        try {
            System.out.println(label + ": " + action.get());
        } catch (RuntimeException e) {
            System.out.println(label + ": " + (e instanceof NullPointerException ? "NullPointerException" : e));
        }
    }

    static IntStream ints() { return IntStream.of(3, 1, 4, 1, 5); }

    static void intStreams() {
        show("int stages", () -> Arrays.toString(ints().filter(x -> x > 0).map(x -> x * 2).peek(x -> {}).distinct().sorted().skip(1).limit(9).toArray()));
        show("int while", () -> ints().dropWhile(x -> x > 2).takeWhile(x -> x < 5).boxed().toList());
        show("int flat", () -> ints().flatMap(x -> IntStream.of(x, -x)).mapMulti((x, sink) -> { if (x < 0) sink.accept(x); }).mapToObj(x -> "" + x).toList());
        show("int from objects", () -> Stream.of(1, 2).flatMapToInt(x -> IntStream.of(x, x)).sum() + " " + Stream.of(1, 2).mapMultiToInt((x, sink) -> sink.accept(x)).sum());
        show("int sums", () -> ints().sum() + " " + ints().min() + " " + ints().max() + " " + ints().average() + " " + ints().count() + " " + ints().summaryStatistics());
        show("int empty", () -> IntStream.empty().min() + " " + IntStream.empty().average() + " " + IntStream.empty().summaryStatistics());
        show("int reduce", () -> ints().reduce((a, b) -> a - b) + " " + ints().reduce(1, (a, b) -> a * b) + " " + ints().collect(StringBuilder::new, StringBuilder::append, StringBuilder::append));
        show("int match", () -> ints().anyMatch(x -> x > 4) + " " + ints().allMatch(x -> x > 4) + " " + ints().noneMatch(x -> x > 5) + " " + ints().findAny());
        show("int iterate", () -> IntStream.concat(IntStream.iterate(1, x -> x < 9, x -> x * 2), IntStream.iterate(1, x -> x * 3)).limit(7).boxed().toList());
        show("int generate", () -> IntStream.generate(() -> 2).limit(3).sum() + " " + IntStream.of(new int[] {1, 2}).parallel().unordered().sequential().isParallel());
        show("int builder", () -> { IntStream.Builder b = IntStream.builder(); ints().forEachOrdered(b); return b.add(9).build().boxed().toList(); });
        show("int built", () -> { IntStream.Builder b = IntStream.builder(); b.build(); return b.add(1); });
        show("int multi", () -> { IntStream.IntMapMultiConsumer twice = (x, sink) -> sink.accept(x + x); return ints().mapMulti(twice).sum(); });
        show("int combine", () -> { IntSummaryStatistics s = new IntSummaryStatistics(2, -1, 2, 1); s.combine(ints().summaryStatistics()); return s; });
        show("int negative count", () -> new IntSummaryStatistics(-1, 0, 0, 0));
        show("int crossed", () -> new IntSummaryStatistics(1, 1, 0, 0));
    }

    static LongStream longs() { return LongStream.of(3, 1, 4, 1, 5); }

    static void longStreams() {
        show("long stages", () -> Arrays.toString(longs().filter(x -> x > 0).map(x -> x * 2).peek(x -> {}).distinct().sorted().skip(1).limit(9).toArray()));
        show("long while", () -> longs().dropWhile(x -> x > 2).takeWhile(x -> x < 5).boxed().toList());
        show("long flat", () -> longs().flatMap(x -> LongStream.of(x, -x)).mapMulti((x, sink) -> { if (x < 0) sink.accept(x); }).mapToObj(x -> "" + x).toList());
        show("long from objects", () -> Stream.of(1, 2).flatMapToLong(x -> LongStream.of(x, x)).sum() + " " + Stream.of(1, 2).mapMultiToLong((x, sink) -> sink.accept(x)).sum());
        show("long sums", () -> longs().sum() + " " + longs().min() + " " + longs().max() + " " + longs().average() + " " + longs().count() + " " + longs().summaryStatistics());
        show("long empty", () -> LongStream.empty().min() + " " + LongStream.empty().average() + " " + LongStream.empty().summaryStatistics());
        show("long reduce", () -> longs().reduce((a, b) -> a - b) + " " + longs().reduce(1, (a, b) -> a * b) + " " + longs().collect(StringBuilder::new, StringBuilder::append, StringBuilder::append));
        show("long match", () -> longs().anyMatch(x -> x > 4) + " " + longs().allMatch(x -> x > 4) + " " + longs().noneMatch(x -> x > 5) + " " + longs().findAny());
        show("long iterate", () -> LongStream.concat(LongStream.iterate(1, x -> x < 9, x -> x * 2), LongStream.iterate(1, x -> x * 3)).limit(7).boxed().toList());
        show("long generate", () -> LongStream.generate(() -> 2).limit(3).sum() + " " + LongStream.of(new long[] {1, 2}).parallel().unordered().sequential().isParallel());
        show("long builder", () -> { LongStream.Builder b = LongStream.builder(); longs().forEachOrdered(b); return b.add(9).build().boxed().toList(); });
        show("long built", () -> { LongStream.Builder b = LongStream.builder(); b.build(); return b.add(1); });
        show("long multi", () -> { LongStream.LongMapMultiConsumer twice = (x, sink) -> sink.accept(x + x); return longs().mapMulti(twice).sum(); });
        show("long combine", () -> { LongSummaryStatistics s = new LongSummaryStatistics(2, -1, 2, 1); s.combine(longs().summaryStatistics()); return s; });
        show("long negative count", () -> new LongSummaryStatistics(-1, 0, 0, 0));
        show("long crossed", () -> new LongSummaryStatistics(1, 1, 0, 0));
    }

    static DoubleStream doubles() { return DoubleStream.of(3, 1, 4, 1, 5); }

    static void doubleStreams() {
        show("double stages", () -> Arrays.toString(doubles().filter(x -> x > 0).map(x -> x * 2).peek(x -> {}).distinct().sorted().skip(1).limit(9).toArray()));
        show("double while", () -> doubles().dropWhile(x -> x > 2).takeWhile(x -> x < 5).boxed().toList());
        show("double flat", () -> doubles().flatMap(x -> DoubleStream.of(x, -x)).mapMulti((x, sink) -> { if (x < 0) sink.accept(x); }).mapToObj(x -> "" + x).toList());
        show("double from objects", () -> Stream.of(1, 2).flatMapToDouble(x -> DoubleStream.of(x, x)).sum() + " " + Stream.of(1, 2).mapMultiToDouble((x, sink) -> sink.accept(x)).sum());
        show("double sums", () -> doubles().sum() + " " + doubles().min() + " " + doubles().max() + " " + doubles().average() + " " + doubles().count() + " " + doubles().summaryStatistics());
        show("double empty", () -> DoubleStream.empty().min() + " " + DoubleStream.empty().average() + " " + DoubleStream.empty().summaryStatistics());
        show("double reduce", () -> doubles().reduce((a, b) -> a - b) + " " + doubles().reduce(1, (a, b) -> a * b) + " " + doubles().collect(StringBuilder::new, StringBuilder::append, StringBuilder::append));
        show("double match", () -> doubles().anyMatch(x -> x > 4) + " " + doubles().allMatch(x -> x > 4) + " " + doubles().noneMatch(x -> x > 5) + " " + doubles().findAny());
        show("double iterate", () -> DoubleStream.concat(DoubleStream.iterate(1, x -> x < 9, x -> x * 2), DoubleStream.iterate(1, x -> x * 3)).limit(7).boxed().toList());
        show("double generate", () -> DoubleStream.generate(() -> 2).limit(3).sum() + " " + DoubleStream.of(new double[] {1, 2}).parallel().unordered().sequential().isParallel());
        show("double builder", () -> { DoubleStream.Builder b = DoubleStream.builder(); doubles().forEachOrdered(b); return b.add(9).build().boxed().toList(); });
        show("double built", () -> { DoubleStream.Builder b = DoubleStream.builder(); b.build(); return b.add(1); });
        show("double multi", () -> { DoubleStream.DoubleMapMultiConsumer twice = (x, sink) -> sink.accept(x + x); return doubles().mapMulti(twice).sum(); });
        show("double combine", () -> { DoubleSummaryStatistics s = new DoubleSummaryStatistics(2, -1, 2, 1); s.combine(doubles().summaryStatistics()); return s; });
        show("double negative count", () -> new DoubleSummaryStatistics(-1, 0, 0, 0));
        show("double crossed", () -> new DoubleSummaryStatistics(1, 1, 0, 0));
    }

    static void numbers() {
        show("int conversions", () -> ints().mapToLong(x -> x * 3_000_000_000L).sum() + " " + ints().mapToDouble(x -> x / 2.0).sum() + " " + ints().asDoubleStream().sum());
        show("long conversions", () -> longs().mapToInt(x -> (int) x).sum() + " " + longs().mapToDouble(x -> x).sum() + " " + doubles().mapToLong(x -> (long) x).sum());
        show("overflow", () -> IntStream.of(Integer.MAX_VALUE, 1).sum() + " " + LongStream.of(Long.MAX_VALUE, 1).sum() + " " + IntStream.of(Integer.MAX_VALUE, 2).average());
        show("large sum", () -> IntStream.generate(() -> Integer.MAX_VALUE).limit(4_300_000).summaryStatistics());
        show("ranges", () -> IntStream.rangeClosed(Integer.MAX_VALUE - 1, Integer.MAX_VALUE).boxed().toList() + " " + LongStream.rangeClosed(1, 20).reduce(1, (a, b) -> a * b));
        show("compensated", () -> DoubleStream.generate(() -> 0.1).limit(10).sum() + " " + DoubleStream.of(1e100, 1, -1e100).sum() + " " + DoubleStream.of(1e308, 1e308, 1).sum());
        show("zeros", () -> DoubleStream.of(0.0, Double.NaN, -0.0, Double.NaN, 0.0, -1).distinct().sorted().boxed().toList() + " " + DoubleStream.of(0.0, -0.0).min());
        show("decimals", () -> DoubleStream.of(-0.0, 1e22, 0.0000005).summaryStatistics() + " " + DoubleStream.of(1.0000005, -1e-9).summaryStatistics());
        show("some NaN", () -> new DoubleSummaryStatistics(1, Double.NaN, 1, 1));
        show("andThen", () -> { LongSummaryStatistics s = new LongSummaryStatistics(); s.accept(1); LongConsumer next = s::accept; s.andThen(next).accept(2L); return s; });
    }

    static void objects() {
        show("nulls", () -> Stream.of("b", null, "b", null).distinct().toList() + " " + Stream.of("a", null).toList().contains(null) + " " + Stream.ofNullable(null).count());
        show("null first", () -> Stream.of(null, "a").findFirst());
        show("null copy", () -> List.copyOf(Stream.of("a", null).toList()));
        show("null mapper", () -> Stream.of(1).map(null));
        show("immutable", () -> Stream.of(1).toList().add(2));
        show("negative limit", () -> Stream.of(1).limit(-1));
        show("negative skip", () -> Stream.of(1).skip(-2));
        show("short array", () -> Stream.of("a", "b").toArray(n -> new String[1]));
        show("long array", () -> Stream.of("a", "b").toArray(n -> new String[3]));
        show("wrong array", () -> Stream.<Object>of("a").toArray(Integer[]::new));
        show("reduce", () -> Stream.of("a", "bc").reduce("", String::concat) + Stream.of("a", "bc").reduce(0, (n, s) -> n + s.length(), Integer::sum));
        show("collect", () -> Stream.of(1, 2).collect(ArrayList::new, ArrayList::add, ArrayList::addAll));
        show("ties", () -> Stream.of("a", "b").min(Comparator.comparing(String::length)) + " " + Stream.of("a", "b").max(Comparator.comparing(String::length)));
        show("reuse", () -> { Stream<Integer> s = Stream.of(1); s.map(x -> x); return s.count(); });
        show("closed", () -> { Stream<Integer> s = Stream.of(1); s.close(); return s.onClose(() -> {}); });
        show("closed source", () -> { Stream<Integer> s = Stream.of(1), t = s.map(x -> x); s.close(); return t.toList(); });
        try {
            Stream.of(1).onClose(() -> { throw new IllegalStateException("first"); }).onClose(() -> { throw new ArithmeticException("second"); }).close();
        } catch (IllegalStateException e) {
            System.out.println("handlers: " + e + " " + Arrays.toString(e.getSuppressed()));
        }
    }

    static void gatherers() {
        Gatherer<Integer, ?, Integer> sums = Gatherers.scan(() -> 0, Integer::sum);
        Gatherer<Integer, int[], Integer> firstTwo = Gatherer.ofSequential(() -> new int[1], (seen, x, down) -> down.push(x) && ++seen[0] < 2);
        Gatherer<Integer, int[], Integer> total = Gatherer.of(() -> new int[1], Gatherer.Integrator.ofGreedy((sum, x, down) -> { sum[0] += x; return true; }),
            (a, b) -> new int[] {a[0] + b[0]}, (sum, down) -> down.push(sum[0]));
        Gatherer<Integer, Void, String> shown = () -> Gatherer.Integrator.of((state, x, down) -> down.push("<" + x + ">"));
        show("andThen", () -> Stream.iterate(1, x -> x + 1).gather(sums.andThen(firstTwo).andThen(shown)).toList());
        show("total", () -> Stream.of(1, 2, 3).gather(total.andThen(total)).toList());
        show("stateless", () -> Stream.of(1, 2).gather(Gatherer.<Integer, Integer>of((state, x, down) -> down.push(-x))).gather(Gatherer.<Integer, Integer>ofSequential((state, x, down) -> down.push(x * 2))).toList());
        show("concurrent", () -> Stream.of(1, 2, 3).gather(Gatherers.mapConcurrent(2, x -> x * x)).toList());
        show("defaults", () -> shown.initializer().get() + " " + (shown.combiner() == Gatherer.<Void>defaultCombiner()));
        show("no combiner", () -> shown.combiner().apply(null, null));
        show("fixed", () -> Gatherers.windowFixed(0));
        show("sliding", () -> Gatherers.windowSliding(0));
        show("no tasks", () -> Gatherers.mapConcurrent(0, x -> x));
    }

    static void unseeded() {
        ThreadLocalRandom local = ThreadLocalRandom.current();
        show("local", () -> local.nextInt(4, 5) + " " + local.ints(500, 0, 3).distinct().sorted().boxed().toList() + " " + (local == ThreadLocalRandom.current()));
        show("local seed", () -> { local.setSeed(1); return "done"; });
        show("fresh", () -> (new Random().nextLong() != new Random().nextLong()) + " " + new SplittableRandom().nextInt(1) + " " + RandomGenerator.getDefault().nextLong(7, 8));
        show("shuffled", () -> { List<Integer> list = new ArrayList<>(List.of(1, 2, 3)); Collections.shuffle(list); return new TreeSet<>(list); });
    }

    public static void main(String[] args) {
        intStreams();
        longStreams();
        doubleStreams();
        numbers();
        objects();
        gatherers();
        unseeded();
    }
}
