// The constructors and members of records and enums.
record Point(int x, int y) {
    Point {}

    Point() {
        this(0, 0);
    }

    Point(int both) {} // error

    int x() { return x; } // error
}

record Renamed(int size) {
    Renamed(int length) { size = length; } // error
}

record Text(String toString) {} // error

enum Planet {
    EARTH(MOON), // error
    MOON(EARTH);

    static final int LIMIT = 9;
    static int count;
    int limit = LIMIT;

    Planet(Planet partner) {
        count++; // error
    }
}
