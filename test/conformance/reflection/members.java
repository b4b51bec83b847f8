// Finding members, and what they say of themselves.
import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.Function;

class Members {
    interface Named { String KIND = "named"; String name(); default String greet() { return "hi " + name(); } static int zero() { return 0; } }
    static class Base { public int shared; protected long guarded; public Object copy() { return this; } public void plain() {} public static void helper() {} }
    public static class Item extends Base implements Named, Comparable<Item> {
        public static final int LIMIT = 3;
        private transient volatile String[][] name;
        public Item() {}
        protected Item(int size, String... tags) throws IOException {}
        public String name() { return "item"; }
        public Item copy() { return this; }
        public int compareTo(Item other) { return 7; }
        private static synchronized char letter(byte b, double[] d) throws IOException, InterruptedException { return 'x'; }
    }
    sealed interface Shape permits Dot, Blob {}
    record Dot(int x, List<String> tags) implements Shape {}
    static non-sealed class Blob implements Shape {}
    enum Plain { A, B }
    enum Op implements Named { ADD { public String greet() { return "+"; } } }
    enum Todo implements Runnable { NOW { public void run() {} } }
    @interface Mark {}
    int count;
    class Inner { Inner(String s) {} int peek() { return count; } }
    class Idle {}
    abstract static class Box<K extends Number & Comparable<K>, V> extends AbstractList<V[]> implements Function<K, List<? super V>>, Serializable {
        Map<String, ? extends K[]> table;
        Map.Entry<K, ?> entry;
        Box<K, V>.Slot<int[]> slot;
        V[] values;
        class Slot<S> { K key; Slot(List<S> s) {} }
        <X extends IOException, T extends K> T pick(T first, List<T>... rest) throws X { return first; }
    }

    static void show(String label, Callable<Object> action) {
        try {
            Object value = action.call();
            System.out.println(label + ": " + (value instanceof Object[] array ? Arrays.toString(array) : value));
        } catch (Exception e) {
            System.out.println(label + ": " + e);
        }
    }

    static void sorted(String label, Object[] members) {
        System.out.println(label);
        Arrays.stream(members).map(Object::toString).sorted().forEach(each -> System.out.println("  " + each));
    }

    <T> Class<?> local(int seed, String word) {
        class Local { T held; String text; Local(char c) { text = c + word + seed; } int outer() { return count; } }
        return Local.class;
    }

    public static void main(String[] args) throws Exception {
        for (Class<?> type : new Class<?>[] {Named.class, Base.class, Item.class, Shape.class, Dot.class, Blob.class, Plain.class, Op.class,
                Op.ADD.getClass(), Todo.class, Mark.class, Inner.class, Idle.class, Box.class, int.class, Item[][].class, new Object() {}.getClass()}) {
            System.out.println(type.toGenericString() + " " + type.getModifiers() + " " + type.isAnnotation() + " " + type.isSealed());
            for (Field field : type.getDeclaredFields()) System.out.println("  " + field.toGenericString() + " " + field.getModifiers());
            Arrays.stream(type.getDeclaredConstructors()).map(c -> "  " + c + " " + c.getModifiers()).sorted().forEach(System.out::println);
            Arrays.stream(type.getDeclaredMethods()).map(m -> "  " + m.toGenericString() + " " + m.getModifiers()).sorted().forEach(System.out::println);
        }
        sorted("public methods", Item.class.getMethods());
        sorted("of an interface", Named.class.getMethods());
        sorted("of Object", Object.class.getDeclaredMethods());
        show("public fields", () -> Item.class.getFields());
        show("public constructors", () -> Item.class.getConstructors());
        show("covariant", () -> Item.class.getMethod("copy"));
        show("bridge", () -> Item.class.getMethod("compareTo", Object.class).isBridge());
        show("default", () -> Item.class.getMethod("greet").isDefault());
        show("static of an interface", () -> Item.class.getMethod("zero"));
        show("not public", () -> Item.class.getMethod("letter", byte.class, double[].class));
        show("null type", () -> Item.class.getDeclaredMethod("name", (Class<?>) null));
        show("null types", () -> Item.class.getDeclaredMethod("name", (Class<?>[]) null));
        show("no constructor", () -> Item.class.getConstructor(int.class, String[].class));
        show("not declared", () -> Item.class.getDeclaredField("shared"));
        show("equal", () -> Item.class.getField("shared").equals(Base.class.getDeclaredField("shared")));
        show("hash", () -> Item.class.getMethod("name").hashCode());
        show("classes", () -> Members.class.getDeclaredClasses());
        show("public classes", () -> Members.class.getClasses());
        show("permitted", () -> Shape.class.getPermittedSubclasses());
        show("package", () -> String.class.getPackage().getName());
        show("nest", () -> Box.Slot.class.getNestHost());

        for (RecordComponent component : Dot.class.getRecordComponents())
            System.out.println(component + " " + component.getGenericType() + " " + component.getAccessor().invoke(new Dot(4, List.of("t"))));
        show("no record", () -> Item.class.getRecordComponents());
        show("canonical", () -> Dot.class.getDeclaredConstructors()[0].getParameters());
        show("parameters", () -> Item.class.getDeclaredConstructor(int.class, String[].class).getParameters());

        show("superclass", () -> Box.class.getGenericSuperclass());
        show("interfaces", () -> Box.class.getGenericInterfaces());
        show("bounds", () -> Box.class.getTypeParameters()[0].getBounds());
        show("token", () -> ((ParameterizedType) new ArrayList<Map<String, int[]>>() {}.getClass().getGenericSuperclass()).getActualTypeArguments());
        show("owner", () -> ((ParameterizedType) Box.class.getDeclaredField("slot").getGenericType()).getOwnerType());
        show("outer variable", () -> Box.Slot.class.getDeclaredField("key").getGenericType().equals(Box.class.getTypeParameters()[0]));
        show("erasure", () -> Box.Slot.class.getDeclaredField("key").getType());
        show("inner signature", () -> Box.Slot.class.getDeclaredConstructors()[0].getGenericParameterTypes());
        show("inner plain", () -> Inner.class.getDeclaredConstructors()[0].getGenericParameterTypes());
        show("JDK variables", () -> Map.class.getTypeParameters());

        Class<?> local = new Members().local(1, "w");
        show("enclosing", () -> local.getEnclosingMethod() + " " + local.getEnclosingConstructor());
        show("method's variable", () -> ((TypeVariable<?>) local.getDeclaredField("held").getGenericType()).getGenericDeclaration());
        show("captures", () -> local.getDeclaredFields());
        show("local constructor", () -> local.getDeclaredConstructors());
        show("local instance", () -> local.getDeclaredField("text").get(local.getDeclaredConstructors()[0].newInstance(new Members(), 'c', "word", 5)));
        for (String name : List.of("Members$Item", "[I", "[[LMembers$Dot;", "java.util.ArrayList", "int", "[Lno.Such;", "[X", "Members.Item"))
            show(name, () -> Class.forName(name));
    }
}
