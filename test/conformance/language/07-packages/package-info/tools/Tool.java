package tools;

public class Tool { public static String name() { return Helper.NAME; } };

class Helper { static String NAME = "tool"; }
