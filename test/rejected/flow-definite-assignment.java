// A local is read only where it is definitely assigned (JLS 16).
class Reads {
    static final boolean YES = true;
    boolean c, d;
    int n;
    void use(Object o) {}

    void plain() { int x; use(x); use(x); } // error
    void ownInitializer() { int x = x + 1; } // error
    void assignedInInitializer() { int x = (x = 2) * x; }
    void oneBranch() { int x; if (c) x = 1; use(x); } // error
    void bothBranches() { int x; if (c) x = 1; else x = 2; use(x); }
    void constantTrue() { int x; if (YES) x = 1; use(x); }
    void constantFalse() { int x; if (!YES) use(x); }
    void declaredInDeadCode() { if (false) { int x; use(x); } } // error
    void and() { int x; if (c && (x = n) > 0) use(x); }
    void andElse() { int x; if (c && (x = n) > 0) return; use(x); } // error
    void or() { int x; if (c || (x = n) > 0) use(x); } // error
    void orElse() { int x; if (c || (x = n) > 0) return; use(x); }
    void not() { int x; if (!(c && (x = n) > 0)) return; use(x); }
    void orTrue() { int x; if (c || true) return; use(x); }
    void eagerAnd() { int x; if (c & (x = n) > 0) return; use(x); }
    void comparedWithTrue() { int x; if ((c && (x = n) > 0) == true) use(x); } // error
    void cast() { int x; if ((boolean) (c && (x = n) > 0)) use(x); }
    void conditional() { int x; if (c ? (x = 1) > 0 : false) use(x); }
    void boxedConditional(Boolean b) { int x; if (c ? d && (x = 1) > 0 : (b = (x = 2) > 0)) use(x); } // error
    void conditionalValue() { int x; n = c ? (x = 1) : 2; use(x); } // error
    void compound() { int x; x += 1; } // error
    void increment() { int x; x++; } // error
    void order(int[] a) { int x; a[x = 0] = x; }
    void arrayTarget() { int[] a; a[0] = 1; } // error
    void whileLoop() { int x; while (c) x = 1; use(x); } // error
    void endlessLoop() { int x; while (true) { x = 1; if (c) break; } use(x); }
    void earlyBreak() { int x; for (;;) { if (c) break; x = 1; } use(x); } // error
    void doLoop() { int x; do x = 1; while (c); use(x); }
    void doContinue() { int x; do { if (c) continue; x = 1; } while (x > 0); } // error
    void update() { for (int x; c; x++) x = 1; }
    void updateAfterContinue() { a: for (int x; c; x++) { while (d) continue a; x = 1; } } // error
    void forEach(int[] a) { int x; for (int e : a) x = e; use(x); } // error
    void labeledBlock() { int x; a: { if (c) break a; x = 1; } use(x); } // error
    void reusedScope() { { int y = 1; } int x; use(x); } // error
    void assertion() { int x; assert (x = 1) > 0; use(x); } // error
    void assertionDetail() { int x; assert c || (x = 1) > 0 : x; }
    void caught() { int x; try { x = n; } catch (RuntimeException e) {} use(x); } // error
    void caughtAndAssigned() { int x; try { x = n; } catch (RuntimeException e) { x = 0; } use(x); }
    void inFinally() { int x; try { x = n; } finally { use(x); } } // error
    void byFinally() { int x; try { n++; } finally { x = 1; } use(x); }
    void breakThroughFinally() { int x; a: try { break a; } finally { x = 1; } use(x); }
    void breakDiscarded() { int x; a: { try { if (c) break a; } finally { if (true) return; } x = 1; } use(x); }
    void noDefault() { int x; switch (n) { case 1: x = 1; } use(x); } // error
    void withDefault() { int x; switch (n) { case 1: x = 1; break; default: x = 2; } use(x); }
    void trailingLabel() { int x; switch (n) { default: x = 1; break; case 1: } use(x); } // error
    void arrows() { int x; switch (n) { case 1 -> x = 1; default -> throw new Error(); } use(x); }
    void oldEnumSwitch(Side s) { int x; switch (s) { case L -> x = 1; case R -> x = 2; } use(x); } // error
    void enumWithNull(Side s) { int x; switch (s) { case L, R -> x = 1; case null -> x = 2; } use(x); }
    void patternSwitch(Object o) { int x; switch (o) { case String s -> x = 1; case Object p -> x = 2; } use(x); }
    void skippedDeclaration() { switch (n) { case 1: int x = 1; case 2: use(x); } } // error
    void assignedAfterSkip() { switch (n) { case 1: int x = 1; break; case 2: x = 2; use(x); } }
    void switchValue(Side s) { int x; n = switch (s) { case L -> x = 1; case R -> { x = 2; yield 0; } }; use(x); }
    void switchCondition() { int x; if (switch (n) { case 1 -> c && (x = 1) > 0; default -> false; }) use(x); }
    void switchConditionElse() { int x; if (!switch (n) { case 1 -> (x = 1) > 0; default -> false; }) use(x); } // error
    void yieldThroughFinally() { int x; n = switch (n) { default -> { try { yield 1; } finally { x = 1; } } }; use(x); }
    void lambda() { int x; Runnable r = () -> use(x); } // error
    void lambdaReturn() { int x; Runnable r = () -> { return; }; use(x); } // error
    void reference() { String s; Runnable r = s::length; } // error
    void anonymous() {
        int x;
        new Object() {
            int get() { return x; } // error
        };
    }
    void local() {
        int x;
        class Late {
            int get() { return x; } // error
        }
    }

    enum Side { L, R }
}
