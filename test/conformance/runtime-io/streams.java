import java.io.*;
import java.nio.*;
import java.nio.charset.*;
import java.util.*;

/** Data streams, pipes, printing, standard input, and subclasses of the abstract streams. */
public class Main {
    interface Action {
        Object run() throws Exception;
    }

    interface Step {
        void run() throws Exception;
    }

    static String attempt(Action action) {
        try {
            Object result = action.run();
            return escape(result instanceof byte[] bytes ? Arrays.toString(bytes) : String.valueOf(result));
        } catch (NullPointerException e) {
            return "NullPointerException";
        } catch (Exception | CoderMalfunctionError e) {
            return escape(e.toString());
        }
    }

    static String done(Step step) throws Exception {
        step.run();
        return "done";
    }

    static String escape(String text) {
        StringBuilder result = new StringBuilder();
        for (char c : text.toCharArray()) result.append(c >= 32 && c < 127 ? "" + c : "<" + Integer.toHexString(c) + ">");
        return result.toString();
    }

    static void show(String label, Action action) {
        System.out.println(label + ": " + attempt(action));
    }

    /** Notes each call that reaches it. */
    static class Trace extends OutputStream {
        String calls = "";
        boolean fails;

        void note(String call) throws IOException {
            calls += call + " ";
            if (fails) throw new IOException(call);
        }

        @Override public void write(int value) throws IOException { note("" + value); }
        @Override public void write(byte[] bytes, int offset, int length) throws IOException {
            note(Arrays.toString(Arrays.copyOfRange(bytes, offset, offset + length)));
        }
        @Override public void flush() throws IOException { note("flush"); }
        @Override public void close() throws IOException { note("close"); }
    }

