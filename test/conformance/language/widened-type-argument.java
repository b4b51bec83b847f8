import java.util.*;

public class Main {
    @SuppressWarnings("unchecked")
    public static void main(String[] args) {
        List<String> names = new ArrayList<>();
        ((List<Object>) (List<?>) names).add(new Object());
        try {
            System.out.println(names.get(0).length());
        } catch (ClassCastException e) {
            System.out.println("cast at the read");
        }
    }
}
