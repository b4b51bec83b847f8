// Checks that a StackOverflowError runs finally blocks and closes resources (JLS 11.1.3).
import java.util.ArrayList;
import java.util.List;

class OverflowUnwinding {
    static int entered, left;
    static void dive() { entered++; try { dive(); } finally { left++; } }
    static class Loop { Loop next = new Loop(); }
    record Ring(List<Object> items) { }
    public static void main(String[] args) throws Exception {
        try (AutoCloseable r = () -> System.out.println("closed")) { dive(); } catch (RuntimeException e) { System.out.println("no"); } catch (VirtualMachineError e) { System.out.println(e + " " + (entered == left)); }
        attempt(() -> new Loop());
        Ring ring = new Ring(new ArrayList<>()); ring.items().add(ring);
        attempt(() -> ring.hashCode());
        attempt(() -> ring.toString());
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}
