package tools;

import java.util.List;

public class Base {
    public enum Mode { FAST }

    public static final int LIMIT = 1;
    public static int counter;

    public static String describe(Object o) { return "Base Object"; }
    public static String tag() { return "hidden"; }
    public static <T> List<T> listOf(T item) { return List.of(item); }
}
