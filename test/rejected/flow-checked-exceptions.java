// A checked exception is caught or declared, and a catch clause can be reached (JLS 11.2).
import java.io.*;
import java.util.*;
import java.util.concurrent.*;

class Checked {
    interface Task<E extends Exception> { void run() throws E; }
    interface Source<T, E extends Throwable> { T get() throws E; }
    interface Reads { void close() throws IOException; }
    interface Waits { void close() throws InterruptedException, EOFException; }
    interface Both extends Reads, Waits {}
    interface Resource extends AutoCloseable, Reads {}
    static class Risky { Risky() throws IOException {} }
    static int io() throws IOException { return 0; }
    static <T> T generic(T value) throws IOException { return value; }
    static <E extends Exception> void run(Task<E> task) throws E {}
    static <T, E extends Throwable> T get(Source<T, E> source) throws E { return null; }
    static <E extends Throwable> void sneak(Throwable t) throws E {}
    static <E extends Exception> void listed(List<E> list) throws E {}
    boolean c;

    void call() { io(); } // error
    void declared() throws Exception { io(); }
    void tooNarrow() throws EOFException { io(); } // error
    void thrown() { throw new Exception(); } // error
    void unchecked() { if (c) throw new Error(); if (c) throw null; throw new IllegalStateException(); }
    void chain() {
        new StringReader("")
            .read( // error
                new char[1]);
    }
    void creation() { new Risky(); } // error
    void caught() { try { io(); } catch (IOException e) {} }
    void partlyCaught() { try { io(); } catch (EOFException e) {} } // error
    void inCatch() { try { io(); } catch (IOException e) { io(); } } // error
    void discarded() { try { io(); } finally { return; } }
    void neverThrown() { try { c = true; } catch (IOException e) {} } // error
    void alwaysAllowed() { try {} catch (RuntimeException e) {} catch (Exception e) {} catch (Throwable t) {} }
    void onlyInLambda() { try { Callable<Integer> r = () -> io(); } catch (IOException e) {} } // error
    void caughtInside() { try { try { io(); } catch (IOException e) {} } catch (IOException e) {} } // error
    void alreadyCaught() { try { io(); } catch (Exception e) {} catch (IOException e) {} } // error
    void nothingLeft() { try { throw new EOFException(); } catch (EOFException e) {} catch (IOException e) {} }
    void relatedAlternatives() { try { io(); } catch (EOFException | IOException e) {} } // error
    void alternative() {
        try {
            io();
        } catch (IOException
            | InterruptedException e) {} // error
    }
    <E extends Exception> void variable(Task<E> t) throws E { try { t.run(); } catch (IOException e) {} } // error
    <E extends IOException> void bounded(Task<E> t) { try { t.run(); } catch (IOException e) {} }
    void wildcard(Task<? extends IOException> t) throws IOException { t.run(); }
    void wildcardNarrowed(Task<?> t) throws Exception { try { t.run(); } catch (IOException e) {} } // error
    void raw(Task t) { t.run(); } // error
    void instantiated(Task<RuntimeException> t) { t.run(); }
    void erasedByUncheckedCall(List list) { listed(list); }
    void common(Both b) throws EOFException { b.close(); }
    void commonUndeclared(Both b) { b.close(); } // error
    void arrayClone(int[] a) { a.clone(); }
    void objectClone() { clone(); } // error

    void rethrow() throws IOException { try { io(); } catch (Exception e) { throw e; } }
    void rethrowNothing() { try { c = true; } catch (Throwable t) { throw t; } }
    void rethrowRest() { try { io(); } catch (IOException e) {} catch (Exception e) { throw e; } }
    void rethrowChanged() throws IOException { try { io(); } catch (Exception e) { e = null; throw e; } } // error
    void rethrowNarrower() throws EOFException { try { io(); } catch (EOFException e) { throw e; } catch (IOException e) {} }
    void rethrowCast() throws IOException { try { io(); } catch (Exception e) { throw (Exception) e; } } // error
    void rethrowInLambda() { try { c = true; } catch (Exception e) { Runnable r = () -> { throw e; }; } }

    void closes() { try (Reader r = null) {} } // error
    void closesNamed(Reader r) { try (r) {} } // error
    void closesQuietly() { try (StringReader r = null) {} }
    void closeCaught() { try (Resource r = null) {} catch (IOException e) {} }

    void lambda() throws IOException { Runnable r = () -> io(); } // error
    void reference() throws IOException { Runnable r = Checked::io; } // error
    void commonLambda() { Both b = () -> io(); } // error
    void inferredNothing() { run(() -> {}); sneak(new Exception()); }
    void inferred() throws IOException { run(() -> io()); run(Checked::io); get(() -> generic(1)); }
    void inferredUndeclared() { run(() -> io()); } // error
    void inferredFromReference() { get(Checked::io); } // error
    void inferredAndCaught() { try { get(() -> { return generic(""); }); } catch (IOException e) {} }
    void inferredInside() { get(() -> { try { return generic(1); } catch (IOException e) { return 0; } }); }
    void inferredNested() throws IOException { run(() -> run(() -> get(() -> get(Risky::new)))); }
    void inferredWide() throws IOException, InterruptedException { run(() -> { io(); wait(); }); } // error
    static <E extends Throwable> void wide(Source<?, ? extends E> source) throws E {}
    void inferredThroughWildcard() throws IOException { wide(Checked::io); wide(() -> io()); }
    void inferredFromYield() { get(() -> switch (1) { case 1 -> 1; default -> generic(2); }); } // error
    void supplied(Optional<String> o) throws IOException { o.orElseThrow(IOException::new); }
    void suppliedUndeclared(Optional<String> o) { o.orElseThrow(() -> new IOException()); } // error

    static int inStatic = io(); // error
    class InField { int x = io(); } // error
    class EveryConstructor { int x = io(); EveryConstructor() throws IOException {} }
    class OneConstructor {
        { io(); } // error
        OneConstructor() throws IOException {}
        OneConstructor(int x) {}
    }
    class DefaultConstructor extends Risky {} // error
    class ImplicitSuper extends Risky {
        ImplicitSuper(int a,
            int b) { // error
        }
    }
    class CatchesTooLate extends Risky { CatchesTooLate() { super(); } } // error
    enum Constant { A; Constant() throws IOException {} } // error
    void anonymous() throws IOException { new Risky() { int x = io(); }; }
    void anonymousCaught() { try { new Object() { { io(); } }; } catch (IOException e) {} }
    void anonymousUndeclared() {
        new Object() {
            int x = io(); // error
        };
    }
    void anonymousMethod() throws IOException { new Object() { void f() { io(); } }; } // error
}
