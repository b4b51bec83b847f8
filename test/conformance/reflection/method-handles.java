import java.lang.invoke.*;
import java.lang.reflect.Method;
import java.util.concurrent.Callable;
import java.util.function.*;

class Vault {
    private static int secret() { return 7; }
}

public class Main {
    public interface Labeller {
        long label(short code);
        default String twice() { return label((short) 1) + "," + label((short) 2); }
    }

    interface Hidden { void run(); }

    final String name;

    public Main(String name) { this.name = name; }
    public String greet(String other) { return name + " greets " + other; }
    public void fail() throws Exception { throw new java.io.IOException("checked"); }
    public static int square(int x) { return x * x; }
    public static void nothing() {}
    public static String count(String first, int... rest) { return first + rest.length; }

    interface Action { Object run() throws Throwable; }

    static void show(String label, Action action) {
        try {
            System.out.println(label + ": " + action.run());
        } catch (ClassCastException | NullPointerException | IllegalAccessException e) {
            System.out.println(label + ": " + e.getClass().getName());
        } catch (Throwable e) {
            System.out.println(label + ": " + e);
        }
    }

    static MethodHandle handle(String name, Class<?>... types) throws Exception {
        return MethodHandles.lookup().unreflect(Main.class.getMethod(name, types));
    }

    @SuppressWarnings("unchecked")
    public static void main(String[] args) throws Throwable {
        Main ann = new Main("Ann");
        MethodHandle greet = handle("greet", String.class), square = handle("square", int.class);
        MethodHandle count = handle("count", String.class, int[].class);
        show("text", () -> greet + " " + count + " " + count.isVarargsCollector());
        show("call", () -> greet.invokeWithArguments(ann, "Bob"));
        show("list", () -> MethodHandles.lookup() + " " + greet.invokeWithArguments(java.util.List.of(ann, "Bo")));
        show("bound", () -> greet.bindTo(ann).invokeWithArguments("Cy"));
        show("bound wrongly", () -> greet.bindTo("Ann"));
        show("bound primitive", () -> square.bindTo(1));
        show("null receiver", () -> greet.invokeWithArguments(null, "Bob"));
        show("wrong type", () -> greet.invokeWithArguments(ann, 1));
        show("too few", () -> greet.invokeWithArguments(ann));
        show("widened", () -> square.invokeWithArguments('a'));
        show("narrowed", () -> square.invokeWithArguments(1L));
        show("void", () -> handle("nothing").invokeWithArguments());
        show("collected", () -> count.invokeWithArguments("n", 1, 2, 3) + " " + count.invokeWithArguments("n"));
        show("array", () -> count.invokeWithArguments("n", new int[2]));
        show("fixed", () -> count.asFixedArity().invokeWithArguments("n", new int[2]));
        show("thrown", () -> handle("fail").invokeWithArguments(ann));
        show("new", () -> ((Main) MethodHandles.lookup().unreflectConstructor(Main.class.getConstructor(String.class)).invokeWithArguments("Di")).name);

        Method secret = Vault.class.getDeclaredMethod("secret");
        show("private", () -> MethodHandles.lookup().unreflect(secret));
        secret.setAccessible(true);
        show("opened", () -> MethodHandles.lookup().unreflect(secret).invokeWithArguments());

        show("function", () -> MethodHandleProxies.asInterfaceInstance(BiFunction.class, greet).apply(ann, "Ed"));
        show("default", () -> MethodHandleProxies.asInterfaceInstance(Labeller.class, square).twice());
        show("zero", () -> MethodHandleProxies.asInterfaceInstance(IntSupplier.class, handle("nothing")).getAsInt());
        show("declared", () -> MethodHandleProxies.asInterfaceInstance(Callable.class, handle("fail").bindTo(ann)).call());
        show("undeclared", () -> MethodHandleProxies.asInterfaceInstance(Function.class, handle("fail")).apply(ann));
        show("misfit", () -> MethodHandleProxies.asInterfaceInstance(LongUnaryOperator.class, square));
        show("hidden", () -> MethodHandleProxies.asInterfaceInstance(Hidden.class, square));
        Supplier<?> one = MethodHandleProxies.asInterfaceInstance(Supplier.class, handle("nothing"));
        show("identity", () -> one.equals(one) + " " + one.equals(ann) + " " + (one.hashCode() == one.hashCode()));
    }
}
