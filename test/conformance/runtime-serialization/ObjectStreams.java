import java.io.*;
import java.math.*;
import java.time.*;
import java.util.*;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.*;
import java.util.stream.*;

public class ObjectStreams {
    interface Step { Object run() throws Exception; }

    static void show(String label, Step step) {
        try {
            System.out.println(label + ": " + Arrays.deepToString(new Object[] {step.run()}));
        } catch (Exception e) {
            System.out.println(label + ": " + e);
        }
    }

    static byte[] bytes(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    static ObjectInputStream reading(byte[] bytes) throws IOException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes));
    }

    @SuppressWarnings("unchecked")
    static <T> T copy(T value) throws Exception {
        return (T) reading(bytes(value)).readObject();
    }

    static byte[] edited(Object value, String from, String to) throws IOException {
        return new String(bytes(value), "ISO-8859-1").replace(from, to).getBytes("ISO-8859-1");
    }

    enum Suit { CLUBS, HEARTS { @Override public String toString() { return "red"; } } }

    record Range(int low, long high, String name) implements Serializable {
        Range {
            if (name.equals("bad")) throw new IllegalArgumentException("refused");
        }
    }

    static class Base {
        int made = 1;
        Base() { System.out.print("(Base) "); }
        Base(int made) { this.made = made; }
    }

    static class Node extends Base implements Serializable {
        private static final long serialVersionUID = 7L;
        private final String label;
        transient int cached = 5;
        char mark = 'x';
        float weight = 0.1f;
        Node next;

        Node(String label) { super(9); this.label = label; }
        @Override public String toString() { return label + " " + made + " " + cached + mark + weight + " " + (next == this); }
    }

    static class Custom extends Node {
        private static final long serialVersionUID = 8L;
        transient List<String> notes = new ArrayList<>(List.of("a", "b"));

        Custom() { super("custom"); }

        private void writeObject(ObjectOutputStream out) throws IOException {
            out.defaultWriteObject();
            out.writeInt(notes.size());
            for (String note : notes) out.writeObject(note);
            out.writeUTF("never read");
        }

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            System.out.print(notes + " ");
            notes = new ArrayList<>();
            for (int i = in.readInt(); i > 0; i--) notes.add((String) in.readObject());
        }

        @Override public String toString() { return super.toString() + notes; }
    }

    static class Single implements Serializable {
        private static final long serialVersionUID = 1L;
        static final Single ONLY = new Single();
        private Object readResolve() { return ONLY; }
        @Override public String toString() { return "only " + (this == ONLY); }
    }

    static class Replaced implements Serializable {
        Object writeReplace() { return new Range(1, 2, "stand-in"); }
    }

    public static class External implements Externalizable {
        private static final long serialVersionUID = 2L;
        double value;
        public External() { System.out.print("(External) "); }
        public void writeExternal(ObjectOutput out) throws IOException { out.writeDouble(2.5); out.writeObject(Suit.CLUBS); }
        public void readExternal(ObjectInput in) throws IOException, ClassNotFoundException { value = in.readDouble() + ((Suit) in.readObject()).ordinal(); }
        @Override public String toString() { return "external " + value; }
    }

    static class Recent extends LinkedHashMap<String, Integer> {
        private static final long serialVersionUID = 3L;
        final int limit;
        Recent(int limit) { super(16, 0.75f, true); this.limit = limit; }
        @Override protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) { return size() > limit; }
    }

    static class ByLength implements Comparator<String>, Serializable {
        private static final long serialVersionUID = 4L;
        public int compare(String a, String b) { return a.length() - b.length(); }
    }

    static class Failure extends IllegalStateException {
        final int code;
        Failure(int code, Throwable cause) { super("failed", cause); this.code = code; }
    }

    static class Needy { Needy(int value) {} }
    static class Orphan extends Needy implements Serializable { Orphan() { super(1); } }

    static class Outer implements Serializable {
        int count = 3;
        class Inner implements Serializable { @Override public String toString() { return "inner " + count; } }
        Object local(String word) {
            class Local implements Serializable { @Override public String toString() { return word + count; } }
            return new Local();
        }
    }

    public static void main(String[] args) throws Exception {
        Node loop = new Node("loop");
        loop.next = loop;
        Map<Integer, String> grown = new HashMap<>();
        for (int i = 0; i < 13; i++) grown.put(i * 17, "v");
        Set<Integer> shrunk = new HashSet<>(200);
        shrunk.addAll(List.of(5, 64, 33, 18));
        Map<String, Integer> byLength = new TreeMap<>(new ByLength());
        byLength.put("ccc", 1);
        byLength.put("z", null);
        Object[] values = {null, "h\u00e9\0", 1, 2L, (short) 3, (byte) 4, 'c', true, 1.5f, -0.0, new int[][] {{1}, null}, new boolean[] {true}, new byte[] {-1}, new long[1], new char[] {'a'},
            new Suit[] {Suit.HEARTS, Suit.HEARTS}, new Object[] {int.class, String.class, Node.class, Runnable.class}, new Range(1, 2, "r"), loop, new Custom(), new Single(), new Replaced(), new External(),
            new ArrayList<>(List.of(1, 1)), new LinkedList<>(List.of("a")), new ArrayDeque<>(List.of(1, 2)), new PriorityQueue<>(List.of(3, 1, 2)), new CopyOnWriteArrayList<>(List.of(1)), new HashMap<>(), grown, shrunk,
            new LinkedHashSet<>(List.of(9, 1)), new TreeSet<>(List.of(2, 1)), byLength, List.of(1, 2, 3), Set.of(1), Map.of("k", 1), Stream.of(1, null).toList(), Arrays.asList(new String[] {"a", "b"}), Collections.emptyList(), Collections.emptyMap(),
            Collections.singleton(1), Collections.unmodifiableList(new ArrayList<>(List.of(1))), Collections.unmodifiableSet(new TreeSet<>()), Collections.unmodifiableMap(new TreeMap<>()), new AbstractMap.SimpleEntry<>(1, 2),
            new BigDecimal("-1.28"), BigInteger.ZERO, new AtomicLong(4), new AtomicReference<>("r"), new UUID(1, 2), new Date(86_400_000), Locale.CANADA_FRENCH, Locale.forLanguageTag("sr-Latn-RS-u-nu-arab"),
            Duration.ofMillis(-1), Instant.ofEpochSecond(5, 6), LocalDateTime.of(2020, 2, 29, 0, 4), LocalTime.MIDNIGHT, LocalTime.MAX};
        for (Object value : values) {
            byte[] bytes = bytes(value);
            show(bytes.length + " " + Arrays.hashCode(bytes), () -> reading(bytes).readObject());
        }
        show("long text", () -> Arrays.hashCode(bytes("\u20ac".repeat(30000))) + " " + copy("\u20ac".repeat(30000)).length());
        show("sharing", () -> { Object[] both = copy(new Object[] {loop, loop}); return both[0] == both[1] && both[0] != loop; });
        show("subclass", () -> { Recent map = new Recent(2); map.put("a", 1); map.put("b", 2); map = copy(map); map.get("a"); map.put("c", 3); return map; });
        show("comparator", () -> { Map<String, Integer> map = copy(byLength); map.put("yy", 2); return map; });
        show("exception", () -> {
            Failure failure = new Failure(4, new NumberFormatException("inner"));
            failure.addSuppressed(new Error("also"));
            Failure other = copy(failure);
            return other + " " + other.code + " " + other.getCause().initCause(null) + " " + other.getSuppressed()[0] + " " + Arrays.equals(failure.getStackTrace(), other.getStackTrace());
        });
        show("inner", () -> copy(new Outer().new Inner()) + " " + copy(new Outer().local("word")));
        show("not serializable", () -> bytes(List.of(new Object())));
        show("no constructor", () -> copy(new Orphan()));
        show("validated", () -> reading(edited(new Range(1, 2, "bed"), "bed", "bad")).readObject());
        show("unknown class", () -> reading(edited(loop, "$Node", "$Gone")).readObject());
        show("unknown field", () -> reading(edited(loop, "mark", "mork")).readObject().toString().replace('\0', '0'));
        show("unknown constant", () -> reading(edited(Suit.CLUBS, "CLUBS", "CLUMP")).readObject());
        show("version", () -> reading(edited(loop, "\0\0\0\7", "\0\0\0\6")).readObject());
        show("header", () -> reading(new byte[] {1, 2, 3, 4}));
        show("cut", () -> reading(Arrays.copyOf(bytes(loop), 20)).readObject());

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ObjectOutputStream out = new ObjectOutputStream(bytes);
        int[] array = {1};
        out.writeLong(5);
        out.write(new byte[1500]);
        out.writeObject(array);
        out.writeObject(array);
        out.writeUnshared(array);
        out.reset();
        out.writeObject(array);
        out.flush();
        show("mixed", () -> Arrays.hashCode(bytes.toByteArray()));
        show("inactive", () -> { out.defaultWriteObject(); return null; });
        show("aborted", () -> { out.writeObject(new Object()); return null; });
        out.close();
        ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
            @Override protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
                if (type.getName().length() < 5) System.out.println("resolving " + type.getName());
                return super.resolveClass(type);
            }
        };
        show("data first", in::readObject);
        show("data", () -> in.available() + " " + in.readLong() + " " + in.skipBytes(2000) + " " + in.read());
        Object first = in.readObject();
        for (int i = 0; i < 5; i++) show("same", () -> in.readObject() == first);
        show("lookup", () -> ObjectStreamClass.lookup(Node.class) + " " + ObjectStreamClass.lookup(Base.class));
    }
}
