// java.util.logging: the hierarchy, levels, records, handlers and formatters.
import java.io.*;
import java.time.Instant;
import java.util.Arrays;
import java.util.ListResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.Callable;
import java.util.logging.*;

class LoggingCase {
    static void show(String label, Callable<Object> action) {
        try {
            System.out.println(label + ": " + action.call());
        } catch (NullPointerException e) {
            System.out.println(label + ": NPE");
        } catch (Exception e) {
            System.out.println(label + ": " + e);
        }
    }

    static class Plain extends Formatter {
        @Override public String format(LogRecord r) { return r.getLevel() + " " + formatMessage(r) + "\n"; }
        @Override public String getHead(Handler h) { return "head\n"; }
        @Override public String getTail(Handler h) { return "tail\n"; }
    }

    static class Printer extends Handler {
        @Override public void publish(LogRecord r) {
            if (!isLoggable(r)) return;
            System.out.println(r.getLoggerName() + " " + r.getLevel() + " " + r.getSourceClassName() + " " + r.getSourceMethodName() + " "
                + r.getMessage() + " " + Arrays.toString(r.getParameters()) + " " + r.getThrown() + " " + r.getResourceBundleName() + " " + new Plain().formatMessage(r));
        }
        @Override public void flush() {}
        @Override public void close() {}
    }

    static class Notice extends Level {
        Notice() { super("NOTICE", 850); }
    }

    static final ResourceBundle WORDS = new ListResourceBundle() {
        @Override protected Object[][] getContents() { return new Object[][] {{"hi", "Hello {0}"}}; }
    };

    static Throwable failure() {
        Throwable t = new IllegalStateException("bad");
        t.setStackTrace(new StackTraceElement[0]);
        return t;
    }

    static void console() {
        Logger log = Logger.getLogger("console");
        log.info("to the console");
        log.fine("hidden");
        log.log(Level.SEVERE, "failed", failure());
        Logger root = Logger.getLogger("");
        Handler h = root.getHandlers()[0];
        show("root", () -> root.getLevel() + " " + root.getParent() + " " + root.getHandlers().length + h.getClass() + h.getLevel() + h.getFormatter().getClass() + h.getEncoding() + root.getClass());
        h.close();
        log.warning("after close");
        root.removeHandler(h);
        LogRecord r = new LogRecord(Level.INFO, "m");
        r.setInstant(Instant.parse("2020-03-04T15:06:07.123456789Z"));
        r.setLoggerName("name");
        System.clearProperty("java.util.logging.SimpleFormatter.format");
        java.util.TimeZone.setDefault(java.util.TimeZone.getTimeZone("UTC"));
        show("simple", () -> new SimpleFormatter().format(r));
        r.setSourceClassName("C");
        System.setProperty("java.util.logging.SimpleFormatter.format", "%1$tQ %1$tN|%2$s|%3$s|%4$s|%5$s|%6$s");
        show("custom", () -> new SimpleFormatter().format(r));
        System.setProperty("java.util.logging.SimpleFormatter.format", "%9$s");
        show("invalid", () -> new SimpleFormatter().format(r).endsWith("C\nINFO: m\n"));
    }

    static void levels() {
        Level notice = new Notice();
        for (String name : new String[] {"OFF", "SEVERE", "WARNING", "INFO", "CONFIG", "FINE", "FINER", "FINEST", "ALL", "800", "+5", "5", "NOTICE", "850", "info", "", null}) {
            show("parse " + name, () -> { Level l = Level.parse(name); return l + " " + l.getName() + l.getLocalizedName() + l.intValue() + " " + l.hashCode() + l.getResourceBundleName() + l.equals(notice); });
        }
    }

