package in.export;

public class Main extends Item { public static class Inner extends Item { } }
