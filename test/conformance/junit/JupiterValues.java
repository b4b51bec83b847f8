import static org.junit.jupiter.api.Assertions.*;

import java.util.*;
import java.util.function.Supplier;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;

public class JupiterValues {
    record Point(int x) {}

    static void check(Executable assertion) {
        try {
            assertion.execute();
            System.out.println("ok");
        } catch (AssertionFailedError e) {
            String values = e.isExpectedDefined() ? " | " + e.getExpected().getStringRepresentation() + " | " + e.getActual().getStringRepresentation() : "";
            System.out.println((e.getMessage() + values).replaceAll("@[0-9a-f]+", "@") + (e.getCause() == null ? "" : " | " + e.getCause()));
        } catch (Throwable e) {
            System.out.println(e);
        }
    }

    static <T> T same(T value) { return value; }

    public static void main(String[] args) {
        int three = 3;
        double two = 2, zero = 0;
        float third = 1f / 3;
        char letter = 'b';
        short small = 4;
        Integer none = null, boxed = 1000;
        Double noDouble = null;
        Object object = 3.0;

        System.out.println("-- conditions");
        check(() -> assertTrue(three == 3));
        check(() -> assertTrue(three == 4));
        check(() -> assertTrue(false, "why"));
        check(() -> assertTrue(false, "  "));
        check(() -> assertTrue(false, (String) null));
        check(() -> assertTrue(false, (Supplier<String>) null));
        check(() -> assertTrue(() -> false, () -> "lazy"));
        check(() -> assertTrue(true, () -> { throw new IllegalStateException(); }));
        check(() -> assertFalse(true, () -> null));
        check(() -> assertFalse(() -> false));
        check(() -> assertNull(none));
        check(() -> assertNull("text", "why"));
        check(() -> assertNull("null"));
        check(() -> assertNull(new int[] {1, 2}));
        check(() -> assertNotNull(none));
        check(() -> assertNotNull(none, () -> "why"));
        check(() -> fail());
        check(() -> fail("why"));
        check(() -> fail(" "));
        check(() -> fail((String) null));
        check(() -> fail(() -> "lazy"));
        check(() -> fail(new IllegalStateException("cause")));
        check(() -> fail("why", new IllegalStateException("cause")));
        check(() -> { int n = three > 0 ? fail("as a value") : 1; });

        System.out.println("-- primitives and boxes");
        check(() -> assertEquals(3, three));
        check(() -> assertEquals(4, three, "why"));
        check(() -> assertEquals(4L, three));
        check(() -> assertEquals((short) 5, small));
        check(() -> assertEquals((short) 4, Short.valueOf(small)));
        check(() -> assertEquals(Byte.valueOf((byte) 4), (byte) 4));
        check(() -> assertEquals('a', letter));
        check(() -> assertEquals('b', Character.valueOf(letter)));
        check(() -> assertEquals(97, letter));
        check(() -> assertEquals(2.0, two));
        check(() -> assertEquals(3, two));
        check(() -> assertEquals(2.5, two));
        check(() -> assertEquals(1e10, two));
        check(() -> assertEquals(two, 2.5));
        check(() -> assertEquals(0.0, -zero));
        check(() -> assertEquals(-0.0, zero));
        check(() -> assertEquals(Double.NaN, zero / zero));
        check(() -> assertEquals(0.5f, third));
        check(() -> assertEquals(1f / 3, third));
        check(() -> assertEquals(1.0 / 3, third));
        check(() -> assertEquals(1000, boxed));
        check(() -> assertEquals(Integer.valueOf(1000), boxed));
        check(() -> assertEquals(1, none));
        check(() -> assertEquals(none, 1));
        check(() -> assertEquals(noDouble, two));
        check(() -> assertEquals(2.0, noDouble));
        check(() -> assertEquals(3, object));
        check(() -> assertEquals(object, 3));
        check(() -> assertEquals(3.0, object));
        check(() -> assertEquals((Object) 3L, (Object) three));
        check(() -> assertEquals((Object) 2.5, (Object) three));
        check(() -> assertEquals(true, three == 3));
        check(() -> assertEquals(true, same(false)));
        check(() -> assertEquals("3", three));
        check(() -> assertNotEquals(3, three));
        check(() -> assertNotEquals(4, three));
        check(() -> assertNotEquals(2.0, two, "why"));
        check(() -> assertNotEquals(0.0, -zero));
        check(() -> assertNotEquals('b', letter));
        check(() -> assertNotEquals(3, object));
        check(() -> assertNotEquals(none, none));
        check(() -> assertNotEquals(List.of(1), List.of(1), () -> "lazy"));

        System.out.println("-- deltas");
        check(() -> assertEquals(2.05, two, 0.1));
        check(() -> assertEquals(3, two, 0.1));
        check(() -> assertEquals(4, three, 0.5, "why"));
        check(() -> assertEquals(5, three, 1));
        check(() -> assertEquals(0.0, -zero, 0.0));
        check(() -> assertEquals(Double.NaN, zero / zero, 0.1));
        check(() -> assertEquals(Double.NaN, two, Double.POSITIVE_INFINITY));
        check(() -> assertEquals(1 / zero, 1 / zero, 0.1));
        check(() -> assertEquals(2, two, -1.0));
        check(() -> assertEquals(2, two, Double.NaN));
        check(() -> assertEquals(0.3f, third, 0.01f));
        check(() -> assertEquals(1f, -1e-9f, 1f));
        check(() -> assertEquals(0.3f, third, -0.1f));
        check(() -> assertNotEquals(2.05, two, 0.1));
        check(() -> assertNotEquals(0.3f, third, 0.1f, "why"));
        check(() -> assertNotEquals(3, two, 0.1));
        check(() -> assertNotEquals(3, two, -0.1));

        System.out.println("-- objects");
        check(() -> assertEquals(new Point(1), new Point(1)));
        check(() -> assertEquals(new Point(1), new Point(2)));
        check(() -> assertEquals("a", null));
        check(() -> assertEquals(null, "null"));
        check(() -> assertEquals("null", null));
        check(() -> assertEquals("a", new StringBuilder("a")));
        check(() -> assertEquals(new int[] {1}, new int[] {1}));
        check(() -> assertEquals(new String[][] {{"a"}}, new char[] {'a'}));
        check(() -> assertEquals(String.class, Map.Entry.class));
        check(() -> assertEquals(String.class, "class java.lang.String"));
        check(() -> assertEquals(new Object() { public String toString() { throw new IllegalStateException(); } }, 1));
        check(() -> assertEquals(new Object() { public String toString() { return null; } }, 1));
        check(() -> assertSame(boxed, boxed));
        check(() -> assertSame(null, none));
        check(() -> assertSame(new Point(1), new Point(1)));
        check(() -> assertSame(new Point(1), new Point(2), "why"));
        check(() -> assertSame(1000, boxed));
        check(() -> assertNotSame(boxed, boxed, "why"));
        check(() -> assertNotSame(new Point(1), new Point(1)));
        check(() -> System.out.println(assertInstanceOf(Point.class, same((Object) new Point(7))).x()));
        check(() -> System.out.println(assertInstanceOf(CharSequence.class, "text").length()));
        check(() -> System.out.println(assertInstanceOf(List.class, new ArrayList<String>()).size()));
        check(() -> assertInstanceOf(String.class, object));
        check(() -> assertInstanceOf(Point.class, null, "why"));
        check(() -> assertInstanceOf(int[].class, new IllegalStateException("cause")));

        System.out.println("-- arrays");
        check(() -> assertArrayEquals(new int[] {1, 2}, new int[] {1, 2}));
        check(() -> assertArrayEquals(new int[] {1, 2}, new int[] {1, 3}, "why"));
        check(() -> assertArrayEquals(new int[] {1, 2}, new int[] {1}));
        check(() -> assertArrayEquals(null, new int[0]));
        check(() -> assertArrayEquals(new long[0], null, () -> "lazy"));
        check(() -> assertArrayEquals((byte[]) null, null));
        check(() -> assertArrayEquals(new boolean[] {true}, new boolean[1]));
        check(() -> assertArrayEquals(new char[] {'a'}, new char[] {'b'}));
        check(() -> assertArrayEquals(new byte[] {-1}, new byte[1]));
        check(() -> assertArrayEquals(new short[] {1}, new short[1]));
        check(() -> assertArrayEquals(new long[] {1}, new long[1]));
        check(() -> assertArrayEquals(new float[] {0.1f}, new float[1]));
        check(() -> assertArrayEquals(new double[] {Double.NaN, 0}, new double[] {Double.NaN, -0.0}));
        check(() -> assertArrayEquals(new double[] {1, 2}, new double[] {1.05, 3}, 0.1));
        check(() -> assertArrayEquals(new float[] {1}, new float[] {1.05f}, 0.1f, "why"));
        check(() -> assertArrayEquals(new double[0], new double[0], -1));
        check(() -> assertArrayEquals(null, new float[0], -1));
        check(() -> assertArrayEquals(new Object[] {"a", null, 1}, new Object[] {"a", null, 1L}));
        check(() -> assertArrayEquals(new String[] {"a"}, new String[] {null}));
        check(() -> assertArrayEquals(new int[][] {{1}, {2, 3}}, new int[][] {{1}, {2, 4}}));
        check(() -> assertArrayEquals(new int[][] {{1}, {2, 3}}, new int[][] {{1}, {2}}));
        check(() -> assertArrayEquals(new int[][] {{1}}, new int[][] {null}));
        check(() -> assertArrayEquals(new String[][] {null}, new String[][] {{}}));
        check(() -> assertArrayEquals(new boolean[][] {{true}}, new boolean[][] {{true}}));
        check(() -> assertArrayEquals(new Object[] {new int[] {1}}, new Object[] {new long[] {1}}));
        check(() -> assertArrayEquals(new Object[] {new int[] {1}}, new Object[] {"a"}));
        check(() -> assertArrayEquals(new Object[] {new boolean[0]}, new Object[] {new String[0]}));
        check(() -> assertArrayEquals(new Object[] {new String[] {"a"}}, new Object[] {new Object[] {"a"}}));

        System.out.println("-- iterables");
        check(() -> assertIterableEquals(List.of(1, 2), new TreeSet<>(Set.of(2, 1))));
        check(() -> assertIterableEquals(List.of(1, 2), List.of(1, 3), "why"));
        check(() -> assertIterableEquals(List.of(1, 2, 3), List.of(1)));
        check(() -> assertIterableEquals(List.of(1), List.of(2, 3)));
        check(() -> assertIterableEquals(null, List.of()));
        check(() -> assertIterableEquals(List.of(), null));
        check(() -> assertIterableEquals(null, null));
        check(() -> assertIterableEquals(List.of(List.of(1)), List.of(Set.of(1))));
        check(() -> assertIterableEquals(List.of(0, List.of(1, 2)), List.of(0, List.of(1, 3))));
        check(() -> assertIterableEquals(List.of(List.of(1, 2)), List.of(List.of(1))));
        check(() -> assertIterableEquals(List.of(List.of(1)), Arrays.asList((Object) null)));
        check(() -> assertIterableEquals(Arrays.asList((Object) null), List.of(List.of(1))));
        check(() -> assertIterableEquals(List.of(new int[] {1}), List.of(new int[] {1})));
    }
}
