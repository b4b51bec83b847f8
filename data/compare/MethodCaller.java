package javats.compare;

import java.io.*;
import java.lang.reflect.*;
import java.nio.charset.StandardCharsets;
import java.util.*;

/**
 * The JVM's side of `javats compare --method`. Each line of input is a call, as words; each line of output is its
 * outcome, as JSON. src/compare/method/jvm-side.ts is the other end.
 */
public final class MethodCaller {
    private static final class TooLarge extends RuntimeException {}

    private static int sizeLimit;

    /** The arguments are the size limit and, for a snippet, the class whose main runs its statements. */
    public static void main(String[] args) throws Exception {
        sizeLimit = Integer.parseInt(args[0]);
        PrintStream answers = System.out;
        BufferedReader calls = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setIn(InputStream.nullInputStream());
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        // A call that never ends must not outlive a javats that was killed.
        ProcessHandle.current().parent().ifPresent(p -> p.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
        if (args.length > 1) {
            Method statements = Class.forName(args[1]).getDeclaredMethod("main", String[].class);
            statements.setAccessible(true);
            statements.invoke(null, (Object) new String[0]);
        }
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        answers.println("{}");
        for (String line; (line = calls.readLine()) != null; ) {
            printed.reset();
            try {
                answers.println(call(List.of(line.split(" ")).iterator(), printed));
            } catch (TooLarge | OutOfMemoryError | StackOverflowError e) {
                answers.println("{\"isTooLarge\":true}");
            } catch (ReflectiveOperationException e) {
                answers.println(write(new StringBuilder("{\"failure\":"), e.toString()).append('}'));
            }
        }
        Runtime.getRuntime().halt(0);
    }

    /** The words are the class, the method, and for each parameter its erasure and its value. */
    private static StringBuilder call(Iterator<String> words, ByteArrayOutputStream printed)
            throws ReflectiveOperationException {
        Class<?> owner = type(words.next());
        String name = words.next();
        List<Class<?>> types = new ArrayList<>();
        List<Object> arguments = new ArrayList<>();
        while (words.hasNext()) {
            types.add(type(words.next()));
            arguments.add(read(words));
        }
        Method method = owner.getDeclaredMethod(name, types.toArray(new Class<?>[0]));
        method.setAccessible(true);
        StringBuilder json = new StringBuilder();
        try {
            Object result = method.invoke(null, arguments.toArray());
            write(json.append("{\"value\":"), result);
        } catch (InvocationTargetException | LinkageError e) {
            Throwable thrown = e instanceof InvocationTargetException ? e.getCause() : e;
            write(json.append("{\"exception\":"), thrown.getClass().getName());
            write(json.append(",\"message\":"), thrown.getMessage());
        }
        write(json.append(",\"arguments\":"), arguments);
        return write(json.append(",\"printed\":"), printed.toString(StandardCharsets.UTF_8)).append('}');
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        if (name.endsWith("[]")) return type(name.substring(0, name.length() - 2)).arrayType();
        for (Class<?> primitive : List.of(
                boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class, double.class)) {
            if (primitive.getName().equals(name)) return primitive;
        }
        return Class.forName(name, false, MethodCaller.class.getClassLoader());
    }

    private static Object read(Iterator<String> words) throws ReflectiveOperationException {
        String[] parts = words.next().split(":", -1);
        switch (parts[0]) {
            case "null": return null;
            case "boolean": return Boolean.valueOf(parts[1]);
            case "byte": return Byte.valueOf(parts[1]);
            case "short": return Short.valueOf(parts[1]);
            case "char": return (char) Integer.parseInt(parts[1]);
            case "int": return Integer.valueOf(parts[1]);
            case "long": return Long.valueOf(parts[1]);
            case "float": return (float) Double.parseDouble(parts[1]);
            case "double": return Double.valueOf(parts[1]);
            case "string": {
                char[] units = new char[parts.length - 1];
                for (int i = 0; i < units.length; i++) units[i] = (char) Integer.parseInt(parts[i + 1]);
                // Strings have no identity in TypeScript, so equal ones are the same one here too.
                return new String(units).intern();
            }
            case "enum": {
                Field constant = type(parts[1]).getDeclaredField(parts[2]);
                constant.setAccessible(true);
                return constant.get(null);
            }
            case "list": {
                List<Object> list = new ArrayList<>();
                for (int left = Integer.parseInt(parts[1]); left > 0; left--) list.add(read(words));
                return list;
            }
            default: {
                Object array = Array.newInstance(type(parts[2]), Integer.parseInt(parts[1]));
                for (int i = 0; i < Array.getLength(array); i++) Array.set(array, i, read(words));
                return array;
            }
        }
    }

    /** A number is written as a string, since JSON has no NaN and no 64-bit integers. */
    private static StringBuilder write(StringBuilder json, Object value) {
        if (json.length() > sizeLimit) throw new TooLarge();
        if (value == null || value instanceof Boolean) return json.append(value);
        if (value instanceof Character c) return write(json, (int) c);
        if (value instanceof Float f) return write(json, (double) f);
        if (value instanceof Enum<?> constant) return write(json, constant.name());
        if (value instanceof Map<?, ?> map) {
            return write(json, map.entrySet().stream().map(e -> Arrays.asList(e.getKey(), e.getValue())).toList());
        }
        if (value.getClass().isArray()) {
            json.append('[');
            for (int i = 0; i < Array.getLength(value); i++) write(json.append(i > 0 ? "," : ""), Array.get(value, i));
            return json.append(']');
        }
        if (value instanceof Iterable<?> items) {
            int start = json.append('[').length();
            for (Object item : items) write(json.append(json.length() > start ? "," : ""), item);
            return json.append(']');
        }
        String text = value.toString();
        if (text.length() > sizeLimit) throw new TooLarge();
        json.append('"');
        for (char unit : text.toCharArray()) {
            if (unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\') json.append(unit);
            else json.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
        return json.append('"');
    }
}
