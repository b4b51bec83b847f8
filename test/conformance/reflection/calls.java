// Conversions, checks and exceptions of get, set, invoke and newInstance.
import java.lang.reflect.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;

class Calls {
    interface Step { void run() throws Exception; }

    static void show(String label, Callable<Object> action) {
        try {
            Object value = action.call();
            System.out.println(label + ": " + value + (value == null ? "" : " " + value.getClass().getSimpleName()));
        } catch (Throwable e) {
            boolean isWordedByJvm = e instanceof NullPointerException || e instanceof ClassCastException || e.getCause() instanceof NullPointerException
                || e.getCause() instanceof ClassCastException;
            System.out.println(label + ": " + (isWordedByJvm ? e.getClass() : e + " <- " + e.getCause()));
        }
    }

    static void attempt(String label, Step step) {
        show(label, () -> { step.run(); return null; });
    }

    static Field field(String name) throws Exception {
        return Data.class.getDeclaredField(name);
    }

    static <T extends AccessibleObject> T open(T member) {
        member.setAccessible(true);
        return member;
    }

    public static void main(String[] args) throws Exception {
        Data data = new Data();
        for (String name : List.of("z", "b", "c", "s", "i", "l", "f", "d", "text")) {
            Field field = field(name);
            show("get " + name, () -> field.get(data));
            show("getLong", () -> field.getLong(data));
            show("getFloat", () -> field.getFloat(data));
            for (Object value : new Object[] {true, (byte) 1, 'q', 16777217, 5L, 1.5, "s", null})
                show("set", () -> { field.set(data, value); return field.get(data); });
            attempt("setChar", () -> field.setChar(data, 'k'));
        }
        show("no target", () -> field("i").get(null));
        show("wrong target", () -> field("i").get("text"));
        attempt("set wrong target", () -> field("i").set("text", 1));
        show("private", () -> field("units").get(data));
        show("can access", () -> field("units").canAccess(data) + " " + open(field("units")).canAccess(data));
        show("flag of a copy", () -> field("units").isAccessible());
        show("component type", () -> open(field("units")).get(data).getClass());
        attempt("final", () -> field("size").set(data, 9));
        show("opened final", () -> { open(field("size")).set(data, 9); return field("size").get(data) + " " + data.size(); });
        attempt("static final", () -> open(field("NAME")).set(null, "x"));
        attempt("record", () -> open(Pair.class.getDeclaredField("left")).set(new Pair(1), 2));
        show("shorter array", () -> { open(field("cells")).set(data, new int[1]); return data.third(); });
        show("mock", () -> { open(field("random")).set(data, new Random() { public int nextInt(int bound) { return -bound; } }); return data.roll(); });
        show("hidden", () -> Heir.class.getDeclaredField("i").get(new Heir()) + " " + field("i").get(new Heir()));

        Method widen = Data.class.getDeclaredMethod("widen", long.class, float.class);
        show("widen", () -> widen.invoke(data, 'a', 3L));
        show("narrow", () -> widen.invoke(data, 1.0, 1f));
        show("null argument", () -> widen.invoke(data, null, 1f));
        show("count", () -> widen.invoke(data, 1));
        show("receiver", () -> widen.invoke("s", 1, 1));
        show("no receiver", () -> widen.invoke(null, 1, 1));
        show("virtual", () -> widen.invoke(new Heir(), 1, 1));
        show("private is not virtual", () -> open(Data.class.getDeclaredMethod("secret")).invoke(new Heir(), (Object[]) null));
        Method first = Data.class.getDeclaredMethod("fill", Object[].class);
        Object[] shared = {1};
        show("same array", () -> first.invoke(null, (Object) shared) + " " + shared[0]);
        show("null array", () -> first.invoke(null, (Object) null));
        show("engine's error", () -> Data.class.getDeclaredMethod("length", String.class).invoke(null, (Object) null));
        show("bridge", () -> Data.class.getMethod("compareTo", Object.class).invoke(data, "s"));
        show("lambda", () -> Supplier.class.getMethod("get").invoke((Supplier<String>) () -> "got"));
        show("of String", () -> String.class.getMethod("substring", int.class).invoke("hello", 2));
        show("of Object", () -> Object.class.getMethod("hashCode").invoke("a"));
        show("static of the JDK", () -> Integer.class.getMethod("parseInt", String.class).invoke(null, "x"));
        show("JDK field", () -> Integer.class.getField("MAX_VALUE").get(null));
        show("JDK constructor", () -> StringBuilder.class.getConstructor(String.class).newInstance("sb"));
        show("JDK list", () -> { List<String> list = new ArrayList<>(); list.getClass().getMethod("add", int.class, Object.class).invoke(list, 0, "e"); return list; });
        show("closed", () -> Object.class.getDeclaredMethod("clone").trySetAccessible());

        show("tagged", () -> Heir.class.getDeclaredConstructor(String.class).newInstance("s").made + Heir.class.getDeclaredConstructor(int.class).newInstance(1).made);
        show("utility", () -> open(Utility.class.getDeclaredConstructor()).newInstance().equals(null));
        show("refusing", () -> open(Refusing.class.getDeclaredConstructor()).newInstance());
        show("not opened", () -> Utility.class.getDeclaredConstructor().newInstance());
        show("abstract", () -> Partial.class.getDeclaredConstructor().newInstance());
        show("enum", () -> open(Coin.class.getDeclaredConstructors()[0]).newInstance("X", 2));
        show("old way", () -> Heir.class.newInstance().made);
        show("old way, none", () -> Pair.class.newInstance());
        show("old way, private", () -> Utility.class.newInstance());
        show("old way, unwrapped", () -> Throwing.class.newInstance());

        Field ready = Class.forName("Lazy", false, Calls.class.getClassLoader()).getDeclaredField("CONSTANT");
        System.out.println("not yet initialized");
        show("constant", () -> ready.get(null));
        show("failing", () -> Class.forName("Failing"));

        InvocationHandler handler = (proxy, method, given) -> {
            System.out.println("  " + method.getDeclaringClass().getSimpleName() + "." + method.getName() + " " + (method.getName().equals("apply") ? given[0] instanceof Supplier : Arrays.deepToString(given)));
            return switch (method.getName()) {
                case "twice" -> InvocationHandler.invokeDefault(proxy, method, given);
                case "add" -> (Integer) given[0] + 1;
                case "apply" -> ((Supplier<?>) given[0]).get();
                case "wrong" -> 1;
                case "toString" -> "proxy";
                case "run" -> throw new java.io.IOException("checked");
                default -> null;
            };
        };
        Service service = (Service) Proxy.newProxyInstance(Calls.class.getClassLoader(), new Class<?>[] {Service.class, Runnable.class}, handler);
        show("proxy", () -> service.add(1, "a", "b") + " " + service.twice(2) + " " + service.apply(() -> "arrow") + " " + service);
        show("wrong box", () -> service.wrong());
        show("null result", () -> service.hashCode());
        attempt("undeclared", () -> ((Runnable) service).run());
        show("is proxy", () -> Proxy.isProxyClass(service.getClass()) && Proxy.getInvocationHandler(service) == handler);
        show("sealed", () -> Proxy.newProxyInstance(Calls.class.getClassLoader(), new Class<?>[] {Closed.class}, handler));
        show("of a class", () -> Proxy.newProxyInstance(Calls.class.getClassLoader(), new Class<?>[] {Data.class}, handler));
    }
}

