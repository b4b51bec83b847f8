// Checks a service registry: typed keys, holders, self-registering classes, and inner views of runtime collections.
import java.util.*;
import java.util.function.*;

class Main {
    static void log(Object o) { System.out.println(o); }
    static class Key<T> {
        static final List<Key<?>> ALL = new ArrayList<>();
        static final Key<Integer> PORT = new Key<>("port", Integer::valueOf) { Integer fallback() { return 80; } };
        static final Key<List<String>> HOSTS = new ListKey<>("hosts", s -> s);
        final String name; final Function<String, T> parser;
        Key(String name, Function<String, T> parser) { this.name = name; this.parser = parser; ALL.add(this); }
        T fallback() { throw new NoSuchElementException(name); }
        public String toString() { return name; }
    }
    static class ListKey<E> extends Key<List<E>> {
        static String SEPARATOR = ",";
        static { log("ListKey sees " + ALL + " " + HOSTS); }
        static final ListKey<Level> LEVELS = new ListKey<>("levels", Level::parse);
        ListKey(String name, Function<String, E> each) { super(name, s -> { List<E> r = new ArrayList<>(); for (int at = 0, end; at < s.length(); at = end + 1) r.add(each.apply(s.substring(at, end = (s + SEPARATOR).indexOf(SEPARATOR, at)))); return r; }); }
        List<E> fallback() { return List.of(); }
    }
    enum Level {
        LOW("l", "lo"), HIGH("h");
        private static final class Aliases { static final Map<String, Level> MAP = new HashMap<>(); static { log("Aliases"); } }
        Level(String... aliases) { for (String a : aliases) Aliases.MAP.put(a, this); }
        static Level parse(String s) { return Optional.ofNullable(Aliases.MAP.get(s)).orElseGet(() -> valueOf(s)); }
    }
    static class Config extends AbstractMap<String, String> {
        private final String[] pairs;
        private int misses;
        private final Map<Key<?>, Object> cache = new LinkedHashMap<>(4, .75f, true) {
            protected boolean removeEldestEntry(Map.Entry<Key<?>, Object> e) { boolean full = size() > Config.this.size() - 1; if (full) log("evict " + e); return full; }
        };
        Config(String... pairs) { this.pairs = pairs; }
        private final class Pair implements Entry<String, String> {
            private final int at;
            Pair(int at) { this.at = at; }
            public String getKey() { return pairs[at]; }
            public String getValue() { return pairs[at + 1]; }
            public String setValue(String v) { cache.clear(); try { return getValue(); } finally { pairs[at + 1] = v; } }
        }
        public Set<Entry<String, String>> entrySet() {
            return new AbstractSet<>() {
                public int size() { return pairs.length / 2; }
                public Iterator<Entry<String, String>> iterator() {
                    return new Iterator<>() { int i; public boolean hasNext() { return i < size(); } public Pair next() { return new Pair(2 * i++); } };
                }
            };
        }
        @SuppressWarnings("unchecked") <T> T get(Key<T> key) {
            if (!cache.containsKey(key)) { misses++; cache.put(key, containsKey(key.name) ? key.parser.apply(get(key.name)) : key.fallback()); }
            return (T) cache.get(key);
        }
    }
    interface Service extends AutoCloseable {
        Map<String, Function<Config, ? extends Service>> FACTORIES = new TreeMap<>() {{ log("Service"); put("null", c -> () -> "nothing"); }};
        String describe();
        default void close() { log("close " + describe()); }
        enum Clock implements Service { INSTANCE; private long now; public String describe() { return "t" + now++; } }
    }
    record Server(int port, List<String> hosts) implements Service {
        static { FACTORIES.put("server", Server::new); log("Server"); }
        Server(Config c) { this(c.get(Key.PORT), c.get(Key.HOSTS)); }
        Server { hosts = List.copyOf(hosts); }
        public String describe() { return toString(); }
        static void register() { }
    }
    static class Broken implements Service {
        static final int SIZE = new Config().get(new Key<Integer>("size", Integer::parseInt));
        public String describe() { return "broken"; }
    }
    public static void main(String[] args) {
        log(ListKey.LEVELS + " " + Key.ALL);
        Config config = new Config("hosts", "a,b", "levels", "lo,HIGH,h", "user", "me");
        log(config + " " + config.get(ListKey.LEVELS));
        Server.register();
        Service.FACTORIES.put("clock", c -> Service.Clock.INSTANCE);
        Service.FACTORIES.put("broken", c -> new Broken());
        for (int round = 0; round < 2; round++) {
            for (var e : Service.FACTORIES.entrySet()) {
                try (Service s = e.getValue().apply(config)) { log(e.getKey() + ": " + s.describe()); }
                catch (ExceptionInInitializerError x) { log("failed " + x.getCause()); }
                catch (LinkageError x) { log(x.getMessage()); }
            }
            config.replaceAll((k, v) -> v.toUpperCase());
        }
        log(config.misses + " " + config.keySet() + Key.ALL);
    }
}
