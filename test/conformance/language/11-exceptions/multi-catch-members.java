// Checks that a multi-catch parameter has the members common to its alternatives (JLS 14.20).
import java.util.function.IntSupplier;

class MultiCatchMembers {
    interface Coded { int code(); }
    static class Early extends Exception implements Coded { public int code() { return 1; } }
    static class Late extends RuntimeException implements Coded { public int code() { return 2; } }
    static class Twin extends RuntimeException { }
    static class Other extends RuntimeException { int extra = 4; }
    static void raise(int k) throws Early { switch (k) { case 0: throw new Early(); case 1: throw new Late(); case 2: throw new Twin(); default: throw new Other(); } }
    public static void main(String[] args) {
        for (int k = 0; k < 4; k++)
            try { raise(k); }
            catch (Early | Late e) { Coded c = e; IntSupplier s = e::code; var copy = e; System.out.println(c.code() + s.getAsInt() + copy.code() + e.getMessage()); }
            catch (Twin e) { System.out.println("twin"); }
            catch (RuntimeException e) { System.out.println(e instanceof Twin t ? t.getMessage() : "" + ((Other) e).extra); }
    }
}
