import static org.hamcrest.CoreMatchers.is;
import static org.junit.Assert.*;
import static org.junit.Assume.*;

import java.io.IOException;
import java.util.List;
import junit.framework.TestCase;
import org.junit.ComparisonFailure;
import org.junit.function.ThrowingRunnable;

public class VintageAssertions {
    static void check(ThrowingRunnable assertion) {
        try {
            assertion.run();
            System.out.println("ok");
        } catch (Throwable e) {
            System.out.println(e.getClass().getName() + " | " + e.getMessage() + " | " + e.getCause());
        }
    }

    static void raise(Throwable thrown) throws Throwable { throw thrown; }

    static class Three extends TestCase {
        Three(String name) { super(name); }

        @Override protected void setUp() throws Exception {
            super.setUp();
            System.out.println("set up " + getName());
        }

        @Override protected void runTest() { fail("in the test"); }

        @Override protected void tearDown() { throw new IllegalStateException("in tearDown"); }

        void all(int three, double two) {
            check(() -> assertTrue(false));
            check(() -> assertFalse("why", true));
            check(() -> fail());
            check(() -> fail(null));
            check(() -> assertEquals(3, three));
            check(() -> assertEquals("why", 4, three));
            check(() -> assertEquals("", 4L, three));
            check(() -> assertEquals('a', 'b'));
            check(() -> assertEquals("why", true, three < 0));
            check(() -> assertEquals((byte) 1, (byte) 2));
            check(() -> assertEquals(3.0, two));
            check(() -> assertEquals(3, two, 0.5));
            check(() -> assertEquals("why", 0.1f, 0.3f, 0.1f));
            check(() -> assertEquals(Double.NaN, Double.NaN, 0));
            check(() -> assertEquals("abc", "axc"));
            check(() -> assertEquals("why", "abc", null));
            check(() -> assertEquals((Object) 3L, (Object) three));
            check(() -> assertNull("text"));
            check(() -> assertNull("why", "text"));
            check(() -> assertNotNull(null));
            check(() -> assertNotNull("why", null));
            check(() -> assertSame("why", List.of(1), List.of(2)));
            check(() -> assertSame("", List.of(1), List.of(2)));
            check(() -> assertNotSame(this, this));
            check(() -> failNotEquals("why", 1, 2));
            check(() -> raise(new junit.framework.AssertionFailedError(null)));
            System.out.println(format(null, 1, "a") + " " + this + " " + countTestCases());
            check(() -> runBare());
        }
    }

