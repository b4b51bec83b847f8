import java.util.Map;

// Checks class literals of primitives, void, arrays and nested types.
class ClassLiterals {
    interface Shape {}
    enum Color { RED { } }
    static class Lazy { static { System.out.println("initialized"); } }

    public static void main(String[] args) {
        Class<?>[] all = {int.class, void.class, Void.class, long[].class, String[][].class, Shape.class, Shape[].class, Color.class, Lazy.class, Map.Entry.class, Object.class, CharSequence.class};
        for (Class<?> type : all) System.out.println(type + " " + type.getSimpleName() + " " + type.isArray() + " " + type.isPrimitive());
        System.out.println((int.class == Integer.TYPE) + " " + (int.class == Integer.class) + " " + (int[].class == new int[0].getClass()));
        System.out.println(((Object) Color.RED.getClass() == Color.class) + " " + ("".getClass() == String.class) + " " + (char[][].class.getComponentType() == char[].class));
        System.out.println(String.class.cast("s").length() + " " + Number.class.isInstance(1) + " " + Object[].class.isInstance(new int[0][]));
        try {
            Shape.class.cast("s");
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
