import java.util.*;

public class Main {
    static <T> void copyFirst(List<T> from, List<T> to) { to.add(from.get(0)); }

    public static void main(String[] args) {
        List<? super Object> from = new ArrayList<Object>(List.of("a", 1));
        List<? super Object> to = new ArrayList<Object>();
        copyFirst(from, to);
        List<Object> same = to;
        same.add(2.5);
        System.out.println(to);
    }
}
