// Checks clauses for supertypes after clauses for their subtypes, with tests inside (JLS 14.20.1).
import java.util.List;

class CatchAfterNarrowClauses {
    interface Retry { }
    static class Soft extends RuntimeException implements Retry { }
    static class Hard extends RuntimeException { }
    static void run(Throwable t) {
        try { throw t; }
        catch (Soft e) { System.out.println(e instanceof Retry r ? "retry" : e.getMessage()); }
        catch (Hard | Error e) { System.out.println(switch (e) { case Hard h -> "hard" + h.getMessage(); case AssertionError a -> "assert"; default -> e.getMessage(); }); }
        catch (Exception e) { if (e instanceof Soft s) System.out.println(s.getMessage()); else if (e instanceof RuntimeException) System.out.println(e.getMessage()); else System.out.println(e.getCause()); }
        catch (Throwable e) { System.out.println("throwable " + e.getMessage()); }
    }
    public static void main(String[] args) { for (Throwable t : List.of(new Soft(), new Hard(), new AssertionError(), new Error("e"), new RuntimeException("r"), new Exception(), new Throwable("t"))) run(t); }
}
