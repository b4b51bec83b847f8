package own;

public @interface Data {}