class Data implements Comparable<Data> {
    static final String NAME = "data";
    boolean z; byte b = 1; char c = 'c'; short s = 2; int i = 3; long l = 4; float f = 5.1f; double d = 6; String text = "t";
    final int size = 3;
    private final String[] units = {"m", "km"};
    private final int[] cells = new int[4];
    private final Random random = new Random(1);

    int size() { return size + units.length; }
    int third() { return cells[2]; }
    int roll() { return random.nextInt(6); }
    String widen(long a, float b) { return a + " " + b; }
    private String secret() { return "of Data"; }
    static boolean fill(Object... values) { if (values != null) values[0] = "filled"; return values == null; }
    static int length(String text) { return text.length(); }
    public int compareTo(Data other) { return 0; }
}

class Heir extends Data {
    int i = 30;
    String made = "none";
    Heir() {}
    Heir(int n) { made = "int"; }
    Heir(String s) { made = "String"; }
    String widen(long a, float b) { return "overridden"; }
    String secret() { return "of Heir"; }
}

interface Service {
    int add(int n, String... tags);
    long wrong();
    String apply(Supplier<String> supplier);
    default int twice(int n) { return add(add(n)); }
}

sealed interface Closed {}
record Pair(int left) implements Closed {}
enum Coin { GOLD }
abstract class Partial {}
final class Utility { private Utility() {} static void work() {} }
final class Refusing { private Refusing() { throw new AssertionError("no instances"); } }
class Throwing { Throwing() throws Exception { throw new Exception("checked"); } }
class Lazy { static final int CONSTANT = 1; static { System.out.println("initialized"); } }
class Failing { static int value = Integer.parseInt("x"); }