    public static void main(String[] args) {
        int three = 3;
        double two = 2;
        String missing = null;
        check(() -> assertTrue(false));
        check(() -> assertTrue("why", false));
        check(() -> assertFalse(null, true));
        check(() -> fail());
        check(() -> fail(""));
        check(() -> assertEquals(3, three));
        check(() -> assertEquals(4, three));
        check(() -> assertEquals("why", 4L, three));
        check(() -> assertEquals("", 'a', three));
        check(() -> assertEquals(null, 4, three));
        check(() -> assertEquals(2.0, two));
        check(() -> assertEquals("why", 2.0, two));
        check(() -> assertEquals(2.05, two, 0.1));
        check(() -> assertEquals(2, two, -1));
        check(() -> assertEquals("why", 3, two, 0.1));
        check(() -> assertEquals(0.1f, 0.3f, 0.1f));
        check(() -> assertEquals(Double.NaN, Double.NaN, 0));
        check(() -> assertEquals((Object) 3L, (Object) three));
        check(() -> assertEquals(true, three < 0));
        check(() -> assertEquals("null", missing));
        check(() -> assertEquals("a", missing));
        check(() -> assertEquals("abc", "axc"));
        check(() -> assertEquals("why", "abc", "abcbc"));
        check(() -> assertEquals("", "x"));
        check(() -> assertEquals("p".repeat(21) + "a" + "s".repeat(21), "p".repeat(21) + "b" + "s".repeat(21)));
        check(() -> assertEquals("p".repeat(20) + "a" + "s".repeat(20), "p".repeat(20) + "b" + "s".repeat(20)));
        check(() -> raise(new ComparisonFailure("why", "same", "same")));
        check(() -> raise(new ComparisonFailure(null, null, "a")));
        check(() -> assertEquals(new Object[] {1}, new Object[] {1}));
        check(() -> assertNotEquals(3, three));
        check(() -> assertNotEquals("why", "a", "a"));
        check(() -> assertNotEquals("", null, missing));
        check(() -> assertNotEquals(2.05, two, 0.1));
        check(() -> assertNotEquals("why", 0.1f, 0.2f, 0.5f));
        check(() -> assertNotEquals(2.0, two));
        check(() -> assertNull("text"));
        check(() -> assertNull("why", 1));
        check(() -> assertNull("", 1));
        check(() -> assertNotNull(missing));
        check(() -> assertNotNull("why", missing));
        check(() -> assertSame(List.of(1), List.of(2)));
        check(() -> assertSame("why", 1, null));
        check(() -> assertNotSame("why", missing, null));

        System.out.println("-- arrays");
        check(() -> assertArrayEquals(new int[] {1}, new int[] {1}));
        check(() -> assertArrayEquals(new int[] {1, 2}, new int[] {1, 3}));
        check(() -> assertArrayEquals("why", new int[] {1, 2}, new int[] {1}));
        check(() -> assertArrayEquals(new int[] {1}, new int[] {1, 2}));
        check(() -> assertArrayEquals("why", new int[] {1, 2}, new int[] {2}));
        check(() -> assertArrayEquals("why", null, new long[0]));
        check(() -> assertArrayEquals(new char[0], null));
        check(() -> assertArrayEquals(new char[] {'a'}, new char[] {'b'}));
        check(() -> assertArrayEquals(new boolean[] {true}, new boolean[1]));
        check(() -> assertArrayEquals(new double[] {1, 2}, new double[] {1.05, 3}, 0.1));
        check(() -> assertArrayEquals("why", new float[] {0.1f}, new float[1], 0.01f));
        check(() -> assertArrayEquals(new String[] {"abc"}, new String[] {"axc"}));
        check(() -> assertArrayEquals(new int[][] {{1}, {2, 3}}, new int[][] {{1}, {2, 4}}));
        check(() -> assertArrayEquals("why", new int[][] {{1}, {2, 3}}, new int[][] {{1}, {2}}));
        check(() -> assertArrayEquals(new int[][] {{1}}, new int[][] {{1}, {2, 3}}));
        check(() -> assertArrayEquals(new Object[] {"a", "b"}, new Object[] {"a"}));
        check(() -> assertArrayEquals(new Object[] {new int[] {1}}, new Object[] {new long[] {1}}));
        check(() -> assertArrayEquals(new Object[] {new int[] {1}}, new Object[] {new Integer[] {1}}));

        System.out.println("-- throws and assumptions");
        check(() -> System.out.println(assertThrows(IOException.class, () -> raise(new IOException("io"))).getMessage()));
        check(() -> assertThrows(NullPointerException.class, () -> missing.length()));
        check(() -> assertThrows(IOException.class, () -> {}));
        check(() -> assertThrows("why", IOException.class, () -> {}));
        check(() -> assertThrows("why", IOException.class, () -> raise(new Error("other"))));
        check(() -> assertThrows("", IOException.class, () -> raise(new Error() {})));
        check(() -> assertThat(three, is(3)));
        check(() -> assertThat("why", two, is(3.0)));
        check(() -> assumeThat(three, is(4)));
        check(() -> assumeThat("why", "a", is("b")));
        check(() -> assumeTrue(true));
        check(() -> assumeTrue(false));
        check(() -> assumeFalse(true));
        check(() -> assumeTrue("why", false));
        check(() -> assumeFalse(null, true));
        check(() -> assumeNotNull("a", 1));
        check(() -> assumeNotNull("a", null));
        check(() -> assumeNotNull((Object[]) null));
        check(() -> assumeNoException(null));
        check(() -> assumeNoException(new IOException("io")));
        check(() -> assumeNoException("why", new IOException("io")));
        check(() -> raise(new org.junit.AssumptionViolatedException("why", new IOException("io"))));

        System.out.println("-- JUnit 3");
        new Three("testAll").all(three, two);
    }
}
