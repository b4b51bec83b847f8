import java.io.*;
import java.nio.*;
import java.nio.charset.*;
import java.util.*;

/** Charsets, their coders, and the byte members of String. */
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

    static final String[] NAMES = ("UTF-8 US-ASCII ISO-8859-1 UTF-16 UTF-16BE UTF-16LE x-UTF-16LE-BOM UTF-32 UTF-32BE UTF-32LE "
        + "X-UTF-32BE-BOM X-UTF-32LE-BOM IBM866 KOI8-R KOI8-U ISO-8859-2 ISO-8859-3 ISO-8859-4 ISO-8859-5 ISO-8859-6 ISO-8859-7 "
        + "ISO-8859-8 ISO-8859-9 ISO-8859-13 ISO-8859-15 windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 "
        + "windows-1255 windows-1256 windows-1257 windows-1258").split(" ");

    /** Moves each ASCII character up by one, and ends its output with a dot. */
    static class Shift extends Charset {
        Shift(String name) {
            super(name, new String[] {"shift"});
        }

        @Override public boolean contains(Charset other) {
            return other == this;
        }

        @Override public CharsetDecoder newDecoder() {
            return new CharsetDecoder(this, 1, 1) {
                @Override protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                    while (in.hasRemaining()) {
                        byte next = in.get(in.position());
                        if (next == 0) throw new IllegalStateException("zero");
                        if (next < 0) return CoderResult.malformedForLength(1);
                        if (!out.hasRemaining()) return CoderResult.OVERFLOW;
                        out.put((char) (in.get() - 1));
                    }
                    return CoderResult.UNDERFLOW;
                }
            };
        }

        @Override public CharsetEncoder newEncoder() {
            return new CharsetEncoder(this, 1, 2) {
                @Override protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
                    while (in.hasRemaining()) {
                        if (in.charAt(0) > 126) return CoderResult.unmappableForLength(1);
                        if (!out.hasRemaining()) return CoderResult.OVERFLOW;
                        out.put((byte) (in.get() + 1));
                    }
                    return CoderResult.UNDERFLOW;
                }

                @Override protected CoderResult implFlush(ByteBuffer out) {
                    if (!out.hasRemaining()) return CoderResult.OVERFLOW;
                    out.put((byte) '.');
                    return CoderResult.UNDERFLOW;
                }
            };
        }
    }

    static void builtIn() {
        byte[] all = new byte[256];
        for (int i = 0; i < 256; i++) all[i] = (byte) i;
        for (String name : NAMES) {
            Charset charset = Charset.forName(name.toLowerCase());
            CharsetEncoder encoder = charset.newEncoder();
            CharsetDecoder decoder = charset.newDecoder();
            show(name, () -> charset + " " + new TreeSet<>(charset.aliases()) + charset.isRegistered() + " " + charset.hashCode()
                + " " + new InputStreamReader(System.in, charset).getEncoding());
            show(name + " coders", () -> encoder.averageBytesPerChar() + " " + encoder.maxBytesPerChar() + Arrays.toString(encoder.replacement())
                + decoder.averageCharsPerByte() + " " + decoder.maxCharsPerByte() + " " + encoder.canEncode('é') + encoder.canEncode('\ud800'));
            show(name + " all bytes", () -> new String(all, charset).hashCode() + " " + Arrays.hashCode(new String(all, charset).getBytes(name)));
            String contained = "";
            for (String other : NAMES) contained += charset.contains(Charset.forName(other)) ? "y" : "-";
            System.out.println(name + " contains: " + contained);
        }
        show("standard", () -> List.of(StandardCharsets.US_ASCII, StandardCharsets.ISO_8859_1, StandardCharsets.UTF_8, StandardCharsets.UTF_16,
            StandardCharsets.UTF_16BE, StandardCharsets.UTF_16LE, StandardCharsets.UTF_32, StandardCharsets.UTF_32BE, StandardCharsets.UTF_32LE));
    }

    static void names() {
        Charset utf8 = StandardCharsets.UTF_8;
        for (String name : new String[] {"utf8", "latin1", "nope", "", "-a", "a b", "default", null}) {
            show("forName " + name, () -> Charset.forName(name));
            show("fallback " + name, () -> Charset.forName(name, utf8));
            show("supported " + name, () -> Charset.isSupported(name));
            show("getBytes " + name, () -> "é".getBytes(name));
            show("new String " + name, () -> new String(new byte[] {-23}, name));
            show("reader " + name, () -> new InputStreamReader(System.in, name).getEncoding());
            show("writer " + name, () -> new OutputStreamWriter(System.out, name).getEncoding());
        }
        show("default", () -> (Charset.defaultCharset() == utf8) + utf8.displayName() + utf8.displayName(Locale.FRANCE) + utf8.canEncode());
        show("compare", () -> utf8.compareTo(StandardCharsets.UTF_16) + " " + utf8.equals(new Shift("UTF-8")) + utf8.equals("UTF-8"));
        show("available", () -> Charset.availableCharsets().get("utf-16le"));
        show("exceptions", () -> new UnsupportedCharsetException("a").getCharsetName() + new IllegalCharsetNameException("b").getCharsetName()
            + new MalformedInputException(2).getInputLength() + new UnmappableCharacterException(3).getInputLength());
    }

    @SuppressWarnings("deprecation")
    static void strings() {
        byte[] bytes = {97, -61, -87, 98};
        show("part", () -> new String(bytes, 1, 2, StandardCharsets.UTF_8) + new String(bytes, 1, 2, "latin1") + new String(bytes, 1, 1));
        show("bad part", () -> new String(bytes, 3, 2, StandardCharsets.UTF_8));
        show("high byte", () -> new String(bytes, 1) + new String(bytes, 0, 1, 2));
        show("low bytes", () -> done(() -> "x€z".getBytes(1, 3, bytes, 1)) + Arrays.toString(bytes));
        show("null charset", () -> "a".getBytes((Charset) null));
        show("long", () -> Arrays.hashCode("é\ud800".repeat(50).getBytes()));
        show("bits", () -> BitSet.valueOf(ByteBuffer.wrap(bytes, 1, 2)) + " " + BitSet.valueOf(LongBuffer.wrap(new long[] {1, 5, 1L << 63}, 1, 2)));
    }

    static void coders() {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
        CharBuffer chars = CharBuffer.allocate(4);
        show("actions", () -> decoder.malformedInputAction() + " " + encoder.unmappableCharacterAction() + decoder.replacement() + decoder.charset());
        show("null action", () -> decoder.onMalformedInput(null));
        for (String text : new String[] {null, "", "ab", "!"}) show("replace " + text, () -> decoder.replaceWith(text).replacement());
        for (byte[] bytes : new byte[][] {{-1}, {1, 2, 3, 4}, {33}}) show("replace bytes", () -> encoder.replaceWith(bytes).replacement());
        show("early flush", () -> decoder.flush(chars));
        show("last", () -> decoder.decode(ByteBuffer.allocate(1), chars, true));
        show("after last", () -> decoder.decode(ByteBuffer.allocate(1), chars, false));
        show("flush", () -> decoder.flush(chars) + " " + decoder.flush(chars));
        show("after flush", () -> decoder.decode(ByteBuffer.allocate(1), chars, true));
        show("detecting", decoder::isAutoDetecting);
        show("detected", decoder::isCharsetDetected);
        show("detected charset", decoder::detectedCharset);
        show("encode", () -> encoder.encode(CharBuffer.wrap("a"), ByteBuffer.allocate(2), false));
        show("busy", () -> encoder.canEncode("a"));
        for (CoderResult result : List.of(CoderResult.UNDERFLOW, CoderResult.OVERFLOW, CoderResult.malformedForLength(2), CoderResult.unmappableForLength(9))) {
            show(result + " is", () -> "" + result.isUnderflow() + result.isOverflow() + result.isError() + result.isMalformed() + result.isUnmappable());
            show(result + " length", result::length);
            show(result + " throws", () -> done(result::throwException));
        }
        show("no length", () -> CoderResult.malformedForLength(0));
        show("native order", ByteOrder::nativeOrder);
    }

    static void custom() {
        Charset shift = new Shift("x-shift");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        show("bad name", () -> new Shift("a b"));
        show("custom bytes", () -> "ab€".getBytes(shift));
        show("custom string", () -> new String(new byte[] {98, -1, 99}, shift));
        show("malfunction", () -> shift.decode(ByteBuffer.allocate(1)));
        show("custom writer", () -> {
            try (Writer writer = new OutputStreamWriter(out, shift)) {
                writer.write("HAL");
            }
            return out;
        });
        show("custom reader", () -> {
            InputStreamReader reader = new InputStreamReader(new ByteArrayInputStream(out.toByteArray()), shift);
            return reader.getEncoding() + " " + new BufferedReader(reader).readLine();
        });
        Reader strict = new InputStreamReader(new ByteArrayInputStream(new byte[] {97, 98, 99, 100, -1, 101}), StandardCharsets.UTF_8.newDecoder());
        for (int i = 0; i < 3; i++) show("strict read", strict::read);
        show("strict rest", strict::readAllAsString);
    }

    public static void main(String[] args) {
        builtIn();
        names();
        strings();
        coders();
        custom();
    }
}
