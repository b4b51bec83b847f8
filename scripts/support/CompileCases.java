import com.sun.source.util.JavacTask;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Compiles the case on line N of standard input into the folder args[0]/N, counting from 0. Prints a line for each: its
 * main class, or nothing if it failed. args[1] is a class path of libraries and annotation processors, or empty.
 */
public class CompileCases {
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

    public static void main(String[] args) throws IOException {
        List<String> cases = new BufferedReader(new InputStreamReader(System.in)).lines().toList();
        for (int i = 0; i < cases.size(); i++) {
            Path classes = Files.createDirectories(Path.of(args[0], "" + i));
            System.out.println(compile(Path.of(cases.get(i)), classes, args[1]));
        }
    }

    private static String compile(Path source, Path classes, String libraries) throws IOException {
        List<Source> files;
        try (var paths = Files.walk(source)) {
            files = paths.filter(path -> path.toString().endsWith(".java")).sorted().map(Source::new).toList();
        }
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        var options = libraries.isEmpty()
                ? List.of("-proc:none", "-d", classes.toString(), "-cp", classes.toString())
                : List.of("-proc:full", "-d", classes.toString(), "-cp", libraries);
        var task = (JavacTask) COMPILER.getTask(null, null, diagnostics, options, null, files);
        String main = "";
        for (Element element : task.analyze()) {
            if (!(element instanceof TypeElement type) || !hasMain(type, task.getElements())) continue;
            boolean isWanted = !Files.isDirectory(source) || type.getSimpleName().contentEquals("Main");
            if (main.isEmpty() && isWanted) main = task.getElements().getBinaryName(type).toString();
        }
        task.generate();
        var errors = diagnostics.getDiagnostics().stream().filter(d -> d.getKind() == Diagnostic.Kind.ERROR).toList();
        errors.forEach(System.err::println);
        return errors.isEmpty() ? main : "";
    }

    private static boolean hasMain(TypeElement type, Elements elements) {
        return ElementFilter.methodsIn(elements.getAllMembers(type)).stream().anyMatch(CompileCases::isMain);
    }

    private static boolean isMain(ExecutableElement method) {
        var parameters = method.getParameters().stream().map(p -> p.asType().toString().replace("...", "[]")).toList();
        return method.getSimpleName().contentEquals("main")
                && method.getReturnType().getKind() == TypeKind.VOID
                && !method.getModifiers().contains(Modifier.PRIVATE)
                && (parameters.isEmpty() || parameters.equals(List.of("java.lang.String[]")));
    }

    /** As with the source launcher, a public class need not have its file's name. */
    private static final class Source extends SimpleJavaFileObject {
        Source(Path path) {
            super(path.toUri(), Kind.SOURCE);
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
            return Files.readString(Path.of(toUri()));
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.endsWith("-info") || super.isNameCompatible(simpleName, kind);
        }
    }
}
