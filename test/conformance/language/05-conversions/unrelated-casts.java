import java.util.ArrayList;
import java.util.List;

// Checks casts that Java allows between types that TypeScript finds unrelated.
class UnrelatedCasts {
    interface Walks { int legs(); }
    interface Swims { String fins(); }
    static class Animal { int age = 1; }
    static class Duck extends Animal implements Walks, Swims { public int legs() { return 2; } public String fins() { return "feet"; } }
    @SuppressWarnings("unchecked") static <A, B> B convert(A a) { return (B) a; }
    @SuppressWarnings("unchecked") static <T extends Number> T zero() { return (T) Integer.valueOf(0); }
    @SuppressWarnings("unchecked") static <T> T text() { return (T) "text"; }
    @SuppressWarnings({"unchecked", "rawtypes"})
    public static void main(String[] args) {
        Walks walks = new Duck();
        System.out.println(((Swims) walks).fins() + ((Animal) walks).age + ((Walks) (Animal) walks).legs());
        try {
            System.out.println(((Walks) new Animal()).legs());
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        List<String> names = new ArrayList<>(List.of("a"));
        List<Object> objects = (List<Object>) (List<?>) names;
        List<Integer> raw = (List) names;
        System.out.println(objects.get(0) + " " + raw.size() + ((ArrayList<String>) (Iterable<String>) names).get(0));
        String s = convert("s"); Integer zero = zero(); String t = text();
        System.out.println(s + zero + t + ((String) (CharSequence) s).length() + ((Object) s).equals(t) + (String) null);
        try {
            Long wrong = zero(); System.out.println("assigned");
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println(((StringBuilder) (CharSequence) s).length());
        } catch (ClassCastException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}
