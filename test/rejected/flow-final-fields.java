// A blank final field is assigned exactly once, by its class's initializers or constructors (JLS 8.3.1.2, 16.8, 16.9).
import java.util.function.*;

class Fields {
    static boolean c;

    class NoConstructor {
        final int x; // error
    }
    static class NoStaticBlock {
        static final int X; // error
    }
    static class HalfStaticBlock {
        static final int X; // error
        static {
            if (c) X = 1;
        }
    }
    class Constructors {
        final int x;
        Constructors() { this.x = 1; }
        Constructors(int a) {
            if (c) x = a;
        } // error
        Constructors(long a) {
            if (c) return; // error
            x = 1;
        }
        Constructors(char a) { this(); c = x > 0; }
        Constructors(byte a) { this(); x = 1; } // error
        Constructors(short a) { throw new Error(); }
        Constructors(float a) { x = 1; this.x++; } // error
        Constructors(double a) { try { return; } finally { x = 1; } }
        Constructors(Constructors other) { x = other.x; other.x = 1; } // error
        Constructors(String a) { x = Constructors.this.x; }
        Constructors(int[] a) { x = 1; Constructors.this.x = 1; } // error
        Constructors(long[] a) { IntSupplier s = () -> x; x = 1; } // error
        Constructors(char[] a) { IntSupplier s = () -> this.x; x = 1; } // error
        Constructors(byte[] a) { x = 1; IntSupplier s = () -> x; }
        Constructors(short[] a) { Runnable r = () -> { x = 1; }; x = 2; } // error
        Constructors(float[] a) { new Object() { int get() { return x; } }; x = 1; }
        Constructors(double[] a) { new Object() { int y = x; }; x = 1; } // error
        Constructors(String[] a) { class Local { int y = x; } x = 1; }
        Constructors(boolean a) { x = 1; new Object() { { x = 2; } }; } // error
        Constructors(Object a) { (this).x = 1; }
        void method() { x = 1; } // error
    }
    class ByInitializer { final int x; { x = 1; } int y = x; ByInitializer() {} ByInitializer(int a) {} }
    class Again { final int x; { x = 1; } Again() { x = 2; } } // error
    class TooEarly { final int x; int y = x; TooEarly() { x = 1; } } // error
    class InFieldLambda { final int x; IntSupplier s = () -> x; InFieldLambda() { x = 1; } } // error
    class WithInitializer { final int x = 1; WithInitializer() { x = 2; } } // error
    static class Statics { static final int X; static int y = Statics.X; int z = X; static { X = 1; } }
    static class StaticTooEarly { static final int X; static int y = X; static { X = 1; } } // error
    static class Qualified { static final int X; static { X = 1; Qualified.X = 1; } } // error
    static class FromInstance { static final int X; static { X = 1; } { X = 2; } } // error
    class Prologue { final int x; Prologue() { x = 1; super(); } Prologue(int a) { if (c) x = 1; else x = 2; super(); } }
    class AroundSuper { final int x; AroundSuper() { x = 1; super(); x = 2; } } // error
    class PrologueThenInitializer {
        final int x;
        { x = 2; } // error
        PrologueThenInitializer() { x = 1; super(); }
    }
    class PrologueFeedsInitializer { final int x; int y = x; PrologueFeedsInitializer() { x = 1; super(); } }
    class BeforeThis { final int x; BeforeThis() { x = 1; } BeforeThis(int a) { x = a; this(); } } // error
    record Compact(int x) { Compact { x = Math.abs(x); } }
    record Throwing(int x) { Throwing { throw new Error(); } }
    record CompactAssigns(int x) { CompactAssigns { this.x = x; } } // error
    record CompactReads(int x) { CompactReads { c = this.x > 0; } } // error
    record CompactCaptures(int x) { CompactCaptures { IntSupplier s = () -> x; } }
    record Canonical(int x, int y) { Canonical(int x, int y) { this.x = x; } } // error
    enum Constants { A; void change() { A = null; } } // error
    Object anonymous = new Object() { final int x; { x = 1; } };
    Object anonymousBlank = new Object() {
        final int x; // error
    };
}
