// Checks the classes and supertypes of arrays (JLS 10.8, 4.10.3).
import java.util.List;
import java.io.Serializable;

class ArrayClasses {
    public static void main(String[] args) {
        for (Object o : new Object[] { new byte[0], new short[0], new char[0], new float[0], new boolean[0][0], new String[0][], new List<?>[0] }) {
            Class<?> c = o.getClass();
            System.out.println(c.getName() + " " + c.getSimpleName() + " " + c.getComponentType() + " " + c.getSuperclass() + " " + (o instanceof Object[]) + (o instanceof Serializable) + (o instanceof Cloneable[]));
        }
        Cloneable c = new int[] {1}; Serializable s = new String[] {"s"};
        System.out.println(((int[]) c)[0] + ((String[]) s)[0] + (new int[0].getClass() == int[].class));
        attempt(() -> System.out.println(((long[]) c).length)); attempt(() -> System.out.println(((String[]) new Object[0]).length));
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}
