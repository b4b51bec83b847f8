package till;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TillTest {
    final Till till = new Till();

    @Test
    void failsAnAssertion() {
        System.out.println("counting <coins> & notes");
        assertEquals(1, till.share(1));
    }

    @Test
    void throwsFromMainCode() {
        till.share(0);
    }

    @Test
    void dereferencesNull() {
        Till none = null;
        none.add(1);
    }

    @Test
    void hasAssertionsOn() {
        assertThrows(AssertionError.class, () -> till.add(-1));
    }

    @Test
    void recursesDeeply() {
        assertEquals(15000, Till.depth(15000));
    }

    @Test
    void overflowsTheStack() {
        Till.depth(-1);
    }

    @Test
    void runsInTheProjectFolder() {
        assertTrue(new File("src/main/java/till/Till.java").isFile());
    }

    @Test
    void readsAResource() throws IOException {
        assertEquals("thank you", new String(getClass().getResourceAsStream("footer.txt").readAllBytes()));
    }

    @Test
    @Disabled("not yet")
    void isDisabled() {
        till.share(0);
    }

    @Test
    void assumesTooMuch() {
        assumeTrue(false);
        till.share(0);
    }

    @ParameterizedTest
    @CsvSource({"10, 2, 5", "10, 3, 4", "10, 0, 0"})
    void shares(int amount, int people, int each) {
        till.add(amount);
        assertEquals(each, till.share(people));
    }

    @RepeatedTest(2)
    void startsEmpty() {
        assertEquals(0, till.share(1));
        till.add(1);
    }

    @Nested
    class WhenEmpty {
        @Test
        void passes() {
            assertEquals(0, till.share(2));
        }

        @Test
        void fails() {
            assertEquals(1, till.share(2));
        }
    }
}
