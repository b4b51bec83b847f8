package own;

public @interface NonNull {}
