// What an overriding or hiding method owes to the one above it.
import java.util.List;

class Base {
    final void fixed() {}

    static void shared() {}

    public void open() {}

    Object value() { return null; }

    long count() { return 0; }

    void quiet() {}

    void take(List<String> names) {}

    void accept(List<String> names) {}
}

class Derived extends Base {
    void fixed() {} // error

    void shared() {} // error

    @Override
    protected void open() {} // error

    @Override
    String value() { return ""; }

    int count() { return 0; } // error

    void quiet() throws Exception {} // error

    void take(List<Long> numbers) {} // error

    @Override
    void accept(List names) {}

    @Override // error
    public boolean equals(Derived other) { return true; }
}
