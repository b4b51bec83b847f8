import java.io.Serializable;
import java.util.List;

// Checks casts between array types, and where an erased array is found out.
class GenericArrayCasts {
    @SuppressWarnings("unchecked") static <T> T[] make(int n) { return (T[]) new Object[n]; }
    @SuppressWarnings("unchecked") static <T extends Comparable<T>> T[] bounded(Object[] all) { return (T[]) all; }
    @SafeVarargs static <T> T[] of(T... all) { return all; }
    static <T> T[] pair(T a) { return of(a, a); }
    @SuppressWarnings("unchecked")
    public static void main(String[] args) {
        Object[] fine = make(1);
        System.out.println(fine.length);
        try {
            String[] names = make(1); System.out.println("assigned");
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            String[] names = pair("a"); System.out.println("assigned");
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            bounded(new Object[0]); System.out.println("cast");
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        System.out.println(GenericArrayCasts.<String>bounded(new String[] {"s"})[0]);
        List<String>[] lists = (List<String>[]) new List<?>[] {List.of("l")};
        System.out.println(lists[0].get(0));
        Object grid = new int[1][2];
        System.out.println(((int[]) ((Object[]) grid)[0]).length + " " + ((Cloneable[]) grid).length + " " + ((int[][]) (Serializable) grid).length);
        try {
            System.out.println(((long[][]) grid).length);
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(((Object[][]) grid).length);
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(((Integer[]) (Number[]) new Long[0]).length);
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
