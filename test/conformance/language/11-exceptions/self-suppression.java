// Checks close rethrowing the body's exception, and exceptions that refuse suppression (JLS 14.20.3.1).

class SelfSuppression {
    static class Quiet extends Exception { Quiet() { super("quiet", null, false, false); } }
    public static void main(String[] args) {
        Exception same = new Exception("same");
        try (AutoCloseable r = () -> { throw same; }) { throw same; } catch (Exception e) { System.out.println(e + " " + e.getCause()); }
        try (AutoCloseable r = () -> { throw same; }) { throw new Quiet(); } catch (Exception e) { System.out.println(e.getMessage() + e.getSuppressed().length); }
        String missing = null;
        try (AutoCloseable r = () -> missing.length()) { System.out.println(1 / args.length); } catch (Exception e) { System.out.println(e + " " + e.getSuppressed()[0].getClass()); }
    }
}
