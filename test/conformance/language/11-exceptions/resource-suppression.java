// Checks which exception wins when bodies and several closes fail (JLS 14.20.3.1).
import java.util.Arrays;

class ResourceSuppression {
    record Door(String name, boolean fails) implements AutoCloseable { public void close() { System.out.println("close " + name); if (fails) throw new IllegalStateException(name); } }
    static void run(boolean body, boolean a, boolean b) {
        try (Door x = new Door("a", a); Door y = new Door("b", b)) { if (body) throw new Error("body"); }
        catch (Throwable t) { System.out.println(t.getMessage() + Arrays.toString(t.getSuppressed())); }
        finally { System.out.println("finally"); }
    }
    public static void main(String[] args) { for (int i = 0; i < 8; i++) run(i > 3, (i & 2) != 0, (i & 1) != 0); }
}
