import java.io.Serializable;

// Checks casts from references to primitives, which check for one box and then widen.
class CastsToPrimitives {
    static <T> int fromVariable(T value) { return (int) value; }
    static <T extends Number> double fromBound(T value) { return (double) value; }

    public static void main(String[] args) {
        Object one = 1, letter = 'a'; Number number = 2L; Comparable<Character> comparable = 'c'; Serializable flag = true;
        System.out.println((int) one + " " + (char) letter + " " + (long) number + " " + (char) comparable + " " + (boolean) flag);
        try {
            System.out.println((long) one);
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println((int) letter);
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println((int) number);
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(fromVariable((short) 1));
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(fromBound(1f));
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        System.out.println((double) (Integer) one + " " + (float) (Character) letter + " " + (byte) (long) number + " " + fromVariable(3) + " " + fromBound(1.5));
        System.out.println(((Object) (byte) 1).getClass().getSimpleName() + ((Number) 1.5f).intValue() + ((Comparable<Integer>) 3).compareTo(4) + (Long) (long) 'a');
    }
}
