package library;

@FunctionalInterface
public interface Fee {
    int cents(int days);

    default String quote(int days) {
        return days + " days cost " + cents(days) + " cents";
    }
}
