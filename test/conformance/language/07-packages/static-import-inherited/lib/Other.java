package lib;

public class Other { public static String pick(String s) { return "string"; } }
