import static org.junit.Assert.*;

import java.util.*;
import org.junit.*;
import org.junit.rules.*;
import org.junit.runner.*;
import org.junit.runners.*;

public class VintageTest {
    static void say(Object text) { System.out.println(text); }

    public abstract static class Parent {
        @BeforeClass public static void openParent() { say("open parent"); }
        @Before public void parentUp() { say("parent up"); }
        @After public void parentDown() { say("parent down"); }
        @Test public void inherited() { fail(); }
    }

    public static class Child extends Parent {
        @ClassRule public static ExternalResource server = new ExternalResource() {
            @Override protected void before() { say("server up"); }
            @Override protected void after() { say("server down"); }
        };
        @Rule public TestName name = new TestName();
        @BeforeClass public static void open() { say("open"); }
        @AfterClass public static void close() { say("close"); }
        @Before public void a() { say("a " + name.getMethodName()); }
        @Before public void b() { say("b"); }
        @After public void c() { say("c"); }
        @After public void d() { say("d"); }
        @Override public void inherited() {}
        @Test(expected = ArithmeticException.class) public void divides() { int zero = 0; say(1 / zero); }
        @Test(expected = ArithmeticException.class) public void doesNot() {}
        @Test(timeout = 60_000) public void quick() {}
        @Test @Ignore public void ignored() {}
        @Test public void assumes() { Assume.assumeTrue(false); }
    }

    @FixMethodOrder(MethodSorters.NAME_ASCENDING)
    public static class Rules {
        @Rule public TemporaryFolder folder = new TemporaryFolder();
        @Rule public ExpectedException thrown = ExpectedException.none();
        @Rule public ErrorCollector errors = new ErrorCollector();
        @Rule public Timeout limit = Timeout.seconds(60);
        @Rule(order = -5) public TestRule watcher = new TestWatcher() {
            @Override protected void failed(Throwable failure, Description test) { say("failed " + test.getMethodName()); }
        };
        @Test public void writes() throws Exception { say(folder.newFile("a").exists() && folder.newFolder("b", "c").isDirectory()); }
        @Test public void expects() { thrown.expect(IllegalStateException.class); thrown.expectMessage("oo"); throw new IllegalStateException("boom"); }
        @Test public void expectsInVain() { thrown.expect(IllegalStateException.class); }
        @Test public void collects() { errors.addError(new Error()); say("goes on"); }
    }

    @RunWith(Parameterized.class)
    public static class Sums {
        private final int left;
        private final long sum;
        public Sums(int left, long sum) { this.left = left; this.sum = sum; }
        @Parameterized.Parameters(name = "{index}: {0}") public static Collection<Object[]> rows() {
            return Arrays.asList(new Object[][] {{1, 2}, {2, 5L}});
        }
        @Test public void doubles() { assertEquals(sum, left * 2); }
        @Test public void positive() { assertTrue(left > 0); }
    }

    @RunWith(Parameterized.class)
    public static class Fields {
        @Parameterized.Parameter public String word;
        @Parameterized.Parameters public static Object[] words() { return new Object[] {"a", "b"}; }
        @Test public void says() { say(word); }
    }

    public static class Old extends junit.framework.TestCase {
        public Old(String name) { super(name); }
        @Override protected void setUp() { say("up " + getName()); if (getName().equals("testUnready")) fail(); }
        @Override protected void tearDown() { say("down"); }
        public void testPasses() { assertEquals(1, 1); }
        public void testFails() { fail(); }
        public void testUnready() {}
        public void helper() { fail(); }
    }
}
