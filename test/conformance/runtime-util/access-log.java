import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.text.*;
import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;
import java.util.function.*;
import java.util.regex.*;
import java.util.stream.*;

public class Main {
    record Hit(String ip, ZonedDateTime at, String verb, java.net.URI uri, int status, long bytes) {}

    static final Pattern LINE = Pattern.compile("^(?<ip>\\S+) \\[(?<at>[^]]+)] \"(\\p{Upper}++) (\\S+)\" (\\d{3}) (\\d+|-)$");
    static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("dd/MMM/yyyy:HH:mm:ss Z", Locale.ENGLISH);

    public static void main(String[] args) throws Exception {
        Random random = new Random(11);
        Path log = Files.createDirectories(Path.of("var", "log")).resolve("access.log");
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(log, StandardCharsets.UTF_16))) {
            ZonedDateTime at = ZonedDateTime.of(2024, 3, 30, 20, 0, 0, 0, ZoneId.of("Europe/Berlin"));
            for (int i = 0; i < 300; i++) {
                at = at.plusSeconds((long) Math.abs(random.nextGaussian() * 400));
                out.printf("10.0.%d.%d [%s] \"%s /api/%s?q=%s\" %d %s%n", random.nextInt(2), random.nextInt(1, 5), STAMP.format(at),
                    random.nextBoolean() ? "GET" : "POST", List.of("a", "b/../c", "d").get(random.nextInt(3)),
                    java.net.URLEncoder.encode("é " + i % 3, StandardCharsets.UTF_8), random.nextDouble() < .1 ? 500 : 200,
                    i % 17 == 0 ? "-" : random.nextLong(1 << 20));
            }
        }
        List<Hit> hits;
        try (Stream<String> lines = Files.lines(log, StandardCharsets.UTF_16)) {
            hits = lines.map(LINE::matcher).filter(Matcher::matches)
                .map(m -> new Hit(m.group("ip"), ZonedDateTime.parse(m.group("at"), STAMP), m.group(3), java.net.URI.create(m.group(4)).normalize(),
                    Integer.parseInt(m.group(5)), m.group(6).equals("-") ? 0 : Long.parseLong(m.group(6))))
                .collect(Collectors.toCollection(LinkedList::new));
        }
        System.out.println(Files.size(log) + " " + hits.getLast());
        System.out.println(hits.stream().collect(Collectors.groupingBy(Hit::ip, Collectors.summarizingLong(Hit::bytes))));
        System.out.println(hits.stream().collect(Collectors.groupingBy(h -> h.at().truncatedTo(ChronoUnit.HOURS).toOffsetDateTime(), TreeMap::new,
            Collectors.partitioningBy(h -> h.status() >= 500, Collectors.counting()))).subMap(OffsetDateTime.parse("2024-03-31T00:00+01:00"), OffsetDateTime.parse("2024-03-31T05:00+02:00")));
        hits.stream().collect(Collectors.toMap(h -> h.uri().getPath() + "?" + h.uri().getQuery(), Hit::bytes, Long::sum)).entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey())).limit(4)
            .forEach(e -> System.out.println(MessageFormat.format("{0} sent {1,number,#,##0.0} KiB ({2})", e.getKey(), e.getValue() / 1024.0,
                NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT).format(e.getValue()))));
        System.out.println(hits.stream().gather(Gatherers.windowSliding(2)).map(w -> Duration.between(w.get(0).at(), w.get(1).at())).max(Comparator.naturalOrder()).orElseThrow());
        System.out.println("" + hits.stream().collect(Collectors.teeing(Collectors.averagingLong(Hit::bytes), Collectors.mapping(Hit::verb, Collectors.toSet()), (a, b) -> "%,.3f %s".formatted(a, b))));
        try (Stream<Path> walk = Files.walk(Path.of("var"))) {
            walk.sorted(Comparator.reverseOrder()).map(Path::toFile).peek(System.out::println).forEach(File::delete);
        }
    }
}
