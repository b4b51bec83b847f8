import java.util.Objects;

/** A parameter that null can reach is typed so; the field behind the check is not. */
public class RequireNonNull {
    private final String owner;

    RequireNonNull(String owner) {
        this.owner = Objects.requireNonNull(owner, "owner");
    }

    public static void main(String[] args) {
        System.out.println(new RequireNonNull("the library").owner);
        try {
            new RequireNonNull(null);
        } catch (NullPointerException e) {
            System.out.println("missing: " + e.getMessage());
        }
    }
}
