import java.util.*;
import java.util.function.*;

public class Main {
    interface Task<T, X extends Exception> { T run() throws X; }

    static class Refused extends Exception {
        Refused(String message) { super(message); }
    }

    static <T, X extends Exception> T attempt(Task<T, X> task) throws X { return task.run(); }

    @SuppressWarnings("unchecked")
    static <X extends Throwable> void sneak(Throwable thrown) throws X { throw (X) thrown; }

    static String refuse() throws Refused { throw new Refused("by reference"); }

    public static void main(String[] args) {
        System.out.println(attempt(() -> 7) / 2);
        try {
            attempt(() -> { throw new Refused("by lambda"); });
        } catch (Refused e) {
            System.out.println(e.getMessage());
        }
        try {
            System.out.println(attempt(Main::refuse).length());
        } catch (Refused e) {
            System.out.println(e.getMessage());
        }
        try {
            Optional.<String>empty().orElseThrow(() -> new Refused("by supplier"));
        } catch (Refused e) {
            System.out.println(e.getMessage());
        }
        Runnable sneaky = () -> sneak(new Refused("unchecked"));
        try {
            sneaky.run();
        } catch (Exception e) {
            System.out.println(e.getMessage());
        }
    }
}
