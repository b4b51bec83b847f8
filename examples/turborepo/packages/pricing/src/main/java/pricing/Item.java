package pricing;

public record Item(String name, int cents) {}
