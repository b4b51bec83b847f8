import java.io.*;
import java.nio.*;
import java.nio.charset.*;
import java.util.*;

/** Applies random operations to stacks of streams, readers and writers, and tokenizes random text. */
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

    static String text(String alphabet, int bound) {
        StringBuilder text = new StringBuilder();
        for (int i = below(bound); i > 0; i--) text.append(alphabet.charAt(below(alphabet.length())));
        return text.toString();
    }

    static int index() {
        return below(12) == 0 ? below(12) - 2 : below(4);
    }

    static String name(Object value) {
        return value.getClass().getSimpleName();
    }

    static InputStream bytes() {
        return new ByteArrayInputStream(text("\0\0\1\3ab\r\né€", 30).getBytes());
    }

    static void tryStream() {
        InputStream in = switch (below(5)) {
            case 0 -> bytes();
            case 1 -> new BufferedInputStream(bytes(), 1 + below(5));
            case 2 -> new PushbackInputStream(bytes(), 1 + below(5));
            case 3 -> new SequenceInputStream(bytes(), bytes());
            default -> new DataInputStream(bytes());
        };
        for (int step = 0; step < 12; step++) {
            byte[] array = new byte[6];
            int i = index(), j = index(), operation = below(15);
            String result = attempt(() -> switch (operation) {
                case 0, 1 -> in.read();
                case 2 -> in.read(array, i, j);
                case 3 -> in.skip(i);
                case 4 -> in.available() + " " + in.markSupported();
                case 5 -> done(() -> in.mark(i + j));
                case 6 -> done(in::reset);
                case 7 -> in.readNBytes(i);
                case 8 -> in.readNBytes(array, i, j);
                case 9 -> done(() -> in.skipNBytes(i));
                case 10 -> i == 0 ? done(in::close) : i == 1 ? in.readAllBytes() : in.read(array);
                default -> in instanceof PushbackInputStream back ? done(() -> back.unread(new byte[j & 3]))
                    : in instanceof DataInputStream data ? (i < 2 ? data.readUTF() : data.readLine()) : in.read();
            });
            System.out.println(name(in) + " " + operation + " " + i + " " + j + ": " + result + Arrays.toString(array));
        }
    }

    static void tryReader() {
        String text = text("abé\r\n\n", 24);
        Reader in = switch (below(7)) {
            case 0 -> new StringReader(text);
            case 1 -> new CharArrayReader(text.toCharArray());
            case 2 -> new BufferedReader(new StringReader(text), 1 + below(6));
            case 3 -> new LineNumberReader(new StringReader(text), 1 + below(6));
            case 4 -> new PushbackReader(new StringReader(text), 1 + below(4));
            case 5 -> new InputStreamReader(bytes());
            default -> new BufferedReader(new InputStreamReader(bytes()), 1 + below(9));
        };
        System.out.println("reading " + escape(text));
        for (int step = 0; step < 12; step++) {
            char[] array = "......".toCharArray();
            int i = index(), j = index(), operation = below(13);
            String result = attempt(() -> switch (operation) {
                case 0, 1 -> in.read();
                case 2, 3 -> in.read(array, i, j);
                case 4 -> in.skip(i);
                case 5 -> in.ready() + " " + in.markSupported();
                case 6 -> done(() -> in.mark(i + j));
                case 7 -> done(in::reset);
                case 8 -> in.read(CharBuffer.wrap(array, 1, 3));
                case 9 -> i == 0 ? done(in::close) : i == 1 ? in.readAllLines() : in.read(array);
                default -> in instanceof PushbackReader back ? done(() -> back.unread("xyz".substring(j & 3).toCharArray()))
                    : in instanceof BufferedReader lines ? lines.readLine() : in.read();
            });
            String line = in instanceof LineNumberReader numbered ? " line " + numbered.getLineNumber() : "";
            System.out.println(name(in) + " " + operation + " " + i + " " + j + ": " + result + " " + escape(new String(array)) + line);
        }
    }

    static void tryWriter() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(1);
        StringWriter chars = new StringWriter();
        Writer out = switch (below(6)) {
            case 0 -> chars;
            case 1 -> new CharArrayWriter(below(3));
            case 2 -> new BufferedWriter(chars, 1 + below(6));
            case 3 -> new PrintWriter(bytes);
            case 4 -> new OutputStreamWriter(new BufferedOutputStream(bytes, 1 + below(6)));
            default -> new PrintWriter(chars);
        };
        for (int step = 0; step < 8; step++) {
            int i = index(), j = index(), operation = below(8);
            String result = attempt(() -> done(() -> {
                switch (operation) {
                    case 0 -> out.write(0x10041 + i);
                    case 1 -> out.write("abécd", i, j);
                    case 2 -> out.write("fghij".toCharArray(), i, j);
                    case 3 -> out.append("klmno", i, j);
                    case 4 -> out.append('p').append(null);
                    case 5 -> out.write(new char[] {'q'});
                    case 6 -> out.flush();
                    default -> { if (i == 0) out.close(); }
                }
            }));
            String held = out instanceof CharArrayWriter ? out.toString() : chars + bytes.toString();
            System.out.println(name(out) + " " + operation + " " + i + " " + j + ": " + result + " " + escape(held));
        }
    }

    static void tryTokenizer() throws IOException {
        String text = text("aBnЖ 0137 9.-\"'\\\\///**#\r\n\n", 30);
        StreamTokenizer tokens = new StreamTokenizer(new StringReader(text));
        int options = below(256);
        tokens.eolIsSignificant((options & 1) != 0);
        tokens.slashSlashComments((options & 2) != 0);
        tokens.slashStarComments((options & 4) != 0);
        tokens.lowerCaseMode((options & 8) != 0);
        if ((options & 16) != 0) tokens.ordinaryChar('/');
        if ((options & 32) != 0) tokens.commentChar('#');
        if (options >> 6 == 1) tokens.ordinaryChars(-5, '1');
        if (options >> 6 == 2) tokens.wordChars(' ', '-');
        String result = options + " " + text + " " + tokens;
        while (tokens.nextToken() != StreamTokenizer.TT_EOF) result += " " + tokens;
        System.out.println("tokens " + escape(result + " " + tokens.lineno()));
    }

    public static void main(String[] args) throws IOException {
        state = Long.parseLong(args[0]);
        for (int round = Integer.parseInt(args[1]); round > 0; round--) {
            tryStream();
            tryReader();
            tryWriter();
            tryTokenizer();
        }
    }
}
