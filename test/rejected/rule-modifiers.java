// Which modifiers go where and together, and which methods have a body.
private class Hidden {} // error

abstract final class Both {} // error

abstract class Members {
    private static transient volatile int fine;
    final volatile int changing = 1; // error

    private abstract void secret(); // error

    abstract void withBody() {} // error

    void withoutBody(); // error

    native void elsewhere();
}

interface Contract {
    private static void helper() {}

    void plain() {} // error

    default void empty(); // error
}

enum Level {
    LOW;

    public Level() {} // error
}
