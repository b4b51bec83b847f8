// Checks that an abrupt finally discards break, continue, return and throw (JLS 14.20.2).
import java.util.function.IntSupplier;

class FinallyCancelsJumps {
    static int overBreak() { while (true) { try { break; } finally { return 1; } } }
    static int overThrow() { try { throw new Error(); } finally { return 2; } }
    static int overReturn() { for (int i = 0; i < 3; i++) { try { return i; } finally { if (i < 2) continue; } } return -1; }
    static int breakOverReturn() { out: try { return 1; } finally { break out; } return 4; }
    static int overContinue() { do { try { continue; } finally { return 5; } } while (false); }
    public static void main(String[] args) {
        IntSupplier s = () -> { out: { try { break out; } finally { return 6; } } };
        System.out.println(overBreak() + " " + overThrow() + " " + overReturn() + " " + breakOverReturn() + " " + overContinue() + " " + s.getAsInt());
    }
}
