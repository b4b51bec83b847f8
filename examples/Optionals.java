import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Optional keeps its methods, and a lambda handed to the JDK stays a plain arrow function. */
public class Optionals {
    private static final Map<String, String> CAPITALS = new HashMap<>();

    static Optional<String> capitalOf(String country) {
        return Optional.ofNullable(CAPITALS.get(country));
    }

    public static void main(String[] args) {
        CAPITALS.put("Peru", "Lima");

        System.out.println(capitalOf("Peru").map(String::toUpperCase).orElse("unknown"));
        System.out.println(capitalOf("Atlantis").map(String::toUpperCase).orElse("unknown"));
        capitalOf("Peru").filter(city -> city.length() < 5).ifPresent(city -> System.out.println(city + " is short"));
    }
}
