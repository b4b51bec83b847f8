import java.util.*;
import java.util.function.*;

public class Main {
    record Person(String name, int age, Double score) {}

    public static void main(String[] args) {
        List<Person> people = new ArrayList<>(List.of(new Person("Cy", 30, null), new Person("al", 30, 1.5), new Person("Bo", 25, 0.5)));
        people.sort(Comparator.comparing(Person::age).reversed().thenComparing(p -> p.name().toLowerCase()));
        System.out.println(people);
        people.sort(Comparator.comparing(Person::score, Comparator.nullsFirst(Comparator.reverseOrder())));
        System.out.println(people);
        people.sort(Collections.reverseOrder(Comparator.comparing(p -> p.name().charAt(1))));
        System.out.println(people);
        System.out.println(Collections.max(people, Comparator.<Person>comparingInt(p -> p.age).thenComparing(Person::name, String::compareToIgnoreCase)).name());

        Map<Integer, List<String>> byAge = new TreeMap<>(Comparator.reverseOrder());
        people.forEach(p -> byAge.computeIfAbsent(p.age(), _ -> new ArrayList<>()).add(p.name()));
        var entries = new ArrayList<>(byAge.entrySet());
        entries.sort(Map.Entry.comparingByValue(Comparator.comparing(List::size)));
        System.out.println(entries);
        entries.sort(Map.Entry.<Integer, List<String>>comparingByKey().reversed().thenComparing(e -> e.getValue().size()));
        System.out.println(entries);
    }
}
