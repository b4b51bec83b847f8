package till;

import static org.junit.Assert.assertEquals;

import org.junit.Ignore;
import org.junit.Test;

public class VintageTest {
    @Test
    public void fails() {
        assertEquals("open", "closed");
    }

    @Test(expected = ArithmeticException.class)
    public void throwsAsExpected() {
        new Till().share(0);
    }

    @Test(expected = ArithmeticException.class)
    public void doesNotThrow() {}

    @Test
    @Ignore
    public void isIgnored() {}
}
