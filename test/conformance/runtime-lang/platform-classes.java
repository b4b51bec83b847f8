import java.lang.Character.UnicodeBlock;
import java.lang.Character.UnicodeScript;
import java.lang.annotation.ElementType;
import java.lang.annotation.RetentionPolicy;
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;

/** Checks System, Runtime, Thread, Class, references, reflective arrays and the Unicode tables. */
public class Main {
    interface Probe {
        Object get() throws Exception;
    }

    interface Action {
        void run() throws Exception;
    }

    static void show(String label, Probe probe) {
        try {
            System.out.println(label + ": " + probe.get());
        } catch (NullPointerException e) {
            System.out.println(label + ": null pointer");
        } catch (Exception e) {
            System.out.println(label + ": " + e);
        }
    }

    static String all(Object... values) {
        return Arrays.deepToString(values);
    }

    static void store(String label, Object array, Action action) {
        show(label, () -> {
            action.run();
            return all(array);
        });
    }

    static void arrays() {
        Object[] values = {true, (byte) -1, 'c', (short) 3, 16777217, 1L << 40, 1.5f, 2.5, "s", null};
        for (Class<?> type : List.<Class<?>>of(boolean.class, byte.class, char.class, short.class, int.class, long.class,
                float.class, double.class, String.class)) {
            Object array = Array.newInstance(type, 1);
            for (Object value : values) store(type + " set " + value, array, () -> Array.set(array, 0, value));
            store(type + " setBoolean", array, () -> Array.setBoolean(array, 0, true));
            store(type + " setByte", array, () -> Array.setByte(array, 0, (byte) 1));
            store(type + " setChar", array, () -> Array.setChar(array, 0, 'x'));
            store(type + " setShort", array, () -> Array.setShort(array, 0, (short) 2));
            store(type + " setInt", array, () -> Array.setInt(array, 0, 3));
            store(type + " setLong", array, () -> Array.setLong(array, 0, 4));
            store(type + " setFloat", array, () -> Array.setFloat(array, 0, 5));
            store(type + " setDouble", array, () -> Array.setDouble(array, 0, 6));
            show(type + " get", () -> all(Array.get(array, 0), Array.getLength(array), array.getClass()));
            show(type + " getBoolean", () -> Array.getBoolean(array, 0));
            show(type + " getByte", () -> Array.getByte(array, 0));
            show(type + " getChar", () -> Array.getChar(array, 0));
            show(type + " getShort", () -> Array.getShort(array, 0));
            show(type + " getInt", () -> Array.getInt(array, 0));
            show(type + " getLong", () -> Array.getLong(array, 0));
            show(type + " getFloat", () -> Array.getFloat(array, 0));
            show(type + " getDouble", () -> Array.getDouble(array, 0));
        }
        show("grid", () -> all(Array.newInstance(int.class, 2, 3), Array.newInstance(String[].class, 1, 2).getClass()));
        show("void", () -> Array.newInstance(void.class, 1));
        show("negative", () -> Array.newInstance(int.class, -1));
        show("no array", () -> Array.getLength("x"));
        show("null array", () -> Array.getLength(null));
        show("index", () -> Array.get(new int[1], 1));
    }

    static void unicode() {
        int blocks = 0;
        for (int c = 0; c <= Character.MAX_CODE_POINT; c += 16) blocks = blocks * 31 + String.valueOf(UnicodeBlock.of(c)).hashCode();
        int directions = 0;
        for (int c = 0; c < 0x860; c++) directions = directions * 31 + Character.getDirectionality(c);
        System.out.println("blocks " + blocks + ", directions " + directions);
        for (int c : new int[] {'a', '1', 0x301, 0x378, 0x3a9, 0x5d0, 0x2067, 0x4e2d, 0xd800, 0x1f600, 0x10ffff, 0x110000, -1}) {
            show("direction " + c, () -> Character.getDirectionality(c));
            show("block " + c, () -> UnicodeBlock.of(c));
            show("script " + c, () -> UnicodeScript.of(c) + " " + UnicodeScript.of(c).ordinal());
        }
        for (String name : List.of("Basic Latin", "BasicLatin", "basic_latin", "Latin-1 Supplement", "Latin 1 Supplement",
                "LatinExtended-A", "Greek", "GreekandCoptic", "Surrogates_Area", "Surrogates Area", "Latn", "han", "Zyyy")) {
            show("block " + name, () -> UnicodeBlock.forName(name));
            show("script " + name, () -> UnicodeScript.forName(name));
        }
        class Vowels extends Character.Subset {
            Vowels(String name) {
                super(name);
            }
        }
        Vowels vowels = new Vowels("vowels");
        show("subset", () -> all(vowels, vowels.equals(new Vowels("vowels")), vowels.hashCode() == System.identityHashCode(vowels)));
        show("unnamed subset", () -> new Vowels(null));
        show("enums", () -> all(UnicodeScript.values().length, ElementType.values(), ElementType.valueOf("FIELD"),
            RetentionPolicy.values(), RetentionPolicy.valueOf("CLASS")));
    }

