import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.*;
import java.nio.file.*;
import java.util.*;
import java.util.jar.*;
import java.util.regex.*;
import javax.tools.*;

/**
 * args[0] is PrintTracer.java, and args[1] a work folder, which gets tracer.jar. The other arguments name folders in it,
 * each with the readings 0, 1, ... of one program. The first reading that compiles goes to that folder's "classes". Its
 * file "result" gets a line with that number; if none compiles, the last one's, then the file, line and text of an error.
 */
public class CompilePrograms {
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES = COMPILER.getStandardFileManager(null, null, null);
    /** Stands for the type of a snippet's shared variable, which is that of the next local named inferred$. */
    private static final String UNKNOWN_TYPE = "/*var*/Object";
    private static final Pattern HOLDER_PREFIX = Pattern.compile("JavatsSnippet\\$(?!\\d)");

    public static void main(String[] args) throws IOException {
        Path work = Path.of(args[1]);
        writeAgent(Path.of(args[0]), work);
        for (String name : List.of(args).subList(2, args.length)) {
            Path program = work.resolve(name);
            Path classes = Files.createDirectories(program.resolve("classes"));
            String result = "";
            for (int reading = 0; Files.exists(program.resolve("" + reading)); reading++) {
                String error = compile(program.resolve("" + reading), classes);
                result = reading + error;
                if (error.isEmpty()) break;
            }
            Files.writeString(program.resolve("result"), result);
            if (Files.exists(classes.resolve("JavatsSnippet.class"))) dropHolderPrefix(classes);
        }
    }

    private static void writeAgent(Path source, Path work) throws IOException {
        Path classes = Files.createDirectories(work.resolve("tracer"));
        String error = compile(source, classes);
        if (!error.isEmpty()) throw new IllegalStateException(error);
        var manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", "javats.PrintTracer");
        try (var jar = new JarOutputStream(Files.newOutputStream(work.resolve("tracer.jar")), manifest)) {
            jar.putNextEntry(new JarEntry("javats/PrintTracer.class"));
            Files.copy(classes.resolve("javats/PrintTracer.class"), jar);
        }
    }

    private static String compile(Path folder, Path classes) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (Path path : filesUnder(folder)) sources.add(new Source(path));
        if (sources.getFirst().text.contains(" inferred$ ")) inferTypes(sources.getFirst(), classes);
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        task(sources, classes, diagnostics).call();
        for (var found : diagnostics.getDiagnostics()) {
            if (found.getKind() != Diagnostic.Kind.ERROR) continue;
            String file = found.getSource() instanceof Source source ? "" + source.path.getParent().getFileName() : "";
            return "\n" + file + "\n" + found.getLineNumber() + "\n" + found.getMessage(Locale.ENGLISH);
        }
        return "";
    }

    private static JavacTask task(List<Source> sources, Path classes, DiagnosticListener<JavaFileObject> listener) {
        var options = List.of("-proc:none", "-d", classes.toString(), "-cp", classes.toString());
        return (JavacTask) COMPILER.getTask(null, FILES, listener, options, null, sources);
    }

    /** One at a time, since each may depend on those before it. */
    private static void inferTypes(Source source, Path classes) throws IOException {
        for (int index = 0; source.text.contains(UNKNOWN_TYPE); index++) {
            JavacTask task = task(List.of(source), classes, ignored -> {});
            CompilationUnitTree unit = task.parse().iterator().next();
            task.analyze();
            List<String> types = new ArrayList<>();
            new TreePathScanner<Void, Void>() {
                @Override
                public Void visitVariable(VariableTree variable, Void unused) {
                    if (variable.getName().contentEquals("inferred$")) {
                        var element = Trees.instance(task).getElement(getCurrentPath());
                        boolean isKnown = element != null && !element.asType().toString().startsWith("<");
                        types.add(isKnown ? element.asType().toString() : "Object");
                    }
                    return super.visitVariable(variable, unused);
                }
            }.scan(unit, null);
            if (index >= types.size()) return;
            source.text = source.text.replaceFirst(Pattern.quote(UNKNOWN_TYPE), Matcher.quoteReplacement(types.get(index)));
        }
    }

    /** A snippet's class is nested only to reach the snippet's methods, so its name must not show that. JVMS §4.4. */
    private static void dropHolderPrefix(Path classes) throws IOException {
        for (Path file : filesUnder(classes)) {
            var in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
            Files.delete(file);
            Path renamed = file.resolveSibling(HOLDER_PREFIX.matcher(file.getFileName().toString()).replaceAll(""));
            try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(renamed)))) {
                out.writeLong(in.readLong());
                int count = in.readUnsignedShort();
                out.writeShort(count);
                for (int index = 1; index < count; index++) {
                    int tag = in.readUnsignedByte();
                    out.write(tag);
                    switch (tag) {
                        case 1 -> out.writeUTF(HOLDER_PREFIX.matcher(in.readUTF()).replaceAll(""));
                        case 5, 6 -> {
                            out.writeLong(in.readLong());
                            index++;
                        }
                        case 7, 8, 16, 19, 20 -> out.write(in.readNBytes(2));
                        case 15 -> out.write(in.readNBytes(3));
                        default -> out.write(in.readNBytes(4));
                    }
                }
                in.transferTo(out);
            }
        }
    }

    private static List<Path> filesUnder(Path folder) throws IOException {
        try (var paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** As with the source launcher, a public class need not have its file's name. */
    private static final class Source extends SimpleJavaFileObject {
        final Path path;
        String text;

        Source(Path path) throws IOException {
            super(path.toUri(), Kind.SOURCE);
            this.path = path;
            text = Files.readString(path);
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.endsWith("-info") || super.isNameCompatible(simpleName, kind);
        }
    }
}
