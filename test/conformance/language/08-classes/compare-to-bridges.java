import java.util.*;

public class Main {
    static class Version implements Comparable<Version> {
        int number = 1;

        public int compareTo(Version other) {
            System.out.println("Version.compareTo");
            return other == null ? 1 : number - other.number;
        }
    }

    static class Snapshot extends Version {
        @Override
        public int compareTo(Version other) {
            System.out.println("Snapshot.compareTo");
            return -1;
        }
    }

    record Build(int number) implements Comparable<Build> {
        public int compareTo(Build other) { return number - other.number; }
    }

    static class Label implements Comparable<String> {
        public int compareTo(String other) { return 0; }
    }

    static void sort(Object... values) {
        try {
            Arrays.sort(values);
            System.out.println("sorted");
        } catch (ClassCastException e) {
            System.out.println("ClassCastException");
        }
    }

    public static void main(String[] args) {
        sort(new Version(), new Snapshot());
        sort(new Snapshot(), new Version());
        sort(null, new Version());
        sort(new Build(1), new Version());
        sort(new Build(1), new Snapshot());
        sort(new Version(), new Build(1));
        sort("text", new Version());
        sort("text", new Label());
        sort(new Label(), new Label());
        Set<Object> set = new TreeSet<>();
        set.add(new Build(1));
        try {
            set.add(new Version());
        } catch (ClassCastException e) {
            System.out.println("ClassCastException " + set.size());
        }
    }
}
