// Checks that the names of catch parameters hide nothing in other clauses (JLS 6.4).

class CatchParameterNames {
    static String e = "field";
    static void run(RuntimeException problem) {
        int thrown = 1, failure = 2, caught = 3, resource = 4;
        try (AutoCloseable r = () -> { }) { System.out.println(failure + resource); throw problem; }
        catch (IllegalStateException e) { try { throw new Error("inner"); } catch (Error inner) { System.out.println(e.getMessage() + inner.getMessage() + thrown); } }
        catch (IllegalArgumentException other) { String e = "local"; System.out.println(e + other.getMessage() + caught); }
        catch (Exception last) { Object o = new Object() { public String toString() { return e + last.getMessage(); } }; System.out.println(o); }
    }
    public static void main(String[] args) { run(new IllegalStateException("1")); run(new IllegalArgumentException("2")); run(new RuntimeException("3")); }
}
