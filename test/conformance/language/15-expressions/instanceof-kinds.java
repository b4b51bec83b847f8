import java.io.Serializable;
import java.util.ArrayList;

// Checks instanceof for strings, boxes, arrays and lambdas against each of their supertypes.
class InstanceofKinds {
    static int bit(boolean b) { return b ? 1 : 0; }
    static Object say() { System.out.print("said "); return null; }

    public static void main(String[] args) {
        Runnable task = () -> {};
        Object[] all = {"s", 1, 'c', true, new int[0], new char[0], new short[0], new boolean[0], new String[0], new int[0][], new Integer[0], task, new Error(), new ArrayList<>(), null};
        for (Object o : all) {
            System.out.println("" + bit(o instanceof Object) + bit(o instanceof Serializable) + bit(o instanceof Cloneable) + bit(o instanceof Comparable<?>)
                + bit(o instanceof CharSequence) + bit(o instanceof Number) + bit(o instanceof Object[]) + bit(o instanceof Comparable<?>[])
                + bit(o instanceof Cloneable[]) + bit(o instanceof char[]) + bit(o instanceof boolean[]) + bit(o instanceof Runnable) + bit(o instanceof Iterable<?>));
        }
        String text = "t";
        System.out.println((null instanceof String) + " " + (say() instanceof Object) + " " + (text instanceof Comparable<String>) + " " + ("a" + 1 instanceof String));
    }
}
