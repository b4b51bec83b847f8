// Checks that finally runs for an uncaught exception, and not for System.exit (JLS 11.3, 12.8).

class UncaughtAfterFinally {
    public static void main(String[] args) throws Exception {
        try {
            try (AutoCloseable r = () -> System.out.println("closed")) { throw new IllegalStateException(); } finally { System.out.println("finally"); }
        } finally {
            try (AutoCloseable r = () -> System.out.println("never closed")) { System.exit(3); } catch (Throwable t) { System.out.println("never caught"); } finally { System.out.println("never"); }
        }
    }
}
