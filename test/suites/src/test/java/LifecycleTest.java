import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assumptions.*;

import java.io.File;
import java.lang.annotation.*;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.condition.*;
import org.junit.jupiter.api.io.TempDir;
import org.junitpioneer.jupiter.*;

class LifecycleTest extends Base<String> implements Contract {
    private int count;

    @BeforeAll static void open() { say("open"); }
    @AfterAll static void close() { say("close"); }
    @BeforeEach void first() { say("first " + count++); }
    @BeforeEach void second(TestInfo info) { say("second " + info.getDisplayName() + " " + info.getTags() + " " + info.getTestClass().get()); }
    @AfterEach void third() { say("third"); }
    @AfterEach protected void fourth() { say("fourth"); }

    @Override String sample() { return "sample"; }
    @Override void hidden() { say("never"); }

    /** Passes. */
    @Test void passes() { assertEquals(1, count); }
    @Test @DisplayName("A failure") @Tag("slow") void fails() { assertEquals(2, count); }
    @Test void throwsUp() { Object none = null; none.toString(); }
    @Test void assumes() { assumeTrue(count == 5); }
    @Test @Disabled("later") void disabled() { fail(); }
    @Test private void isPrivate() { fail(); }
    @Quick void composed() {}

    @Nested class Inner {
        @BeforeEach void inner() { say("inner " + count++); }
        @AfterEach void innerEnd() { say("inner end"); }
        @Test void sees() { assertEquals(2, count); }

        @Nested @DisplayName("Deep down") class Deeper {
            @Test void deep() { say("deep " + count); }
        }
    }

    @Nested @Disabled class Off {
        @Test void off() {}
    }
}

@Retention(RetentionPolicy.RUNTIME) @Test @Tag("quick") @interface Quick {}

interface Contract {
    @BeforeEach default void agree() { Base.say("agree"); }
    @AfterEach default void part() { Base.say("part"); }
    @Test default void holds() {}
}

abstract class Base<T> {
    static void say(Object text) { System.out.println(text); }
    abstract T sample();
    @BeforeAll static void openBase() { say("open base"); }
    @AfterAll static void closeBase() { say("close base"); }
    @BeforeEach protected void setUp() { say("set up"); }
    @AfterEach void tearDown() { say("tear down"); }
    @Test void inherited() { say(sample()); }
    @Test void hidden() { fail(); }
}

class FailingBeforeEachTest {
    @BeforeEach void a() { throw new IllegalStateException(); }
    @BeforeEach void b() { Base.say("never"); }
    @AfterEach void c() { Base.say("c"); throw new IllegalArgumentException(); }
    @AfterEach void d() { Base.say("d"); }
    @Test void body() { Base.say("never"); }
}

class FailingAfterEachTest {
    @AfterEach void after() { fail(); }
    @Test void passes() {}
    @Test void aborts() { assumeTrue(false); }
}

class FailingBeforeAllTest {
    @BeforeAll static void before() { throw new IllegalStateException(); }
    @Test void one() {}
}

class AbortingBeforeAllTest {
    @BeforeAll static void before() { assumeTrue(false); }
    @Test void one() {}
}

class FailingConstructorTest {
    FailingConstructorTest(TestInfo info) { throw new IllegalStateException(); }
    @AfterEach void after() { Base.say("never"); }
    @Test void one() {}
}

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SharedTest {
    private final List<String> seen = new ArrayList<>();
    @BeforeAll void before() { seen.add("before"); }
    @AfterAll void after() { Base.say(seen); }
    @Test void last() { seen.add("last"); }
    @Test @Order(2) void a() { seen.add("a"); }
    @Test @Order(1) void b() { seen.add("b"); }
}

class ConditionsTest {
    static boolean yes() { return true; }
    boolean no() { return false; }
    @Test @EnabledIf("yes") void on() {}
    @Test @EnabledIf("no") void off() {}
    @Test @EnabledOnOs(OS.AIX) void aix() {}
    @Test @DisabledOnOs(OS.AIX) void notAix() {}
    @Test @EnabledForJreRange(max = JRE.JAVA_11) void old() {}
    @Test @EnabledForJreRange(min = JRE.JAVA_17) void recent() {}
    @Test @DisabledOnJre(JRE.JAVA_25) void not25() {}
    @Test @EnabledIfSystemProperty(named = "no.such", matches = ".*") void property() {}
    @Test @DisabledIfEnvironmentVariable(named = "NO_SUCH", matches = ".*") void variable() {}
    @Test @Timeout(60) void quick() {}
    @Test @Timeout(value = 1, unit = java.util.concurrent.TimeUnit.MILLISECONDS) void slow() {
        for (long start = System.nanoTime(); System.nanoTime() - start < 50_000_000L; ) {}
    }
}

@DefaultLocale(language = "de", country = "DE")
class EnvironmentTest {
    @Test void german() { Base.say(Locale.getDefault()); }
    @Test @DefaultLocale("fr-CA") @DefaultTimeZone("Asia/Tokyo") void other() {
        Base.say(Locale.getDefault() + " " + TimeZone.getDefault().getID());
    }
    @Test @SetSystemProperty(key = "a", value = "1") @SetSystemProperty(key = "b", value = "2") void set() {
        Base.say(System.getProperty("a") + System.getProperty("b"));
    }
    @Test void unset() { Base.say(System.getProperty("a")); }
}

class FoldersTest {
    @TempDir static Path shared;
    @TempDir File own;
    static Path last;

    @RepeatedTest(2) void fresh(@TempDir Path folder, RepetitionInfo info) throws Exception {
        Base.say(info.getCurrentRepetition() + " " + (last != null && Files.exists(last)) + " " + own.list().length);
        last = Files.writeString(folder.resolve("a"), "a");
        Files.createFile(shared.resolve("run" + info.getCurrentRepetition()));
        Base.say(shared.toFile().list().length);
    }

    @RepeatedTest(value = 3, failureThreshold = 1, name = "{displayName} {currentRepetition}") void gives() { fail(); }
}

class FactoryTest {
    @TestFactory Stream<DynamicNode> made() {
        return Stream.of(
            DynamicTest.dynamicTest("good", () -> {}),
            DynamicContainer.dynamicContainer("group", List.of(DynamicTest.dynamicTest("bad", () -> fail()))));
    }
    @TestFactory List<DynamicTest> broken() { throw new IllegalStateException(); }
}
