// Checks Object's methods and identity on arrays (JLS 10.7).
import java.util.Arrays;
import java.util.List;

class ArraysAsObjects {
    static int count(Object... all) { return all == null ? -1 : all.length; }
    public static void main(String[] args) {
        int[] a = {1}; String[] s = {"x", "y"}; char[] c = {'h'}; boolean[] z = {};
        System.out.println(a.equals(a.clone()) + " " + a.equals(a) + " " + (a.hashCode() == System.identityHashCode(a)));
        System.out.println(a.toString().substring(0, 3) + ("" + s).substring(0, 20) + ("" + c).substring(0, 3) + String.valueOf(z).substring(0, 3));
        System.out.println(count(a) + " " + count((Object[]) s) + count((Object) s) + count((Object[]) null) + count(new int[3][]));
        synchronized (a) { System.out.println(Thread.holdsLock(a)); }
        Object either = args.length == 0 ? a : s; var common = args.length == 0 ? new Integer[] {1} : new Long[] {2L};
        System.out.println((either == a) + " " + common[0].intValue() + List.of(a).contains(a));
        List<String> view = Arrays.asList(s); view.set(0, "w"); System.out.println(s[0]);
    }
}
