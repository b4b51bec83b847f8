// Every statement is reachable, and a body that needs a value cannot complete normally (JLS 14.22).
import java.util.function.*;

class Reach {
    static final boolean YES = true;
    boolean c;
    int n;

    void afterReturn() { return; ; } // error
    int onlyTheFirst() {
        throw new Error();
        n++; // error
        n++;
    }
    void chain() {
        return;
        "a" // error
            .trim()
            .length();
    }
    void declaration() {
        return;
        final int
            x = 1; // error
    }
    void ifFalse() { if (false) n++; if (true) return; n++; }
    void bothReturn() { if (c) return; else return; n++; } // error
    void whileFalse() { while (!YES) n++; } // error
    void forFalse() { for (; false; ) {} } // error
    void doFalse() { do n++; while (false); n++; }
    void endless() { while (YES) {} n++; } // error
    void notConstant() { boolean yes = true; while (yes) {} n++; }
    void innerBreak() { for (;;) { for (;;) break; } n++; } // error
    void outerBreak() { a: for (;;) { for (;;) break a; } n++; }
    void switchBreak() { for (;;) switch (n) { default: break; } n++; } // error
    void doReturn() { do return; while (c); n++; } // error
    void doContinue() { a: do { for (;;) continue a; } while (c); n++; }
    void updateIsNoStatement() { for (; c; n++) return; }
    void afterBreak() { while (c) { break; n++; } } // error
    void discardedBreak() { for (;;) try { break; } finally { return; } n++; } // error
    void breakInFinally() { for (;;) try { return; } finally { break; } n++; }
    void catchCompletes() { try { return; } catch (Error e) {} n++; }
    void locked() { synchronized (this) { return; } n++; } // error
    void inLambda() { Runnable r = () -> { return; ; }; } // error
    void afterYield() { n = switch (n) { default: yield 1; n++; }; } // error

    int empty() {
    } // error
    int loops() { for (;;) {} }
    int ifTrue() { if (true) return 1; } // error
    int withDefault() { switch (n) { case 1: default: return 1; } }
    int trailingLabel() { switch (n) { default: return 1; case 1: } } // error
    int arrows() { switch (n) { case 1 -> { return 1; } default -> throw new Error(); } }
    int arrowCompletes() { switch (n) { case 1 -> n++; default -> throw new Error(); } } // error
    int patterns(Object o) { switch (o) { case String s: return 1; case Object p: return 2; } }
    int labeled() { a: { if (c) break a; return 1; } } // error
    Object inAnonymous = new Object() { int get() {} }; // error
    IntSupplier lambda = () -> { while (true) {} };

    int rule() {
        return switch (n) {
            case 1 -> {
                if (c) yield 1;
            } // error
            default -> 2;
        };
    }
    int group() {
        return switch (n) {
            case 1: n++;
            case 2: yield 1;
            default: n++;
        }; // error
    }
    int lastLabel() {
        return switch (n) {
            default: yield 1;
            case 1:
        }; // error
    }

    static class Throws {
        static // error
        {
            throw new Error();
        }
    }
    class Loops { { for (;;) {} } } // error
    class Guarded { { if (true) throw new Error(); } }
}
