import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.ToolProvider;

/** Writes the public signatures of the running JDK to a folder. The format is described in data/jdk/README.md. */
public class JdkIndex {
    static final int RELEASE = 25;
    static final String HEADER = "javats-jdk 1\n";

    public static void main(String[] args) throws IOException {
        if (Runtime.version().feature() != RELEASE) {
            System.err.println("The index describes JDK " + RELEASE + ", but this is " + Runtime.version() + ". Set JAVA_HOME.");
            System.exit(1);
        }
        var options = List.of("--add-modules", "ALL-SYSTEM");
        var task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, _ -> {}, options, null, null);
        task.getElements().getTypeElement("java.lang.Object"); // makes the compiler resolve its modules

        var modules = new ArrayList<ModuleElement>(task.getElements().getAllModuleElements());
        modules.removeIf(module -> module.isUnnamed() || module.toString().startsWith("jdk.incubator."));
        modules.sort(Comparator.comparing(Object::toString));
        Set<PackageElement> exported = new HashSet<>();
        modules.forEach(module -> exported.addAll(exports(module)));

        Map<String, String> files = new TreeMap<>();
        var api = new Api(task.getElements(), task.getTypes(), type -> exported.contains(task.getElements().getPackageOf(type)));
        for (var pkg : exported) files.put(pkg + ".txt", new PackageWriter(api, pkg).write());
        files.put("modules.txt", String.join("", modules.stream().map(JdkIndex::moduleLine).toList()));
        replaceFiles(Path.of(args[0]), files);
        System.out.println("Wrote " + exported.size() + " packages of " + modules.size() + " modules.");
    }

    static List<PackageElement> exports(ModuleElement module) {
        return ElementFilter.exportsIn(module.getDirectives()).stream()
                .filter(export -> export.getTargetModules() == null)
                .map(ModuleElement.ExportsDirective::getPackage)
                .toList();
    }

    static String moduleLine(ModuleElement module) {
        var packages = exports(module).stream().map(Object::toString).sorted().toList();
        var transitive = ElementFilter.requiresIn(module.getDirectives()).stream()
                .filter(ModuleElement.RequiresDirective::isTransitive)
                .map(requires -> requires.getDependency().toString())
                .sorted()
                .toList();
        return PackageWriter.line(module.toString(), String.join(" ", packages), String.join(" ", transitive));
    }

    static void replaceFiles(Path folder, Map<String, String> files) throws IOException {
        Files.createDirectories(folder);
        try (var old = Files.newDirectoryStream(folder, "*.txt")) {
            for (var file : old) Files.delete(file);
        }
        for (var file : files.entrySet()) Files.writeString(folder.resolve(file.getKey()), HEADER + file.getValue());
    }
}