    static void references() {
        ReferenceQueue<Object> queue = new ReferenceQueue<>();
        Object held = List.of(1);
        for (Reference<Object> each : List.of(new WeakReference<>(held), new WeakReference<>(held, queue),
                new SoftReference<>(held, queue), new PhantomReference<>(held, queue))) {
            show(each.getClass().getName(), () -> all(each.get(), each.refersTo(held), each.enqueue(), each.enqueue(), each.isEnqueued(), each.get()));
            each.clear();
        }
        show("queue", () -> all(queue.poll().getClass(), queue.remove().getClass(), queue.remove(1).isEnqueued(), queue.remove(1), queue.poll()));
        show("timeout", () -> queue.remove(-1));
        Reference.reachabilityFence(held);
    }

    static void system() {
        Runtime runtime = Runtime.getRuntime();
        runtime.gc();
        System.gc();
        show("runtime", () -> all(runtime.availableProcessors() > 0, runtime.freeMemory() < runtime.maxMemory(),
            runtime.totalMemory() > 0, Runtime.version().feature(), System.console() == null, System.getSecurityManager() == null));
        show("time", () -> all(System.currentTimeMillis() > 0, System.nanoTime() <= System.nanoTime(), System.lineSeparator().length()));
        show("environment", () -> all(System.getenv("NO SUCH NAME"), System.getenv().containsKey("NO SUCH NAME"), System.mapLibraryName("zip").contains("zip.")));
        show("fixed environment", () -> System.getenv().put("a", "b"));
        show("properties", () -> all(System.setProperty("n", "0x10"), Integer.getInteger("n"), Long.getLong("n", 1),
            System.setProperty("n", "true"), Integer.getInteger("n", 4), Boolean.getBoolean("n"), System.clearProperty("n"), System.getProperty("n", "gone")));
        show("empty key", () -> System.getProperty(""));
        show("null key", () -> System.getProperty(null));
        Runtime.Version base = Runtime.Version.parse("17.0.2-ea+8-x");
        for (String text : List.of("9", "17.0.2", "17.0.2.1+3", "17.0.2-ea+8-x", "17.0.2-ea+8", "17.0.2-ea+9", "17.0.2-5", "17.0.2-beta-y",
                "11+-opt", "17.0", "17+", "17-ea+-x", "x", "1.8")) {
            show("version " + text, () -> {
                Runtime.Version v = Runtime.Version.parse(text);
                return all(v, v.major(), v.minor(), v.security(), v.patch(), v.version(), v.pre(), v.build(), v.optional(),
                    Integer.signum(v.compareTo(base)), v.equals(base), v.equalsIgnoreOptional(base), v.hashCode() == base.hashCode());
            });
        }
    }

    static void threads() {
        Thread thread = Thread.currentThread();
        thread.setName("first");
        show("thread", () -> all(thread.getName(), thread.getPriority(), thread.isAlive(), thread.isDaemon(), thread.isVirtual(),
            thread.getId() == thread.threadId(), Thread.holdsLock(thread), thread.getStackTrace().length > 0));
        thread.interrupt();
        show("interrupted", () -> all(thread.isInterrupted(), Thread.interrupted(), Thread.interrupted()));
        ThreadLocal<String> local = ThreadLocal.withInitial(() -> "initial");
        local.set("set");
        show("local", local::get);
        local.remove();
        show("locals", () -> all(local.get(), new InheritableThreadLocal<String>().get()));
        StackTraceElement plain = new StackTraceElement("C", "f", "C.java", 3);
        for (StackTraceElement e : List.of(plain, new StackTraceElement("C", "f", null, -2), new StackTraceElement("C", "f", null, 1),
                new StackTraceElement("l", "m", "1", "C", "f", "C.java", 3), new StackTraceElement("l", null, "1", "C", "f", "C.java", -1),
                new StackTraceElement("", "m", "", "C", "f", "C.java", 3))) {
            show("frame", () -> all(e, e.hashCode(), e.equals(plain), e.getClassLoaderName(), e.getModuleName(), e.getModuleVersion(),
                e.getClassName(), e.getMethodName(), e.getFileName(), e.getLineNumber()));
        }
    }

    record Point(int x) implements Cloneable {}

    static void classes() {
        class Local {}
        for (Class<?> c : List.<Class<?>>of(Point.class, Probe.class, Local.class, new Object() {}.getClass(), int.class,
                int[][].class, Point[].class, Object.class, RetentionPolicy.class)) {
            show(c.toString(), () -> all(c.getTypeName(), c.getSimpleName(), c.getCanonicalName(), c.getPackageName(),
                c.descriptorString(), c.isInterface(), c.isArray(), c.isPrimitive(), c.isEnum(), c.isRecord(), c.isAnonymousClass(),
                c.isLocalClass(), c.isMemberClass(), c.isHidden(), c.isSynthetic(), c.isInstance("x"), c.isAssignableFrom(Point.class),
                c.getSuperclass(), c.getInterfaces(), c.getEnclosingClass(), c.getDeclaringClass(), c.getComponentType(),
                c.componentType(), c.arrayType(), c.getEnumConstants()));
            show("cast", () -> c.cast(new Point(1)));
            show("asSubclass", () -> c.asSubclass(Record.class));
        }
        show("forName", () -> Class.forName("Main$Point"));
        show("forName", () -> Class.forName("no.Such"));
        show("valueOf", () -> Enum.valueOf(RetentionPolicy.class, "CLASS").compareTo(RetentionPolicy.SOURCE));
    }

    public static void main(String[] args) {
        arrays();
        unicode();
        references();
        system();
        threads();
        classes();
        Runtime.getRuntime().exit(3);
    }
}
