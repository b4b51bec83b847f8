// A final local is assigned at most once, and a captured one is effectively final (JLS 4.12.4, 16).
import java.io.*;

class Locals {
    boolean c;
    int n;
    StringReader open;
    final StringReader kept = null;
    void run(Runnable r) {}
    void use(int x) {}

    void initialized() { final int x = 1; x = 2; } // error
    void parameter(final int x) { x++; } // error
    void twice() { final int x; x = 1; x = 2; } // error
    void branches() { final int x; if (c) x = 1; else x = 2; }
    void maybe() { final int x; if (c) x = 1; x = 2; } // error
    void afterDeadAssignment() { final int x; if (false) x = 1; x = 2; } // error
    void inDeadCode() { final int x; x = 1; if (false) x = 2; }
    void inLoop() { final int x; while (c) x = 1; } // error
    void inLoopOnce() { final int x; while (c) { x = 1; break; } }
    void inDoOnce() { final int x; do x = 1; while (false); }
    void inInnerLoopOnce() { final int x; while (c) while (c) { x = 1; break; } } // error
    void declaredInLoop() { while (c) { final int x; x = 1; } }
    void beforeContinue(int[] a) { final int x; for (int e : a) { if (c) { x = 1; continue; } return; } } // error
    void afterLoop() { final int x; while (c) { x = 1; return; } x = 2; }
    void inCatch() { final int x; try { x = n; } catch (RuntimeException e) { x = 0; } } // error
    void inTwoCatches() { final int x; try { n++; } catch (Error e) { x = 0; } catch (Exception e) { x = 1; } }
    void inFinally() { final int x; try { n++; } catch (Error e) { x = 0; return; } finally { x = 1; } } // error
    void nestedTry() { final int x; try { try { x = 1; return; } finally {} } catch (Error e) { x = 2; } } // error
    void deadInTry() { final int x; try { if (false) x = 1; } catch (Error e) { x = 2; } } // error
    void deadAndAbrupt() { final int x; try { if (false) { x = 1; return; } } catch (Error e) { x = 2; } }
    void fallingThrough() { final int x; switch (n) { case 1: x = 1; default: x = 2; } } // error
    void separateCases() { switch (n) { case 1: final int x; x = 1; break; default: x = 2; } }
    void afterAssertion() { final int x; assert (x = 1) > 0; x = 2; } // error
    void loopVariable(int[] a) { for (final int e : a) e = 1; } // error
    void binding(Object o) { if (o instanceof final String s) s = ""; } // error
    void plainBinding(Object o) { if (o instanceof String s) s = ""; }
    void resource() { try (StringReader r = open) { r = null; } } // error
    void multiCatch() { try { n++; } catch (Error | RuntimeException e) { e = null; } } // error
    void finalInLambda() { final int x; run(() -> { x = 1; }); } // error

    void changedBefore() { int x = 1; x = 2; run(() -> use(x)); } // error
    void changedAfter() { int x = 1; run(() -> use(x)); x++; } // error
    void changedInDeadCode() { int x = 1; if (false) x = 2; run(() -> use(x)); }
    void parameterChangedInDeadCode(int x) { if (false) x = 2; run(() -> use(x)); }
    void incrementedInDeadCode() { int x; x = 1; if (false) x++; run(() -> use(x)); }
    void assignedOnce() { int x; if (c) x = 1; else x = 2; run(() -> use(x)); }
    void assignedInLoop() { int x; do x = 1; while (c); run(() -> use(x)); } // error
    void assignedInLambda() { int x; run(() -> { x = 1; }); } // error
    void counter() { for (int i = 0; i < n; i++) run(() -> use(i)); } // error
    void element(int[] a) { for (int e : a) run(() -> use(e + a[0]++)); }
    void ownVariable() { run(() -> { int x = 1; x++; }); }
    void receiver(String s) { s += ""; run(s::length); }
    void inClass(int x) { x--; new Object() { int y = x; }; } // error
    void inArgument(int x) { x--; new Thread("" + x) {}; }
    void inGuard(Object o, int x) { x--; switch (o) { case String s when x > 0 -> {} default -> {} } } // error
    void assignedInGuard(Object o) { int x; switch (o) { case String s when (x = 1) > 0 -> {} default -> {} } } // error
    void bindingInGuard(Object o) { switch (o) { case String s when s.isEmpty() -> s = ""; default -> {} } } // error
    void guardBinding(Object o) { switch (n > 0 ? o : c) { case Object p when p instanceof String s -> s = ""; default -> {} } }
    void changingResource(StringReader r) { r = open; try (r) {} } // error
    void steadyResources(StringReader r) { try (r; kept; this.kept) {} }
    void fieldResource() { try (open) {} } // error
}
