// Annotations whose interface is known.
@interface Limit {
    int value();

    String unit() default "m";
}

@interface Loose {
    Object anything(); // error
}

class Uses {
    static final int SMALL = 1;
    static int changing;

    @Limit(SMALL) int fine;
    @Limit int bare; // error
    @Limit(changing) int moving; // error
    @Limit(value = 1, unti = "s") int misspelled; // error
    @Limit(1) @Limit(2) int twice; // error
    @Override int field; // error
}

@FunctionalInterface // error
interface Two {
    void first();

    void second();
}
