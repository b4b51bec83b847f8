// Checks that compareTo rejects another class when a sorted collection mixes them.
import java.util.TreeSet;

class ComparableBridge {
    record Weight(int grams) implements Comparable<Weight> {
        public int compareTo(Weight other) { return Integer.compare(grams, other.grams); }
    }

    record Length(int grams) implements Comparable<Length> {
        public int compareTo(Length other) { return Integer.compare(grams, other.grams); }
    }

    public static void main(String[] args) {
        TreeSet<Object> mixed = new TreeSet<>();
        mixed.add(new Weight(2));
        mixed.add(new Weight(1));
        try {
            mixed.add(new Length(3));
        } catch (ClassCastException e) {
            System.out.println("ClassCastException");
        }
        System.out.println(mixed);
    }
}
