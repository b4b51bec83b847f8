// Checks static imports of inherited members, nested types and overloads from several classes.
import static lib.Sub.*;
import static lib.Other.pick;
import static lib.Sub.pick;

public class Main {
    public static void main(String[] args) {
        count += 2;
        IO.println(count + pick(1) + pick("s") + new Nested().name + LIMIT);
        IO.println(own());
    }
}
