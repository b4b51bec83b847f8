// Checks rethrowing and reassigning a catch parameter (JLS 11.2.2).
import java.io.IOException;

class PreciseRethrow {
    static Throwable seen;
    static void relay(boolean checked) throws IOException {
        try { if (checked) throw new IOException("io"); System.out.println(((Object) null).toString()); } catch (Exception e) { seen = e; throw e; }
    }
    static <T extends Throwable> void sneak(Throwable t) throws T { throw (T) t; }
    public static void main(String[] args) {
        try { relay(true); } catch (IOException e) { System.out.println(e == seen); }
        try { relay(false); } catch (IOException | NullPointerException e) { System.out.println(e == seen); }
        try { throw new IllegalStateException("a"); } catch (RuntimeException e) { e = new RuntimeException("b", e); System.out.println(e.getCause()); e = null; System.out.println(e); }
        try { PreciseRethrow.<RuntimeException>sneak(new IOException("hidden")); } catch (RuntimeException e) { System.out.println("no"); } catch (Exception e) { System.out.println(e); }
    }
}
