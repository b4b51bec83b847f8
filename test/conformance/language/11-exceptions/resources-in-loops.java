// Checks that a resource closes on each jump, and forgets the last round's failure (JLS 14.20.3).
import java.io.IOException;

class ResourcesInLoops {
    static int value;
    static int returning() throws Exception { try (AutoCloseable r = () -> value = 9) { return value; } }
    public static void main(String[] args) throws Exception {
        for (int i = 0; i < 5; i++) {
            int round = i;
            try (AutoCloseable r = () -> { System.out.println("close " + round); if (round < 2) throw new IOException("close"); }) {
                if (i == 0) throw new IOException("body");
                if (i < 3) continue;
                break;
            } catch (IOException e) { System.out.println(e.getMessage() + e.getSuppressed().length); }
        }
        System.out.println(returning() + " " + value);
    }
}
