package function;

public class List { @Override public String toString() { return "own list"; } }
