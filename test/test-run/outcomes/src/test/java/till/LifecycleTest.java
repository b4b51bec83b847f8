package till;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;

abstract class LifecycleTest {
    @Test
    void first() {}

    @Test
    void second() {}
}

class InheritingTest extends LifecycleTest {}

class BrokenBeforeAllTest extends LifecycleTest {
    @BeforeAll
    static void open() {
        throw new IllegalStateException("closed");
    }
}

class BrokenBeforeEachTest extends LifecycleTest {
    @BeforeEach
    void open() {
        throw new IllegalStateException("jammed");
    }
}

class BrokenAfterEachTest extends LifecycleTest {
    @AfterEach
    void close() {
        throw new IllegalStateException("stuck");
    }
}

@Disabled
class DisabledTest extends LifecycleTest {}
