// File, the file streams, and the classes that open a file by name.
import java.io.*;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;

class IoFiles {
    interface Action { Object run() throws Exception; }

    static void show(String label, Action action) {
        Object result;
        try {
            result = action.run();
        } catch (Exception e) {
            result = e instanceof NullPointerException ? "NullPointerException" : e;
        }
        String text = result instanceof Object[] array ? Arrays.toString(array) : String.valueOf(result);
        System.out.println(label + ": " + text.replace(new File("").getAbsolutePath(), "CWD"));
    }

    static String text(String name) throws IOException {
        try (BufferedReader reader = new BufferedReader(new FileReader(name))) {
            return reader.lines().toList().toString();
        }
    }

    static void names() {
        for (String name : new String[] {"", "/", "a", "/a", "a//b/", "//a/./../b c", ".hidden", "x/../y"}) {
            File f = new File(name);
            show("file " + name, () -> Arrays.asList(f, f.getName(), f.getParent(), f.getParentFile(), f.isAbsolute(), f.getAbsoluteFile(), f.getCanonicalFile(), f.toURI(), f.hashCode(), f.compareTo(new File("a")), f.equals(new File("a")), f.toPath(), f.exists(), new File(f, "/c"), new File(name, ""), new File("p", name), new File((String) null, name)));
        }
        for (String uri : new String[] {"file:/a%20b/", "a", "file:a", "http:/a", "file://h/a", "file:/a#f", "file:/a?q"}) show("uri " + uri, () -> new File(URI.create(uri)));
        show("constants", () -> File.separator + File.separatorChar + File.pathSeparator + File.pathSeparatorChar + Arrays.toString(File.listRoots()));
        show("null", () -> new File((String) null));
    }

    static void disk() {
        File d = new File("d/e"), f = new File(d, "f.txt");
        show("no folder", f::createNewFile);
        show("make", () -> List.of(d.mkdir(), d.mkdirs(), d.mkdirs(), f.createNewFile(), f.createNewFile(), f.isFile(), d.isDirectory(), f.isHidden(), f.length()));
        show("list", () -> Arrays.deepToString(new Object[] {d.list(), d.listFiles(), f.list(), d.list((p, n) -> n.isEmpty()), d.listFiles(File::isFile), d.listFiles((p, n) -> p == d)}));
        show("time", () -> f.setLastModified(1234567890123L) + " " + f.lastModified() + " " + new File("none").lastModified());
        show("negative time", () -> f.setLastModified(-1));
        show("modes", () -> List.of(f.canRead(), f.canWrite(), f.canExecute(), f.setExecutable(true), f.canExecute(), f.setReadOnly(), f.setWritable(true), f.setReadable(true), new File("none").setReadable(true, false)));
        show("space", () -> List.of(d.getTotalSpace() > 0, d.getFreeSpace() > 0, new File("none").getUsableSpace()));
        show("temp", () -> { File t = File.createTempFile("abc", null, d); return t.getName().matches("abc[0-9]+[.]tmp") + " " + t.delete(); });
        show("short prefix", () -> File.createTempFile("ab", null));
        show("rename", () -> List.of(d.delete(), f.renameTo(new File("g")), f.delete(), d.delete(), d.getParentFile().delete()));
        new File("g").deleteOnExit();
    }

    static void streams() {
        show("missing", () -> new FileInputStream("none//x"));
        show("empty name", () -> new FileInputStream(""));
        show("folder", () -> new FileReader("."));
        show("nul", () -> new FileOutputStream("a\0"));
        show("bytes", () -> {
            try (FileOutputStream out = new FileOutputStream("t")) { out.write(200); out.write(new byte[] {1, 2, 3}); out.getFD().sync(); }
            try (FileOutputStream out = new FileOutputStream(new File("t"), true)) { out.write(new byte[] {4, 5, 6}, 1, 2); }
            try (FileInputStream in = new FileInputStream("t")) {
                return List.of(in.available(), in.read(), in.skip(2), in.read(new byte[1]), in.skip(-1), Arrays.toString(in.readAllBytes()), in.read(), in.getFD().valid());
            }
        });
        show("closed", () -> { InputStream in = new FileInputStream("t"); in.close(); in.close(); return in.read(); });
        show("bounds", () -> { try (InputStream in = new FileInputStream("t")) { return in.read(new byte[1], 1, 1); } });
        show("writer", () -> {
            try (Writer w = new FileWriter("t")) { w.write("é\n"); }
            try (Writer w = new FileWriter("t", true)) { w.write("b\n"); }
            try (Writer w = new FileWriter(new File("t"), StandardCharsets.US_ASCII, true)) { w.write("é"); }
            return text("t");
        });
        show("print stream", () -> { try (PrintStream p = new PrintStream("t")) { p.println(1); p.write(65); } return text("t"); });
        show("print writer", () -> { try (PrintWriter p = new PrintWriter(new File("t"), "UTF-8")) { p.println("2 é"); } return text("t"); });
        show("bad charset", () -> new PrintWriter("t", "nope"));
        show("print nowhere", () -> new PrintStream(new File("none/x"), StandardCharsets.UTF_8));
        show("scanner", () -> { try (Scanner a = new Scanner(new File("t")); Scanner b = new Scanner(Path.of("t"), "ISO-8859-1")) { return a.nextInt() + a.next() + b.nextLine(); } });
        show("scan nowhere", () -> new Scanner(Path.of("none")));
        show("formatter", () -> { try (Formatter p = new Formatter("t")) { p.format("%3d", 3); } return text("t"); });
        show("formatter file", () -> { try (Formatter p = new Formatter(new File("t"), "UTF-8", Locale.ROOT)) { p.format("%x", 30); } return text("t"); });
        show("standard", () -> { new FileOutputStream(FileDescriptor.out).write("out\n".getBytes()); return new FileDescriptor().valid(); });
    }

    static void randomAccess() {
        show("mode", () -> new RandomAccessFile("t", "w"));
        show("data", () -> {
            try (RandomAccessFile f = new RandomAccessFile("t", "rw")) {
                f.setLength(0);
                f.writeBoolean(true); f.writeByte(-2); f.write(-3); f.writeShort(-4); f.writeChars("ab"); f.writeInt(5); f.writeLong(6);
                f.writeFloat(7); f.writeDouble(8); f.writeUTF("é"); f.writeBytes("x\ry\r\nz"); f.write(new byte[] {10}); f.writeChar(9);
                f.seek(0);
                return Arrays.asList(f.readBoolean(), f.readByte(), f.readUnsignedByte(), f.readShort(), f.readChar(), f.readUnsignedShort(), f.readInt(), f.readLong(), f.readFloat(), f.readDouble(), f.readUTF(), f.readLine(), f.readLine(), f.readLine(), f.skipBytes(9), f.readLine(), f.getFilePointer(), f.length());
            }
        });
        show("read only", () -> { try (RandomAccessFile f = new RandomAccessFile(new File("t"), "r")) { f.write(1); return f; } });
        show("end", () -> { try (RandomAccessFile f = new RandomAccessFile("t", "r")) { f.readFully(new byte[99]); return f; } });
        show("seek", () -> { try (RandomAccessFile f = new RandomAccessFile("t", "r")) { f.seek(-1); return f; } });
        show("delete", new File("t")::delete);
    }

    public static void main(String[] args) {
        names();
        disk();
        streams();
        randomAccess();
    }
}