    static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    @SuppressWarnings("deprecation")
    static void data() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        DataOutput sink = out;
        sink.writeBoolean(true);
        sink.writeByte(-2);
        sink.write(200);
        sink.writeShort(-3);
        sink.writeShort(-4);
        sink.writeChar('€');
        sink.writeInt(-5);
        sink.writeLong(Long.MIN_VALUE + 6);
        sink.writeFloat(Float.NaN);
        sink.writeDouble(-0.1);
        sink.writeUTF("a\0é€😀");
        sink.writeChars("é€");
        sink.writeBytes("x€\ry\r\nz");
        sink.write(new byte[] {33});
        show("data", () -> out.size() + Arrays.toString(bytes.toByteArray()));
        show("too long", () -> done(() -> out.writeUTF("0123456789" + "€".repeat(22000) + "abcdefghij")));
        DataInput in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
        show("read back", () -> List.of(in.readBoolean(), in.readByte(), in.readUnsignedByte(), in.readShort(), in.readUnsignedShort(), in.readChar(),
            in.readInt(), in.readLong(), in.readFloat(), in.readDouble(), in.readUTF(), in.skipBytes(4), in.readLine(), in.readLine(), in.readLine()));
        show("end", () -> in.readLine() + in.skipBytes(3));
        show("end int", in::readInt);
        show("end byte", in::readByte);
        show("end fully", () -> done(() -> in.readFully(new byte[1])));
        for (String bad : List.of("\0\2a\200", "\0\2a\303", "\0\3a\303b", "\0\4a\342\202b", "\0\2\360a")) {
            show("bad UTF", () -> DataInputStream.readUTF(new DataInputStream(bytes(bad))));
        }
        show("as text", () -> {
            bytes.reset();
            bytes.writeBytes(new byte[] {97, -23});
            bytes.writeTo(bytes);
            return bytes.size() + bytes.toString("latin1") + bytes.toString(StandardCharsets.UTF_16) + bytes.toString(1) + bytes;
        });
    }

    static void printing() {
        Trace trace = new Trace();
        PrintWriter writer = new PrintWriter(trace, true, StandardCharsets.UTF_16LE);
        writer.print('a');
        writer.println();
        writer.printf("%d", 1);
        writer.close();
        writer.close();
        show("writer calls", () -> trace.calls + writer.checkError());
        writer.print(1);
        show("closed writer", writer::checkError);
        StringWriter text = new StringWriter();
        PrintWriter all = new PrintWriter(text) {
            @Override public void write(String part) {
                super.write("<" + part + ">");
                setError();
                clearError();
            }
        };
        all.println(true);
        all.println('c');
        all.println(1L);
        all.println(1.1f);
        all.println(1e10);
        all.println(new char[] {'d'});
        all.println((String) null);
        all.println(List.of(1));
        all.printf(Locale.GERMANY, "%.1f", 1.5).format("%s!", "x").append("yz", 0, 1);
        show("printed", () -> text.getBuffer() + " " + new PrintWriter(all).checkError());
        Exception failure = new Exception("outer", new IOError(new CharConversionException("inner")));
        StringWriter report = new StringWriter();
        failure.printStackTrace(new PrintWriter(report));
        show("stack trace", () -> new BufferedReader(new StringReader(report.toString())).lines().filter(line -> !line.startsWith("\t")).toList());
        show("exceptions", () -> new InterruptedIOException("a").bytesTransferred + " " + new SyncFailedException("b"));
        show("print stream", () -> {
            Trace under = new Trace();
            PrintStream stream = new PrintStream(under, true, "ISO-8859-1");
            stream.print("é€");
            stream.write(10);
            new PrintStream(stream).print("é");
            new PrintWriter(stream).append("é").flush();
            stream.close();
            return under.calls;
        });
        show("failing", () -> {
            Trace under = new Trace();
            under.fails = true;
            return new PrintWriter(new PrintStream(under)).append("a").checkError() + " " + new PrintWriter(under).append("a").checkError();
        });
        show("failing close", () -> {
            Trace under = new Trace();
            Writer buffered = new BufferedWriter(new OutputStreamWriter(under));
            buffered.write("a");
            under.fails = true;
            return attempt(() -> done(buffered::close)) + " " + under.calls + done(buffered::close);
        });
        show("large", () -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (BufferedWriter out = new BufferedWriter(new OutputStreamWriter(bytes))) {
                for (int i = 0; i < 5000; i++) {
                    out.write("é😀" + i);
                    out.newLine();
                }
            }
            return new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes.toByteArray()))).readAllLines().hashCode();
        });
    }

    static void pipes() throws IOException {
        PipedOutputStream out = new PipedOutputStream();
        show("unconnected", () -> done(() -> out.write(1)));
        show("unconnected read", () -> new PipedInputStream().read());
        show("no size", () -> new PipedInputStream(0));
        PipedInputStream in = new PipedInputStream(out, 4);
        show("twice", () -> new PipedOutputStream(in));
        out.write(new byte[] {1, -2, 3});
        show("pipe", () -> in.read() + " " + in.read() + done(() -> out.write(new byte[] {4, 5})) + done(() -> out.write(6)) + in.available());
        out.close();
        show("pipe rest", in::readAllBytes);
        show("after close", () -> done(() -> out.write(1)));
        in.close();
        show("closed pipe", in::read);
        PipedReader reader = new PipedReader();
        PipedWriter writer = new PipedWriter(reader);
        show("no size", () -> new PipedReader(0));
        show("twice", () -> new PipedReader(writer));
        show("char pipe", () -> reader.ready() + done(() -> writer.append("a€").append('\uffff').flush()) + reader.ready() + reader.read());
        writer.close();
        show("char pipe rest", reader::readAllAsString);
        reader.close();
        show("closed char pipe", reader::ready);
        show("closed flush", () -> done(writer::flush));
    }

    static void bases() throws IOException {
        InputStream counting = new InputStream() {
            int next;

            @Override public int read() throws IOException {
                if (++next == 6) throw new IOException("six");
                return next > 9 ? -1 : next;
            }
        };
        show("base stream", () -> counting.skip(2) + " " + counting.read(new byte[9]) + " " + counting.transferTo(OutputStream.nullOutputStream()));
        show("transfer", () -> bytes("abc").transferTo(new Trace()));
        show("enumeration", () -> new SequenceInputStream(Collections.enumeration(List.of(bytes("a"), bytes(""), bytes("b")))).readAllBytes());
        InputStream noBytes = InputStream.nullInputStream();
        Reader noChars = Reader.nullReader();
        Writer nowhere = Writer.nullWriter();
        for (int i = 0; i < 2; i++) {
            show("null stream", () -> noBytes.read() + " " + noBytes.available() + done(noBytes::close));
            show("null reader", () -> noChars.read() + " " + noChars.ready() + done(noChars::close));
            show("null writer", () -> done(() -> nowhere.append("a").append('b').close()));
        }
        StringBuilder growing = new StringBuilder("ab");
        Reader live = Reader.of(growing);
        show("Reader.of", () -> live.readAllAsString() + growing.append("c").length() + live.readAllAsString());
        CharArrayWriter chars = new CharArrayWriter();
        Writer filter = new FilterWriter(chars) {};
        Reader marked = new FilterReader(new CharArrayReader("wxyz".toCharArray(), 1, 9)) {};
        show("filters", () -> marked.markSupported() + done(() -> marked.mark(1)) + marked.read() + marked.skip(1) + marked.ready() + done(marked::reset)
            + marked.transferTo(filter) + done(() -> filter.append('!').append("?").flush()) + done(filter::close) + done(marked::close));
        show("char array", () -> done(() -> chars.writeTo(chars)) + chars.size() + new String(chars.toCharArray()) + done(chars::reset) + chars);
        show("pushback", () -> {
            PushbackReader back = new PushbackReader(new StringReader("a"));
            back.unread('b');
            return attempt(() -> done(() -> back.unread('c'))) + back.readAllAsString();
        });
        show("line number", () -> {
            LineNumberReader lines = new LineNumberReader(new StringReader("a\r\nb"));
            lines.setLineNumber(7);
            return lines.lines().toList() + " " + lines.getLineNumber();
        });
        show("lines failure", () -> new BufferedReader(noChars).lines().count());
        show("readable", () -> {
            Readable source = target -> target.put("ab").position();
            return source.read(CharBuffer.allocate(3)) + " " + CharBuffer.wrap("abc", 1, 3).chars().sum();
        });
        show("no buffer", () -> new BufferedReader(marked, 0));
        show("no array", () -> new ByteArrayOutputStream(-1));
        show("no chars", () -> new CharArrayWriter(-1));
        show("no string", () -> new StringWriter(-1));
        show("tokens", () -> {
            StreamTokenizer tokens = new StreamTokenizer(new StringReader("a1 -2.5 'b\\101\\n' /* c */ d"));
            tokens.slashStarComments(true);
            String seen = tokens.nextToken() + tokens.sval + tokens.nextToken() + tokens.nval + tokens.nextToken() + tokens.sval;
            tokens.pushBack();
            tokens.resetSyntax();
            tokens.whitespaceChars(0, ' ');
            return seen + tokens.nextToken() + tokens.nextToken() + tokens;
        });
    }

    public static void main(String[] args) throws IOException {
        show("standard input", () -> System.in.markSupported() + " " + System.in.read());
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        show("standard input lines", () -> input.readLine() + input.ready() + input.lines().toList());
        data();
        printing();
        pipes();
        bases();
    }
}
