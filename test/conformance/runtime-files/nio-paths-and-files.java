// Paths, globs, and the operations of Files with their failures.
import static java.nio.file.StandardCopyOption.*;
import static java.nio.file.StandardOpenOption.*;

import java.io.*;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.time.Instant;
import java.util.*;
import java.util.concurrent.TimeUnit;

class NioPathsAndFiles {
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

    static Path p(String text) {
        return Path.of(text);
    }

    static void paths() {
        String[] texts = {"", "/", "a", "/a/b", "a//b/", "../a", "a/./../..", "/../é b", "b"};
        for (String text : texts) {
            Path a = p(text);
            show("path " + text, () -> Arrays.asList(a, a.getRoot(), a.getParent(), a.getFileName(), a.getNameCount(), a.normalize(), a.toAbsolutePath(), a.toUri(), a.hashCode(), a.toFile(), a.iterator().hasNext(), a.resolve("x", "y"), a.resolve(a, a)));
            show("name " + text, () -> a.getName(1));
            for (String other : texts) {
                show(text + " with " + other, () -> List.of(a.startsWith(other), a.endsWith(other), a.resolve(other), a.resolveSibling(other), a.compareTo(p(other))));
                show(text + " to " + other, () -> a.relativize(p(other)));
            }
        }
        show("nul", () -> { try { return Paths.get("a\0"); } catch (InvalidPathException e) { return e.getReason() + e.getIndex(); } });
        for (String uri : new String[] {"file:///a%20b", "a", "none:/a"}) show("uri " + uri, () -> Paths.get(URI.create(uri)));
        var system = FileSystems.getDefault();
        show("system", () -> List.of(system.isOpen(), system.isReadOnly(), system.getSeparator(), system.getRootDirectories().iterator().next()));
        for (String pattern : new String[] {"glob:*.{java,c}", "glob:**/?.c", "glob:[!a-b].*", "glob:[a-]*", "glob:{a,{b}}", "glob:{a", "glob:[a", "glob:[b-a]", "glob:[a/]", "glob:a\\", "regex:.*c", "x:y", "y"}) {
            show(pattern, () -> List.of("a.c", "x.java", "d/a.c", "-").stream().filter(s -> system.getPathMatcher(pattern).matches(p(s))).toList());
        }
        for (long millis : new long[] {0, 1500, -1, 400000000000000L, -70000000000000L}) {
            FileTime t = FileTime.fromMillis(millis);
            show("time " + millis, () -> List.of(t, t.toInstant(), t.to(TimeUnit.DAYS), t.hashCode(), t.compareTo(FileTime.from(1, TimeUnit.SECONDS)), t.equals(FileTime.from(Instant.EPOCH))));
        }
    }

    static void contents() {
        Path f = p("f");
        show("write", () -> Files.readAllLines(Files.writeString(Files.write(f, List.of("a", "é")), "\r\nb\r", APPEND)));
        show("overwrite", () -> Files.readString(Files.write(f, new byte[] {65}, WRITE)).length());
        show("latin", () -> Files.size(Files.writeString(f, "é", StandardCharsets.ISO_8859_1)));
        show("malformed", () -> Files.readString(f));
        show("malformed lines", () -> { try (var lines = Files.lines(f)) { return lines.count(); } });
        show("unmappable", () -> Files.writeString(f, "é", StandardCharsets.US_ASCII));
        show("missing", () -> Files.writeString(p("none"), "", APPEND));
        show("new", () -> Files.newOutputStream(f, CREATE_NEW));
        show("read option", () -> Files.newBufferedWriter(f, READ));
        show("write option", () -> Files.newInputStream(f, APPEND));
        show("both", () -> Files.newOutputStream(f, APPEND, TRUNCATE_EXISTING));
        show("folder", () -> Files.readAllBytes(p(".")));
        show("under a file", () -> Files.size(p("f/x")));
        show("absent under a file", () -> Files.notExists(p("f/x")));
        show("delete under a file", () -> Files.deleteIfExists(p("f/x")));
        show("copy under a file", () -> Files.copy(p("f/x"), p("y")));
        show("folders under a file", () -> Files.createDirectories(p("f/x/y")));
        show("new folders", () -> Files.createDirectories(p("m/n")) + " " + Files.deleteIfExists(p("m/n")) + Files.deleteIfExists(p("m")));
        show("lone surrogate", () -> Files.writeString(p("none"), "a\ud800b"));
        show("lines of a folder", () -> Files.lines(p(".")).count());
        show("stream", () -> { try (InputStream in = Files.newInputStream(f)) { return in.skip(9) + " " + in.available(); } });
        show("closed stream", () -> { InputStream in = Files.newInputStream(f); in.close(); return in.read(); });
        show("closed output", () -> { OutputStream out = Files.newOutputStream(f); out.close(); out.write(1); return out; });
        show("from stream", () -> Files.copy(new ByteArrayInputStream(new byte[3]), f, REPLACE_EXISTING) + " " + Files.copy(f, new ByteArrayOutputStream()));
        show("time", () -> Files.getLastModifiedTime(Files.setLastModifiedTime(f, FileTime.fromMillis(1234567890123L))));
        show("permissions", () -> PosixFilePermissions.toString(Files.getPosixFilePermissions(Files.setPosixFilePermissions(f, PosixFilePermissions.fromString("rwxr-----")))));
        show("bad permissions", () -> PosixFilePermissions.fromString("rwx"));
        show("access", () -> List.of(Files.isReadable(f), Files.isWritable(f), Files.isExecutable(f), Files.isHidden(f), Files.isRegularFile(f)));
        show("attributes", () -> { var a = Files.readAttributes(f, BasicFileAttributes.class); return List.of(a.size(), a.lastModifiedTime().toMillis(), a.isRegularFile(), a.isDirectory(), a.isOther(), a.isSymbolicLink(), a.creationTime().toMillis() > 0, a.lastAccessTime().toMillis() > 0); });
        show("temp", () -> { Path t = Files.createTempFile(null, null); return PosixFilePermissions.toString(Files.getPosixFilePermissions(t)) + Files.deleteIfExists(t); });
        show("bad temp", () -> Files.createTempDirectory("a/b"));
    }

