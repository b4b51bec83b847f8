import java.io.*;
import java.nio.*;
import java.nio.charset.*;
import java.util.*;

/** Encodes and decodes random text and malformed bytes, whole, in pieces and through streams. */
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

    static long state;

    static int below(int bound) {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return (int) ((state >>> 33) % bound);
    }

    static final String[] NAMES = ("UTF-8 UTF-8 UTF-8 UTF-8 UTF-16 UTF-16BE UTF-16LE x-UTF-16LE-BOM UTF-32 UTF-32BE UTF-32LE "
        + "X-UTF-32BE-BOM X-UTF-32LE-BOM US-ASCII ISO-8859-1 ISO-8859-3 ISO-8859-15 windows-1252 windows-1253 KOI8-R").split(" ");
    static final int[] BYTES = {0, 0, 0, 1, 0x10, 0x41, 0x80, 0x81, 0x8f, 0x90, 0x9f, 0xa0, 0xaa, 0xbf, 0xc1, 0xc2, 0xd8, 0xdc,
        0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5, 0xfe, 0xff};
    static final String[] PIECES = {"a", "\0", "\u0081", "é", "€", "Ж", "\ud83d", "\ude00", "😀", "\ufeff", "\ufffe", "\ufffd"};
    static final CodingErrorAction[] ACTIONS = {CodingErrorAction.REPORT, CodingErrorAction.REPLACE, CodingErrorAction.IGNORE};

    static String text() {
        String text = "";
        for (int i = below(5); i > 0; i--) text += PIECES[below(PIECES.length)];
        return text;
    }

    static byte[] bytes(Charset charset) {
        byte[] bytes = below(2) == 0 ? text().getBytes(charset) : new byte[below(9)];
        boolean isBlank = Arrays.equals(bytes, new byte[bytes.length]);
        for (int i = 0; i < bytes.length; i++) if (isBlank || below(6) == 0) bytes[i] = (byte) BYTES[below(BYTES.length)];
        return bytes;
    }

    static String readInPieces(byte[] bytes, Charset charset, boolean byDecoder) throws IOException {
        InputStream slow = new ByteArrayInputStream(bytes) {
            @Override public int read(byte[] target, int offset, int length) {
                return super.read(target, offset, 1);
            }
        };
        return (byDecoder ? new InputStreamReader(slow, charset.newDecoder()) : new InputStreamReader(slow, charset)).readAllAsString();
    }

    static byte[] writeInPieces(String text, Charset charset, boolean byEncoder) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Writer writer = byEncoder ? new OutputStreamWriter(out, charset.newEncoder()) : new OutputStreamWriter(out, charset)) {
            for (char c : text.toCharArray()) writer.append(c).flush();
        }
        return out.toByteArray();
    }

    static void show(String label, Action action) {
        System.out.println(label + ": " + attempt(action));
    }

    static void decode(Charset charset, byte[] bytes) {
        String label = charset + " " + Arrays.toString(bytes);
        show(label + " String", () -> new String(bytes, charset));
        show(label + " replacing", () -> charset.decode(ByteBuffer.wrap(bytes)));
        show(label + " strict", () -> charset.newDecoder().decode(ByteBuffer.wrap(bytes)));
        show(label + " reader", () -> readInPieces(bytes, charset, false));
        show(label + " strict reader", () -> readInPieces(bytes, charset, true));
        CharsetDecoder decoder = charset.newDecoder().onMalformedInput(ACTIONS[below(3)]).onUnmappableCharacter(ACTIONS[below(3)]);
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(below(12));
        show(label + " step", () -> decoder.decode(in, out, below(2) == 0) + " " + in.position() + " " + out.flip());
    }

    static void encode(Charset charset, String text) {
        String label = charset + " " + escape(text);
        show(label + " getBytes", () -> text.getBytes(charset));
        show(label + " replacing", () -> charset.encode(text));
        show(label + " strict", () -> charset.newEncoder().encode(CharBuffer.wrap(text)));
        show(label + " canEncode", () -> charset.newEncoder().canEncode(text));
        show(label + " writer", () -> writeInPieces(text, charset, false));
        show(label + " strict writer", () -> writeInPieces(text, charset, true));
        CharsetEncoder encoder = charset.newEncoder().onMalformedInput(ACTIONS[below(3)]).onUnmappableCharacter(ACTIONS[below(3)]);
        CharBuffer in = CharBuffer.wrap(text.toCharArray());
        ByteBuffer out = ByteBuffer.allocate(below(16));
        show(label + " step", () -> encoder.encode(in, out, below(2) == 0) + " " + in.position() + Arrays.toString(out.array()));
    }

    public static void main(String[] args) {
        state = Long.parseLong(args[0]);
        for (int round = Integer.parseInt(args[1]); round > 0; round--) {
            Charset charset = Charset.forName(NAMES[below(NAMES.length)]);
            decode(charset, bytes(charset));
            encode(charset, text());
        }
    }
}
