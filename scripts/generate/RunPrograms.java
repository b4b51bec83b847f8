import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Compiles and runs a batch in memory for each line of standard input. A line holds paths and their Base64 texts, all
 * separated by spaces. The answer is a line: "ran" with the output of fuzz.Batch, or "refused" with javac's errors,
 * of which there are none if it crashed.
 */
public class RunPrograms {
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
    private static final JavaFileManager FILES = COMPILER.getStandardFileManager(null, null, null);

    public static void main(String[] args) throws Exception {
        PrintStream answers = System.out;
        var requests = new BufferedReader(new InputStreamReader(System.in));
        for (String line; (line = requests.readLine()) != null; ) {
            String[] words = line.split(" ");
            var sources = new ArrayList<JavaFileObject>();
            for (int i = 0; i < words.length; i += 2) {
                String text = new String(Base64.getDecoder().decode(words[i + 1]), StandardCharsets.UTF_8);
                sources.add(SimpleJavaFileObject.forSource(URI.create("memory:/" + words[i]), text));
            }
            var output = new ByteArrayOutputStream();
            System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
            answers.println((run(sources) ? "ran " : "refused ") + Base64.getEncoder().encodeToString(output.toByteArray()));
        }
    }

    private static boolean run(List<JavaFileObject> sources) throws Exception {
        var classes = new HashMap<String, ByteArrayOutputStream>();
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        // Linking each concatenation by invokedynamic would take longer than all the rest.
        var options = List.of("-proc:none", "-Xlint:none", "-XDstringConcat=inline");
        if (!COMPILER.getTask(Writer.nullWriter(), into(classes), diagnostics, options, null, sources).call()) {
            for (var diagnostic : diagnostics.getDiagnostics()) {
                if (diagnostic.getKind() != Diagnostic.Kind.ERROR) continue;
                String message = diagnostic.getMessage(null).replace('\n', ' ');
                String path = diagnostic.getSource().getName().substring(1);
                System.out.println(path + ":" + diagnostic.getLineNumber() + ": " + message);
            }
            return false;
        }
        var loader = new ClassLoader(null) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (!classes.containsKey(name)) throw new ClassNotFoundException(name);
                byte[] bytes = classes.get(name).toByteArray();
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
        loader.loadClass("fuzz.Batch").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        return true;
    }

    private static JavaFileManager into(Map<String, ByteArrayOutputStream> classes) {
        return new ForwardingJavaFileManager<>(FILES) {
            @Override
            public JavaFileObject getJavaFileForOutput(Location at, String name, JavaFileObject.Kind kind, FileObject by) {
                return new SimpleJavaFileObject(URI.create("memory:/" + name + kind.extension), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, _ -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }
}
