import java.io.*;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.function.Supplier;
import java.util.regex.*;

public class Main {
    static void show(String label, Supplier<Object> action) {
        try {
            System.out.println(label + ": " + action.get());
        } catch (RuntimeException e) {
            System.out.println(label + ": " + e);
        }
    }

    /** Gives a piece at each read, as a terminal does, and says so. It fails at its end. */
    static class Typist implements Readable, Closeable {
        final Iterator<String> pieces;

        Typist(String... pieces) {
            this.pieces = List.of(pieces).iterator();
        }

        public int read(CharBuffer target) throws IOException {
            if (!pieces.hasNext()) throw new IOException("hung up");
            String piece = pieces.next();
            System.out.println("  read " + piece.replace("\n", "\\n").replace("\r", "\\r"));
            target.put(piece);
            return piece.length();
        }

        public void close() throws IOException {
            throw new IOException("closed");
        }
    }

    static void readsNoFurtherThanNeeded() {
        Scanner in = new Scanner(new Typist("1", "2 3\n", "\n", "line\r", "\nx", "y,", " z,", "a1", "2b\n", "--", "-.", "end"));
        show("int", () -> in.nextInt());
        show("int", () -> in.hasNextInt() + " " + in.nextInt());
        for (int i = 0; i < 3; i++) show("line", () -> in.nextLine());
        in.useDelimiter(Pattern.compile(",\\s*"));
        show("token", () -> in.next());
        show("token", () -> in.next(Pattern.compile("(z)")) + in.match().group(1));
        show("find", () -> in.findWithinHorizon(Pattern.compile("\\d+"), 0));
        show("in line", () -> in.findInLine(Pattern.compile("b")) + in.nextLine() + in.match().group(1).length());
        show("skip", () -> in.skip(Pattern.compile("-+")).ioException());
        show("rest", () -> in.next() + in.hasNext() + in.ioException());
        in.close();
        in.close();
        show("after close", () -> in.ioException());
        show("after close", () -> in.hasNext());
    }

    static void sources() {
        Scanner in = new Scanner(System.in);
        show("stdin", () -> in.nextInt() + " " + in.nextDouble() + " [" + in.nextLine() + "] " + in.nextLine() + in.hasNextLine());
        byte[] bytes = {(byte) 0xe9, ' ', 'b'};
        show("charset", () -> new Scanner(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1).next());
        show("charset name", () -> new Scanner(new ByteArrayInputStream(bytes), "latin1").next());
        show("bad charset", () -> new Scanner(new ByteArrayInputStream(bytes), "zz"));
        show("null", () -> new Scanner((InputStream) null));
        show("remove", () -> {
            new Scanner("a").remove();
            return null;
        });
        show("toString", () -> new Scanner("a"));

        StringBuilder numbers = new StringBuilder();
        for (int i = 0; i < 20000; i++) numbers.append(i).append(i % 7 == 0 ? "\r\n" : " ");
        show("many", () -> {
            long sum = 0;
            for (Scanner many = new Scanner(new StringReader(numbers.toString())); many.hasNextInt(); ) sum += many.nextInt();
            return sum;
        });
        show("whole", () -> new Scanner(new StringReader(numbers.toString())).useDelimiter("\\A").next().length());
    }

    static void streams() {
        show("tokens", () -> new Scanner("a, b,c").useDelimiter(",\\s*").tokens().toList());
        show("findAll", () -> new Scanner("a1 b22").findAll("[a-z](\\d+)").map(r -> r.group(1)).toList());
        show("findAll empty", () -> new Scanner("a1b").findAll(Pattern.compile("\\d*")).map(r -> r.start() + r.group()).toList());
        Scanner in = new Scanner("a b c d e f");
        show("disturbed", () -> in.tokens().map(token -> in.next()).toList());
        show("disturbed", () -> in.findAll("\\w").map(match -> in.next()).toList());
        in.tokens().close();
        show("closed by its stream", () -> in.tokens());
    }

    public static void main(String[] args) {
        readsNoFurtherThanNeeded();
        sources();
        streams();
    }
}
