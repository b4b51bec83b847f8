import static org.junit.jupiter.api.Assertions.*;

import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.function.*;
import org.junit.jupiter.params.provider.Arguments;

/** Uses whose TypeScript is easy to get wrong. */
public class AssertionTypes {
    interface Marker {}

    static class Generic<T> implements Marker {
        T value;
    }

    enum Color { RED }

    static class Heir extends Assertions {
        static void assertEquals(int[] expected, List<Integer> actual) {
            assertEquals(expected.length, actual.size());
        }
    }

    static class Old extends junit.framework.TestCase {
        static void assertEquals(int[] expected, int[] actual) {
            assertEquals("length", expected.length, actual.length);
        }

        static void assertTrue(int flag) {
            assertTrue(flag != 0);
        }
    }

    static class Both {
        static void run() {
            assertEquals(1, 1);
            org.junit.Assert.assertEquals(1, 1);
        }
    }

    static <T extends Throwable> T expect(Class<T> type, Executable action) {
        return assertThrows(type, action);
    }

    static <T> void same(T[] expected, T[] actual, Iterable<? extends T> items, Supplier<String> message) {
        assertArrayEquals(expected, actual, message);
        assertIterableEquals(Arrays.asList(expected), items, message);
    }

    static int size(String text) {
        if (text != null) return text.length();
        return fail("no text");
    }

    static String nothing() { return null; }

    @SuppressWarnings({"rawtypes", "unchecked"})
    public static void main(String[] args) {
        System.out.println(expect(IllegalStateException.class, () -> { throw new IllegalStateException("generic"); }).getMessage());
        Exception wide = assertThrows(NumberFormatException.class, () -> Integer.parseInt("x"));
        wide = new Exception("replaced");
        System.out.println(wide.getMessage());
        Class raw = ArithmeticException.class;
        assertThrows(raw, () -> System.out.println(1 / args.length));
        Class<?> unknown = Color.class;
        System.out.println(assertInstanceOf(unknown, Color.RED) + " " + assertInstanceOf(Color.class, Color.RED).ordinal());
        Generic<?> generic = assertInstanceOf(Generic.class, new Generic<String>());
        assertInstanceOf(Marker.class, generic);
        assertInstanceOf(Object.class, "text");
        assertInstanceOf(java.io.Serializable.class, "text");
        assertInstanceOf(Comparable.class, "text");
        System.out.println(assertInstanceOf(Integer.class, 1) + 1 + assertInstanceOf(String.class, "text").substring(1));
        same(new String[] {"a"}, new String[] {"a"}, List.of("a"), () -> "why");
        assertIterableEquals((List) List.of(1), new ArrayDeque<>(List.of(1)));
        String[] holes = new String[1];
        assertArrayEquals(new String[] {null}, holes);
        assertIterableEquals(Arrays.asList(holes), Arrays.asList(nothing()), AssertionTypes::nothing);
        assertNull(assertDoesNotThrow(AssertionTypes::nothing));
        assertDoesNotThrow(() -> size("text"));
        assertDoesNotThrow(() -> { return size("text"); });
        assertDoesNotThrow(() -> { size("text"); });
        List<String> names = assertDoesNotThrow(() -> new ArrayList<>());
        assertTrue(names::isEmpty);
        assertThrows(NoSuchElementException.class, names.iterator()::next);
        assertThrows(NullPointerException.class, () -> nothing().trim());
        Stream.of("a").forEach(Assertions::assertNotNull);
        BiConsumer<Double, Double> equal = Assertions::assertEquals;
        System.out.println(expect(AssertionError.class, () -> equal.accept(1.0, 2.0)).getMessage());
        System.out.println(expect(AssertionError.class, () -> DoubleStream.of(1).forEach(d -> assertEquals(d, d + 1))).getMessage());
        System.out.println(expect(AssertionError.class, () -> Optional.<String>empty().orElseGet(() -> fail("empty"))).getMessage());
        System.out.println(expect(AssertionError.class, () -> Optional.<String>empty().orElseGet(Assertions::fail)).getMessage());
        System.out.println(expect(AssertionError.class, () -> Heir.assertEquals(new int[1], List.of())).getMessage());
        System.out.println(expect(AssertionError.class, () -> Old.assertEquals(new int[1], new int[2])).getMessage());
        Old.assertTrue(1);
        Both.run();
        int assertEquals = 3;
        assertEquals(3, assertEquals);
        char[] letters = {'a'};
        long count = 0;
        assertEquals(0, count++);
        assertEquals(letters[0]++, 'a');
        assertEquals(args.length == 0 ? 1 : 2.0, count);
        assertAll(IntStream.range(0, 2).mapToObj(i -> () -> assertTrue(i < 2)));
        List<Arguments> rows = Stream.of(1, 2).map(Arguments::of).toList();
        List<Arguments> arrays = Stream.of(new Object[][] {{1, "a"}}).map(Arguments::of).toList();
        System.out.println(rows.get(1).get()[0] + " " + arrays.get(0).get().length + " " + Arguments.of(new int[] {1, 2}).get().length);
        System.out.println(IntStream.of(1).mapToObj(Arguments::of).findFirst().get().get()[0].getClass());
        System.out.println(DoubleStream.of(1).mapToObj(Arguments::of).findFirst().get().get()[0].getClass());
    }
}
