import java.io.*;
import java.nio.charset.Charset;
import java.nio.file.*;
import java.security.MessageDigest;
import java.util.*;
import java.util.zip.*;

/** What the JVM prints for this is in tour.out. */
public class Main {
    static int depth(int n) { return depth(n + 1) + 1; }

    public static void main(String[] args) throws Exception {
        System.out.print("one ");
        System.out.print("line\ntwo ");
        for (byte each : "é€\n".getBytes("UTF-8")) System.out.write(each);
        long start = System.nanoTime();
        Thread.sleep(20);
        System.out.println(System.nanoTime() - start >= 19_000_000);
        System.out.println(System.getProperty("file.separator") + " " + Locale.getDefault() + " " + System.getenv("NOT_SET"));
        System.out.println(Runtime.getRuntime().availableProcessors() > 0 && Runtime.getRuntime().maxMemory() > 0);
        System.out.println(Arrays.toString("日本".getBytes(Charset.forName("Shift_JIS"))));
        System.out.println(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(new byte[] {1})));
        System.out.println(UUID.randomUUID().version());
        CRC32 sum = new CRC32();
        sum.update("zipped".getBytes());
        System.out.println(sum.getValue());
        java.net.URL note = Main.class.getResource("note.txt");
        System.out.println(new String(note.openStream().readAllBytes()) + " " + note.toString().endsWith("/note.txt"));
        System.out.println(ResourceBundle.getBundle("Texts").getString("hello"));
        System.out.println(System.in.read() + " " + new File("absent").exists());
        try { depth(0); } catch (StackOverflowError e) { System.out.println("overflow"); }
        try { int[] none = args.length > 5 ? new int[1] : null; System.out.println(none.length); } catch (NullPointerException e) { System.out.println("null"); }
        try { new FileReader("absent"); } catch (FileNotFoundException e) { System.err.println(e.getMessage()); }
        try { Files.readString(Path.of("absent")); } catch (IOException e) { System.err.println(e.getMessage()); }
        try {
            System.out.print("unfinished");
            System.exit(3);
        } catch (Throwable e) {
            System.out.println("caught");
        } finally {
            System.out.println("finally");
        }
    }
}
