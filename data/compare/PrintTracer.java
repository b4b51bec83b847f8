package javats;

import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/**
 * Notes which line writes each part of standard output, as "OFFSET CLASS LINE FILE" whenever that changes. It is an
 * agent, so that the JDK's own launcher starts the program and no frame of ours is on its stack.
 */
public final class PrintTracer extends OutputStream {
    /** Walking the stack costs more than printing, and must not take a program to its time limit. */
    private static final long BUDGET_NANOS = 3_000_000_000L;
    private static final StackWalker WALKER = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    private final PrintStream target = System.out;
    private final OutputStream notes;
    private long spentNanos;
    private long offset;
    private String lastSite = "";

    private PrintTracer(String notesFile) throws IOException {
        notes = new FileOutputStream(notesFile);
    }

    public static void premain(String notesFile) throws IOException {
        var tracer = new PrintTracer(notesFile);
        // Its classes cannot be initialized later, if the first print comes when the stack is nearly full.
        tracer.note(0);
        System.setOut(new PrintStream(tracer, false, StandardCharsets.UTF_8));
    }

    @Override
    public void write(int value) throws IOException {
        note(1);
        target.write(value);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
        note(length);
        target.write(bytes, start, length);
        target.flush();
    }

    @Override
    public void flush() {
        target.flush();
    }

    @Override
    public void close() {
        target.close();
    }

    private void note(int length) throws IOException {
        long start = System.nanoTime();
        String site = spentNanos < BUDGET_NANOS ? WALKER.walk(PrintTracer::site) : "-";
        if (!site.equals(lastSite)) {
            notes.write((offset + " " + site + "\n").getBytes(StandardCharsets.UTF_8));
            lastSite = site;
        }
        offset += length;
        spentNanos += System.nanoTime() - start;
    }

    private static String site(Stream<StackWalker.StackFrame> frames) {
        return frames.filter(frame -> frame.getDeclaringClass() != PrintTracer.class)
                .filter(frame -> !frame.getDeclaringClass().getModule().isNamed() && !frame.getMethodName().equals("show$"))
                .map(frame -> frame.getClassName() + " " + frame.getLineNumber() + " " + frame.getFileName())
                .findFirst()
                .orElse("-");
    }
}