    @SuppressWarnings("deprecation")
    static void hierarchy() {
        Logger leaf = Logger.getLogger("a.b.c");
        show("parent", () -> "[" + leaf.getParent().getName() + "]" + leaf.getLevel());
        Logger top = Logger.getLogger("a");
        top.setLevel(Level.FINE);
        show("parent", () -> leaf.getParent().getName() + leaf.isLoggable(Level.FINE) + leaf.isLoggable(Level.FINER));
        Logger middle = Logger.getLogger("a.b");
        Logger other = Logger.getLogger("a.bc");
        show("parent", () -> leaf.getParent().getName() + middle.getParent().getName() + other.getParent().getName() + (leaf == Logger.getLogger("a.b.c")));
        top.addHandler(new Printer());
        middle.addHandler(new Printer());
        leaf.fine("twice");
        middle.setUseParentHandlers(false);
        leaf.fine("once");
        leaf.setFilter(r -> r.getMessage().length() > 2);
        leaf.info("no");
        middle.setLevel(Level.OFF);
        show("off", () -> leaf.isLoggable(Level.OFF) + " " + middle.getUseParentHandlers() + (leaf.getFilter() != null));
        Logger anonymous = Logger.getAnonymousLogger();
        anonymous.setParent(top);
        anonymous.fine("anonymous");
        show("global", () -> Logger.getGlobal().getName() + (Logger.global == Logger.getLogger(Logger.GLOBAL_LOGGER_NAME)) + Logger.getGlobal().getParent().getLevel());
        show("null name", () -> Logger.getLogger(null));
        show("null handler", () -> { top.addHandler(null); return 0; });
        show("remove null", () -> { top.removeHandler(null); return 0; });
        show("unnamed bundle", () -> { top.setResourceBundle(WORDS); return 0; });
        top.setResourceBundle(new ListResourceBundle() {
            @Override protected Object[][] getContents() { return new Object[][] {{"hi", "Named"}}; }
            @Override public String getBaseBundleName() { return "named"; }
        });
        other.info("hi");
        show("bundle", () -> top.getResourceBundleName() + other.getResourceBundleName() + other.getResourceBundle());
        show("second bundle", () -> { top.setResourceBundle(new ListResourceBundle() {
            @Override protected Object[][] getContents() { return new Object[0][]; }
            @Override public String getBaseBundleName() { return "second"; }
        }); return 0; });
        Logger own = new Logger("own", null) {};
        show("own", () -> own.getParent() + " " + own.getLevel() + own.isLoggable(Level.INFO) + own.isLoggable(Level.CONFIG));
    }

    static void methods() {
        Logger log = Logger.getLogger("methods");
        log.addHandler(new Printer());
        for (Level level : new Level[] {Level.ALL, Level.WARNING}) {
            log.setLevel(level);
            log.severe("a"); log.warning("b"); log.info("c"); log.config("d"); log.fine("e"); log.finer("f"); log.finest("g");
            log.severe(() -> "a"); log.warning(() -> "b"); log.info(() -> "c"); log.config(() -> "d"); log.fine(() -> "e"); log.finer(() -> "f"); log.finest(() -> "g");
            log.log(Level.INFO, "one {0}", 12345);
            log.log(Level.INFO, "it''s {1} {0}", new Object[] {"x", null});
            log.log(Level.INFO, "it''s {x}", "x");
            log.log(Level.INFO, "it''s {5}", "x");
            log.log(Level.INFO, "broken {0", "x");
            log.log(Level.INFO, (String) null, "x");
            log.log(Level.INFO, failure(), () -> "lazy");
            log.logp(Level.INFO, "C", "m", "p");
            log.logp(Level.INFO, null, null, () -> "p");
            log.logp(Level.INFO, "C", "m", "p{0}", "x");
            log.logp(Level.INFO, "C", "m", "p{0}", new Object[] {"y"});
            log.logp(Level.INFO, "C", "m", "p", failure());
            log.logp(Level.INFO, "C", "m", failure(), () -> "p");
            log.logrb(Level.INFO, WORDS, "hi", "you");
            log.logrb(Level.INFO, WORDS, "unknown");
            log.logrb(Level.INFO, WORDS, "hi", failure());
            log.logrb(Level.INFO, "C", "m", WORDS, "hi", "you");
            log.logrb(Level.INFO, "C", "m", WORDS, "hi", failure());
            log.entering("C", "m"); log.entering("C", "m", 1); log.entering("C", "m", new Object[] {1, 2}); log.entering("C", "m", (Object[]) null);
            log.exiting("C", "m"); log.exiting("C", "m", 1); log.throwing("C", "m", failure());
            log.log(new LogRecord(Level.INFO, "record"));
        }
    }

