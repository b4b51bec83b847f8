import java.util.*;

/** Random arguments, each of which is noted for the round's line. */
class Dice {
    enum Letter { A, B, C { }, D, E, F, G, H, I, J }

    /** Equal in pairs, and no two the same object. */
    record Twin(int value, int copy) {
        @Override public boolean equals(Object other) { return other instanceof Twin twin && twin.value == value; }
        @Override public int hashCode() { return value; }
        @Override public String toString() { return value + "'".repeat(copy); }
    }

    static final Twin[] TWINS = { new Twin(0, 0), new Twin(0, 1), new Twin(1, 0), new Twin(1, 1), new Twin(2, 0), new Twin(2, 1), new Twin(3, 0), new Twin(3, 1) };
    static final StringBuilder drawn = new StringBuilder();
    static boolean enums;
    static boolean identities;
    static boolean entries;
    private static long state;

    static void start(long seed) {
        state = seed * 0x9E3779B97F4A7C15L;
        state ^= state >>> 31;
    }

    static int below(int bound) {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return (int) (state >>> 33) % bound;
    }

    static <T> T note(T value) {
        drawn.append(value).append(' ');
        return value;
    }

    static Object present() {
        if (enums) return Letter.values()[below(10)];
        if (identities) return TWINS[below(TWINS.length)];
        return below(4) == 0 ? 16 * below(7) : below(12);
    }

    static Object element() { return entries ? new AbstractMap.SimpleEntry<>(present(), present()) : present(); }
    static Object value() { return note(below(14) == 0 ? null : element()); }
    static int index() { return note(below(3) == 0 ? below(12) - 1 : below(4)); }
    static boolean flag() { return note(below(2) == 0); }
    static int rank(Object value) { return value instanceof Letter letter ? letter.ordinal() : value instanceof Map.Entry<?, ?> entry ? rank(entry.getKey()) : Objects.hashCode(value); }

    static List<Object> elements() {
        List<Object> list = new ArrayList<>();
        for (int count = below(5) == 0 ? below(20) : below(9); count > 0; count--) list.add(present());
        return list;
    }

    static Collection<Object> some() {
        List<Object> list = new ArrayList<>();
        for (int count = below(5); count > 0; count--) list.add(below(20) == 0 ? null : element());
        return note(below(25) == 0 ? null : below(3) == 0 ? new LinkedHashSet<>(list) : list);
    }

    static Map<Object, Object> mappings() {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (Object key : elements()) map.put(key, present());
        return map;
    }
}