    static String visits(FileVisitResult answer, Set<FileVisitOption> options) throws IOException {
        StringBuilder log = new StringBuilder();
        Files.walkFileTree(p("d"), options, 9, new SimpleFileVisitor<Path>() {
            @Override public FileVisitResult preVisitDirectory(Path dir, BasicFileAttributes a) throws IOException { log.append(" >" + dir); return dir.endsWith("e") ? answer : super.preVisitDirectory(dir, a); }
            @Override public FileVisitResult visitFile(Path file, BasicFileAttributes a) throws IOException { log.append(" " + file); return super.visitFile(file, a); }
            @Override public FileVisitResult postVisitDirectory(Path dir, IOException e) throws IOException { log.append(" <" + dir); return super.postVisitDirectory(dir, e); }
        });
        return log.toString();
    }

    static void trees() {
        Path f = p("f"), g = p("g"), up = p("d/e/up");
        show("folders", () -> Files.createDirectories(p("d/e")) + " " + Files.createDirectories(p("d")));
        show("folder on file", () -> Files.createDirectories(f));
        show("link", () -> Files.readSymbolicLink(Files.createSymbolicLink(up, p(".."))) + " " + Files.isSymbolicLink(up) + up.toRealPath() + " " + up.toRealPath(LinkOption.NOFOLLOW_LINKS));
        show("not a link", () -> Files.readSymbolicLink(f));
        for (FileVisitResult answer : FileVisitResult.values()) show("visit " + answer, () -> visits(answer, Set.of()));
        show("loop", () -> visits(FileVisitResult.CONTINUE, Set.of(FileVisitOption.FOLLOW_LINKS)));
        show("walk loop", () -> Files.walk(p("d"), FileVisitOption.FOLLOW_LINKS).toList());
        show("walk", () -> Files.walk(p("d"), 1).toList() + " " + Files.find(p("d"), 9, (x, a) -> a.isSymbolicLink()).toList() + Files.list(p("d")).toList());
        show("walk nowhere", () -> Files.walk(p("none")));
        show("list a file", () -> Files.list(f));
        show("glob", () -> { List<Path> all = new ArrayList<>(); try (DirectoryStream<Path> s = Files.newDirectoryStream(p("d"), "[e]*")) { for (Path x : s) all.add(x); } return all; });
        show("twice", () -> { var s = Files.newDirectoryStream(p("d")); s.iterator(); return s.iterator(); });
        show("filter", () -> Files.newDirectoryStream(p("d"), x -> { throw new IOException("no"); }).iterator().next());
        show("copy", () -> Files.getLastModifiedTime(Files.copy(f, g, COPY_ATTRIBUTES)) + " " + Files.mismatch(f, g) + Files.isSameFile(f, g));
        show("copy again", () -> Files.copy(f, g));
        show("copy on folder", () -> Files.copy(f, p("d"), REPLACE_EXISTING));
        show("copy nowhere", () -> Files.copy(f, p("none/x")));
        show("copy option", () -> Files.copy(f, g, ATOMIC_MOVE));
        show("move option", () -> Files.move(f, g, COPY_ATTRIBUTES));
        show("move nowhere", () -> Files.move(f, p("none/x")));
        show("move", () -> Files.move(f, g, REPLACE_EXISTING) + " " + Files.isSameFile(Files.createLink(f, g), g));
        show("link again", () -> Files.createLink(f, g));
        show("exception", () -> { var e = new AccessDeniedException("a", "b", "c"); return e + e.getFile() + e.getOtherFile() + e.getReason(); });
        show("invalid", () -> { var e = new InvalidPathException("a", "b", 0); return e + e.getInput() + e.getReason() + e.getIndex(); });
        for (String name : List.of("d", "f", "g", "d/e/up", "d/e", "d", "d")) show("delete " + name, () -> Files.deleteIfExists(p(name)));
    }

    public static void main(String[] args) {
        paths();
        contents();
        trees();
    }
}
