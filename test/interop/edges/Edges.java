package edges;

import java.io.*;
import java.util.*;
import java.util.function.*;

public class Edges {
    public static String show(Object value) { return "Object"; }
    public static String show(String value) { return "String"; }
    public static String show(Collection<?> value) { return "Collection"; }
    public static <T> T show(List<T> value) { return value.get(0); }
    public static String show(boolean value) { return "boolean"; }
    public static String show(int value) { return "int"; }
    public static String show(int[] value) { return "int[]"; }
    public static String show(String[] value) { return "String[]"; }
    public static String show(String first, long second) { return "String, long"; }

    public static String half(int value) { return "int"; }
    public static String half(double value) { return "double"; }
    public static String half(long value) { return "long"; }

    public static String valueOf(String value) { return "String"; }
    public static String valueOf(long value) { return "long"; }

    public static String join(String first, String... rest) { return first + rest.length; }
    public static String join(int first, int... rest) { return "int" + rest.length; }

    public static int run(IntSupplier supplier) { return supplier.getAsInt(); }
    public static int run(String text) { return text.length(); }

    public static final class Statics {
        private Statics() {}
        public static String apply(String text) { return text; }
        public static long apply(long number) { return number; }
    }

    public interface Visitor<R> {
        R visit(String text);
        default R visit(long number) { return visit("#" + number); }
        static String of(String text) { return "String"; }
        static String of(boolean flag) { return "boolean"; }
    }

    public static class Base<T> implements Visitor<String> {
        public String visit(String text) { return "base " + text; }
        public Object put(T item) { return "item"; }
        public Object put(int index) { return "index"; }
        public static String make(String text) { return "base"; }
        public static String make(int size) { return "size"; }
    }

    public static class Derived extends Base<Node> {
        @Override public String visit(String text) { return "derived " + text; }
        @Override public String put(Node item) { return "node"; }
        public String put(double share) { return "share"; }
        public String put(String name) { return "name"; }
        public static String make(String text) { return "derived"; }
        public static String make(boolean flag) { return "flag"; }
    }

    public static class Taken {
        public void size(int value) {}
        public void size(String value) {}
    }

    public static class Taker extends Taken {
        public static class Inner extends Taker { int size; }
    }

    public static class Sink extends OutputStream {
        public int count;
        @Override public void write(int b) { count++; }
        @Override public void close() { count = -1; }
    }

    public static class Lazy {
        static final List<String> LOG = new ArrayList<>();
        static { LOG.add("ready"); System.getProperty("x"); }
        public static int count(String text) { return LOG.size(); }
        public static int count(long number) { return -LOG.size(); }
    }

    public interface Document {
        default String toJSON() { return "own"; }
    }

    public static class Node implements Document {
        public Node next;
        public long id = Long.MAX_VALUE;
        public long[] marks = {1, 2};
        public final List<Object> links = new ArrayList<>();
    }

    public static class Failure extends RuntimeException {
        public int asked;
        private final int code;
        public Failure(int code) { this.code = code; }
        @Override public String getMessage() { asked++; return "code " + code; }
    }
}