    @SuppressWarnings("deprecation")
    static void records() {
        LogRecord a = new LogRecord(Level.INFO, "a"), b = new LogRecord(Level.INFO, "b");
        show("fresh", () -> b.getSequenceNumber() - a.getSequenceNumber() + " " + a.getSourceClassName() + (a.getLongThreadID() == Thread.currentThread().threadId()) + (a.getThreadID() == a.getLongThreadID()));
        a.setMillis(1500); a.setSequenceNumber(7); a.setLevel(Level.FINE); a.setMessage("m"); a.setThreadID(4);
        show("set", () -> a.getMillis() + " " + a.getInstant() + a.getSequenceNumber() + a.getLevel() + a.getMessage() + a.getLongThreadID());
        for (long id : new long[] {9, -9, 1L << 31, 5L << 33, -5L << 33}) show("thread", () -> a.setLongThreadID(id).getThreadID() < 0 ? "negative " + a.getThreadID() : a.getThreadID());
        show("null level", () -> new LogRecord(null, "a"));
    }

    static void handlers() throws IOException {
        LogRecord r = new LogRecord(Level.INFO, "\u00e9");
        StreamHandler none = new StreamHandler();
        show("no stream", () -> none.isLoggable(r) + " " + none.getLevel() + none.getFilter() + new Printer().getLevel() + new Printer().getFormatter() + new Printer().isLoggable(null));
        none.publish(r); none.flush(); none.close();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StreamHandler h = new StreamHandler(bytes, new Plain());
        h.publish(r);
        h.publish(null);
        show("buffered", () -> bytes.size());
        h.setEncoding("ISO-8859-1");
        h.publish(r);
        h.setFilter(x -> false);
        h.publish(r);
        h.close();
        show("closed", () -> Arrays.toString(bytes.toByteArray()) + h.getEncoding());
        for (String name : new String[] {"nope", "bad name", "", null}) show("encoding", () -> { h.setEncoding(name); return h.getEncoding(); });
        bytes.reset();
        new StreamHandler(bytes, new Plain()).close();
        show("empty", () -> bytes);
        StreamHandler broken = new StreamHandler(new OutputStream() {
            @Override public void write(int b) throws IOException { throw new IOException("full"); }
        }, new Formatter() {
            @Override public String format(LogRecord x) { if (x.getMessage() == null) throw new IllegalStateException("format"); return "x"; }
        });
        ErrorManager standard = broken.getErrorManager();
        broken.setErrorManager(new ErrorManager() {
            @Override public void error(String m, Exception e, int code) { System.out.println("error " + m + " " + e + " " + code); }
        });
        broken.publish(new LogRecord(Level.INFO, null));
        broken.publish(r);
        broken.flush();
        broken.publish(r);
        broken.close();
        standard.error("first", (Exception) failure(), ErrorManager.OPEN_FAILURE);
        standard.error("second", null, ErrorManager.GENERIC_FAILURE);
        new ErrorManager().error(null, null, ErrorManager.WRITE_FAILURE);
    }

    public static void main(String[] args) throws IOException {
        System.setErr(System.out);
        System.setProperty("java.util.logging.SimpleFormatter.format", "%2$s|%3$s|%4$s: %5$s%6$s%n");
        console();
        levels();
        hierarchy();
        methods();
        records();
        handlers();
    }
}
